import { type Dirent, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { libraries } from "../libraries";
import { decodeUtf8, systemPath } from "./encoding";
import { errorCode, Failure } from "../failure";
import { GitIgnore } from "../git/ignore-files";

/** What the configuration says about the files of one directory. Paths are absolute. */
export interface Selection {
  excludes(path: string): boolean;
  /** Whether a walk takes the file. `within` is its path from where the walk began. */
  isSource(within: string): boolean;
}

/** `holds` tells what is in the directory, where that is known without asking the system. */
export type Selector<S> = (directory: string, holds?: (name: string) => boolean) => S;

type EntryKind = Pick<Dirent, "isFile" | "isDirectory">;

interface Folder {
  /** As the user would write it: empty, or ending in a separator. */
  readonly shown: string;
  readonly absolute: string;
  /** With links resolved, to tell when a file is named twice. */
  readonly real: string;
  readonly within: string;
}

export const isSkippedName = (name: string): boolean =>
  name.startsWith(".") || name === "node_modules";

/** Turns paths and patterns into files, each once. What goes wrong is reported, and the rest found. */
export class Discovery<S extends Selection> {
  private readonly seen = new Set<string>();

  constructor(
    private readonly select: Selector<S>,
    /** Hears of each file, by the path that the user would write. */
    private readonly found: (path: string, selection: S) => void,
    private readonly report: (failure: Failure) => void,
  ) {}

  add(path: string): void {
    this.attempt(path, () => {
      const stats = statIfPresent(path);
      if (stats) this.addExisting(path, stats);
      else this.addMatches(path);
    });
  }

  private addExisting(path: string, stats: EntryKind): void {
    const absolute = resolve(path);
    const real = stats.isFile() || stats.isDirectory() ? realpathSync.native(path) : absolute;
    if (stats.isDirectory()) {
      const shown = join(path, "-").slice(0, -1);
      this.walk({ shown, absolute, real, within: "" }, GitIgnore.above(real));
    } else {
      const selection = this.select(dirname(absolute));
      if (!selection.excludes(absolute)) this.take(path, real, selection);
    }
  }

  /** A pattern finds what a walk would, but may spell out an extension of its own. */
  private addMatches(pattern: string): void {
    const glob = libraries.fastGlob();
    if (pattern === "" || !glob.isDynamicPattern(pattern)) {
      throw Failure.of("no such file or directory", pattern);
    }
    const ignore = pattern.includes("node_modules") ? [] : ["**/node_modules/**"];
    const options = { ignore, onlyFiles: false, followSymbolicLinks: false, suppressErrors: true };
    const matches = glob
      .sync(pattern, { ...options, objectMode: true })
      .filter(({ dirent }) => !dirent.isSymbolicLink());
    if (matches.length === 0) throw Failure.of("no file matches this pattern", pattern);

    const spellsExtension = /\.[^*/]+$/.test(pattern);
    const isIgnored = ignoredBelow(resolve(libraries.picomatch().scan(pattern).base));
    for (const { path, dirent } of matches.sort((a, b) => (a.path < b.path ? -1 : 1))) {
      this.attempt(path, () => {
        const isWanted =
          dirent.isDirectory() ||
          spellsExtension ||
          this.select(resolve(dirname(path))).isSource(path);
        if (isWanted && !isIgnored(resolve(path), dirent.isDirectory())) {
          this.addExisting(path, dirent);
        }
      });
    }
  }

  private walk(folder: Folder, inherited: GitIgnore): void {
    const entries = listDirectory(folder.absolute);
    const holds = (name: string): boolean => entries.has(name);
    const ignore = inherited.withOwnRules(folder.absolute, holds);
    const selection = this.attempt(folder.shown, () => this.select(folder.absolute, holds));
    for (const name of [...entries.keys()].sort()) {
      if (isSkippedName(name)) continue;
      const [shown, within] = [folder.shown + name, folder.within + name];
      const [absolute, real] = [childOf(folder.absolute, name), childOf(folder.real, name)];
      const entry = entries.get(name);
      if (entry?.isDirectory()) {
        if (selection?.excludes(absolute) || ignore.ignores(name, true)) continue;
        const inner = { shown: shown + sep, absolute, real, within: `${within}/` };
        this.attempt(shown, () => this.walk(inner, ignore.descend(name)));
      } else if (entry?.isFile() && selection?.isSource(within)) {
        if (!selection.excludes(absolute) && !ignore.ignores(name, false)) {
          this.take(shown, real, selection);
        }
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

function statIfPresent(path: string): EntryKind | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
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
  const raw = readdirSync(path, { withFileTypes: true, encoding: "buffer" });
  return new Map(raw.map((entry) => [decodeUtf8(entry.name), entry]));
}

/** Tells whether a walk from `base` would pass over a path because of a `.gitignore`. */
function ignoredBelow(base: string): (path: string, isDirectory: boolean) => boolean {
  const known = new Map<string, GitIgnore>();
  const rulesIn = (directory: string): GitIgnore => {
    const rules = known.get(directory) ?? GitIgnore.within(directory);
    known.set(directory, rules);
    return rules;
  };
  const isIgnored = (path: string, isDirectory: boolean): boolean =>
    /^(?!\.\.(?:$|[\\/]))./.test(relative(base, path)) &&
    (rulesIn(dirname(path)).ignores(basename(path), isDirectory) || isIgnored(dirname(path), true));
  return isIgnored;
}
