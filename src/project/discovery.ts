import { type Dirent, existsSync, lstatSync, readdirSync, statSync } from "node:fs";
import { decodeUtf8, systemPath } from "../files/encoding";
import { errorCode, Failure } from "../files/failure";
import { Glob } from "../files/glob";
import { basename, dirname, join, sep } from "../files/path-syntax";
import { paths } from "../files/paths";
import { type IgnoreRules, isSkippedName, type Selection, type Selector } from "../files/selection";

type EntryKind = Pick<Dirent, "isFile" | "isDirectory">;

interface Folder {
  /** As the user would write it: empty, or ending in a separator. */
  readonly shown: string;
  readonly absolute: string;
  /** With links resolved, to tell when a file is named twice. */
  readonly real: string;
  readonly within: string;
}

/** Turns paths and patterns into files, each once. What goes wrong is reported, and the rest found. */
export class Discovery<S extends Selection> {
  private readonly seen = new Set<string>();

  constructor(
    private readonly select: Selector<S>,
    /** The rules that reach a directory from above it. */
    private readonly rulesAbove: (directory: string) => IgnoreRules,
    /** Hears of each file, by the path that the user would write. */
    private readonly found: (path: string, selection: S) => void,
    private readonly report: (failure: Failure) => void,
  ) {}

  add(path: string): void {
    this.attempt(path, () => {
      const stats = statIfPresent(path);
      if (stats) this.addExisting(path, stats);
      else this.addMatches(new Glob(path));
    });
  }

  private addExisting(path: string, stats: EntryKind, rules?: IgnoreRules): void {
    const absolute = paths.absolute(path);
    const real = stats.isFile() || stats.isDirectory() ? paths.real(absolute) : absolute;
    if (stats.isDirectory()) {
      const folder = { shown: paths.prefixOf(path), absolute, real, within: "" };
      this.walk(folder, rules ?? this.rulesAbove(real));
    } else {
      const selection = this.select(dirname(absolute));
      if (!selection.excludes(absolute)) this.take(path, real, selection);
    }
  }

  /** A pattern finds what a walk would, but may spell out an extension of its own. */
  private addMatches(glob: Glob): void {
    const entries = glob.entries();
    if (entries.length === 0) throw glob.noMatch();
    const base = paths.real(glob.base);
    const rulesIn = rulesBelow(base, this.rulesAbove(base));
    for (const { path: within, name, dirent } of entries) {
      const path = paths.prefixOf(glob.base) + within.replaceAll("/", sep);
      this.attempt(path, () => {
        const rules = rulesIn(dirname(within));
        if (!rules || rules.ignores(name, dirent.isDirectory())) return;
        const isWanted =
          dirent.isDirectory() ||
          glob.spellsExtension ||
          this.select(dirname(paths.absolute(path))).isSource(path);
        if (isWanted) this.addExisting(path, dirent, rules.descend(name));
      });
    }
  }

  private walk(folder: Folder, inherited: IgnoreRules): void {
    const entries = listDirectory(folder.absolute);
    const holds = (name: string): boolean => entries.has(name);
    const ignore = inherited.withOwnRules(folder.absolute, holds);
    const selection = this.attempt(folder.shown, () => this.select(folder.absolute, holds));
    const isLeftOut = (name: string, absolute: string, isDirectory: boolean): boolean =>
      selection?.excludes(absolute, isDirectory) === true ||
      (selection?.isIgnored?.(absolute) ?? ignore.ignores(name, isDirectory));
    for (const name of [...entries.keys()].sort()) {
      if (isSkippedName(name)) continue;
      const [shown, within] = [folder.shown + name, folder.within + name];
      const [absolute, real] = [childOf(folder.absolute, name), childOf(folder.real, name)];
      const entry = entries.get(name);
      if (entry?.isDirectory()) {
        if (isLeftOut(name, absolute, true)) continue;
        const inner = { shown: shown + sep, absolute, real, within: `${within}/` };
        this.attempt(shown, () => this.walk(inner, ignore.descend(name)));
      } else if (entry?.isFile() && selection?.isSource(within)) {
        if (!isLeftOut(name, absolute, false)) this.take(shown, real, selection);
      }
    }
  }

  private take(path: string, real: string, selection: S): void {
    if (this.seen.has(real)) return;
    this.seen.add(real);
    this.found(path, selection);
  }

  private attempt<T>(path: string, action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      this.report(Failure.from(error, path));
      return undefined;
    }
  }
}

const childOf = (directory: string, name: string): string =>
  directory.endsWith(sep) ? directory + name : directory + sep + name;

export function statIfPresent(path: string): EntryKind | undefined {
  try {
    return statSync(systemPath(path), { throwIfNoEntry: false });
  } catch (error) {
    if (errorCode(error) === "ENOTDIR") return undefined;
    throw error;
  }
}

function listDirectory(directory: string): Map<string, EntryKind> {
  const path = systemPath(directory);
  const entries = readdirSync(path, { withFileTypes: true });
  if (!entries.some(({ name }) => name.includes("\ufffd"))) {
    return new Map(entries.map((entry) => [entry.name, entry]));
  }
  const names = readdirSync(path, "buffer").map(decodeUtf8);
  return new Map(names.map((name) => [name, lstatSync(systemPath(childOf(directory, name)))]));
}

/** The rules in each directory that a walk of `base` would enter, by its path from there. */
function rulesBelow(base: string, above: IgnoreRules): (within: string) => IgnoreRules | undefined {
  const known = new Map<string, IgnoreRules | undefined>();
  const inheritedBy = (within: string): IgnoreRules | undefined => {
    if (within === ".") return above;
    const outer = rulesIn(dirname(within));
    return outer?.ignores(basename(within), true) ? undefined : outer?.descend(basename(within));
  };
  const rulesIn = (within: string): IgnoreRules | undefined => {
    if (!known.has(within)) {
      const holds = (name: string): boolean => existsSync(join(base, within, name));
      known.set(within, inheritedBy(within)?.withOwnRules(join(base, within), holds));
    }
    return known.get(within);
  };
  return rulesIn;
}
