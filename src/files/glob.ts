import type { Entry } from "fast-glob";
import { Failure } from "./failure";
import { libraries } from "./libraries";
import { isAbsolute } from "./path-syntax";
import { exists, paths } from "./paths";
import { ignoresCase } from "./volume";

/** A path on the command line that doesn't exist, and is therefore read as a glob pattern. */
export class Glob {
  /** The folder that the pattern names before its first wildcard, as it was written. */
  readonly base: string;
  /**
   * Whether the pattern ends in an extension, in which case it finds files of any extension it
   * names.
   */
  readonly spellsExtension: boolean;
  private readonly rest: string;
  private readonly ignore: string[];
  private matcher: ((path: string) => boolean) | undefined;

  constructor(readonly written: string) {
    const pattern = paths.withSlashes(written);
    if (pattern === "" || !libraries.fastGlob().isDynamicPattern(pattern)) {
      throw Failure.of("no such file or directory", written);
    }
    const { base, glob } = libraries.picomatch().scan(pattern, { nonegate: true });
    // If all of a pattern's special characters are escaped, picomatch finds no glob part in it.
    const start = glob === "" ? pattern.lastIndexOf("/") + 1 : 0;
    this.base = (glob === "" ? pattern.slice(0, start) : base).replace(/\\(.)/g, "$1");
    this.rest = glob || pattern.slice(start);
    this.spellsExtension = /\.[^*/]+$/.test(pattern);
    this.ignore = pattern.includes("node_modules") ? [] : ["**/node_modules/**"];
  }

  /** Lists the matches on disk, sorted and without links. Their paths are relative to `base`. */
  entries(): Entry[] {
    return libraries
      .fastGlob()
      .sync(this.rest, {
        cwd: paths.absolute(this.base),
        ignore: this.ignore,
        onlyFiles: false,
        followSymbolicLinks: false,
        suppressErrors: true,
        objectMode: true,
      })
      .filter(({ dirent }) => !dirent.isSymbolicLink())
      .sort((a, b) => (a.path < b.path ? -1 : 1));
  }

  /** Whether a path matches. The path is relative to `base`, and need not exist. */
  matches(path: string): boolean {
    this.matcher ??= libraries.picomatch()(this.rest.replace(/\/$/, ""), { ignore: this.ignore });
    return this.matcher(path);
  }

  noMatch(): Failure {
    return Failure.of("no file matches this pattern", this.written);
  }
}

/**
 * Returns a glob that matches only this path. Special characters are escaped with brackets, since a
 * backslash is a separator on Windows.
 */
export const literalGlob = (path: string): string =>
  path
    .replace(/[*?[{}()|]|^!/g, "[$&]")
    .replace("[!]", "@(!)")
    .replaceAll("\\", "\\\\");

export type Matcher = (path: string) => boolean;

/**
 * Matches a glob with a `..`, `.` or empty step. Such a glob must be resolved before it can match,
 * since the paths that are tested have no such steps.
 */
const DETOUR = /(?:^|\/)\.\.(?:\/|$)|\/\.?\//;

/**
 * Returns a test of absolute paths against globs that are relative to `base`. A leading slash
 * stands for the base, as in `.gitignore`, but such a glob is also tried as an absolute path. For a
 * config's globs, that is done only if the path is below the base, so that "/app" doesn't exclude
 * the whole of a project that is checked out in `/app`.
 */
export function matcherOf(
  globs: readonly string[],
  base: string,
  origin: "config" | "command line" = "config",
): Matcher {
  if (globs.length === 0) return () => false;
  const matchers = [matcherFrom(base, globs)];
  for (const glob of globs.map((written) => paths.withSlashes(written))) {
    if (!isAbsolute(glob) && !DETOUR.test(glob)) continue;
    const { start, rest } = splitAtPlainStart(glob, base);
    const real = paths.realAsFarAsItExists(start);
    if (isAbsolute(glob) && origin === "config" && !paths.within(base, real)) continue;
    const matches = matcherFrom(real, [rest || "**"]);
    matchers.push(
      (path) => paths.within(real, path) !== undefined && (rest === "" || matches(path)),
    );
  }
  return (path) => matchers.some((matches) => matches(path));
}

/**
 * Splits off the start of a glob that exists on disk, since a folder's name may hold `[` or `(`.
 */
function splitAtPlainStart(glob: string, base: string): { start: string; rest: string } {
  const steps = glob.split("/");
  const pathOf = (count: number): string =>
    paths.absolute([...steps.slice(0, count), "."].join("/"), base);
  let count = steps.lastIndexOf("..") + 1;
  while (count < steps.length && exists(pathOf(count + 1))) count++;
  const rest = steps.slice(count).filter((step) => step !== "" && step !== ".");
  return { start: pathOf(count), rest: rest.join("/") };
}

function matcherFrom(base: string, globs: readonly string[]): Matcher {
  const patterns = globs
    .filter((glob) => glob !== "")
    .map((glob) => paths.withSlashes(glob).replace(/^(?:\.?\/)+|\/\.?$/g, ""))
    .map((glob) => (glob === "." || glob === "" ? "**" : glob));
  const nocase = ignoresCase(base);
  const folded = (path: string): string => (nocase ? path.toLowerCase() : path);
  const inside = patterns.map((glob) => coverOf(glob, nocase));
  // A glob that starts with `**/` also matches outside the base, for a config kept apart from its
  // code.
  const outside = inside.filter((_, at) => `${patterns[at]}/`.startsWith("**/"));
  return (path) => {
    const fromBase = paths.between(folded(base), folded(path));
    return (
      inside.some((matches) => matches(fromBase)) ||
      outside.some((matches) => matches(fromBase.replace(/^(?:\.\.\/)+/, "")))
    );
  };
}

/** Most globs are plain paths, such as "target", and then picomatch need not be loaded. */
const PLAIN_PATH = /^\.?[\w-]+(?:[./][\w-]+)*$/;

/** A glob that matches a directory covers all that is in it. */
function coverOf(glob: string, nocase: boolean): Matcher {
  if (!PLAIN_PATH.test(glob)) {
    return libraries.picomatch()([glob, `${glob}/**`], { dot: true, nonegate: true, nocase });
  }
  const folder = `${nocase ? glob.toLowerCase() : glob}/`;
  return (path) => `${path}/`.startsWith(folder);
}
