import { libraries } from "../files/libraries";
import { dirname } from "../files/path-syntax";
import { paths } from "../files/paths";
import type { Selection } from "../files/selection";
import { ignoresCase } from "../files/volume";
import type { StyleChoice } from "./choose-style";
import { type Entry, optionsOf } from "./entries";
import { type ConfigOptions, DEFAULT_EXTENSIONS, DEFAULT_FILE_PATTERN } from "./keys";

/** The settings in force for the files of a directory. */
export class Config implements Selection {
  readonly config: ConfigOptions;
  private readonly filePattern: RegExp | undefined;
  private scope: Scope | undefined;

  constructor(
    /** Those of the config file, then those of the flags. */
    readonly entries: readonly Entry[],
    readonly choice: StyleChoice,
    readonly file: string | undefined,
    underCommand: boolean,
    /** The globs of `--exclude`, which start at the working directory. */
    private readonly alsoExcluded: readonly string[] = [],
  ) {
    const config = (this.config = optionsOf(entries, choice.style));
    // Whichever of the two is given decides. Of both or neither, each command takes its own.
    if (underCommand) {
      this.filePattern =
        config.filePattern ?? (config.extensions ? undefined : DEFAULT_FILE_PATTERN);
    } else this.filePattern = config.extensions ? undefined : config.filePattern;
  }

  isSource(path: string): boolean {
    if (this.filePattern) return this.filePattern.test(path);
    return (this.config.extensions ?? DEFAULT_EXTENSIONS).some((extension) =>
      path.endsWith(extension),
    );
  }

  excludes(path: string, isDirectory = false): boolean {
    const { include, exclude = [] } = this.config;
    if (!include && exclude.length + this.alsoExcluded.length === 0) return false;
    const base = (): string => paths.absolute(dirname(this.file ?? ""));
    const { isIncluded, exclusions } = (this.scope ??= {
      isIncluded: include && matcherOf(include, base()),
      exclusions: [matcherOf(exclude, base()), matcherOf(this.alsoExcluded, paths.absolute(""))],
    });
    return (
      exclusions.some((matches) => matches(path)) || (!isDirectory && isIncluded?.(path) === false)
    );
  }
}

type Matcher = (path: string) => boolean;

interface Scope {
  readonly isIncluded: Matcher | undefined;
  readonly exclusions: readonly Matcher[];
}

export function matcherOf(globs: readonly string[], base: string): Matcher {
  if (globs.length === 0) return () => false;
  const patterns = globs
    .map((glob) => paths.withSlashes(glob).replace(/^\.?\/|\/$/g, ""))
    .filter((glob) => glob !== "")
    .map((glob) => (glob === "." ? "**" : glob))
    // A glob that matches a directory covers all that is in it.
    .flatMap((glob) => [glob, `${glob}/**`]);
  const nocase = ignoresCase(base);
  const folded = (path: string): string => (nocase ? path.toLowerCase() : path);
  const compiled = (some: string[]): Matcher =>
    libraries.picomatch()(some, { dot: true, nonegate: true, nocase });
  const matches = compiled(patterns);
  // A config that is kept apart from the code can still exclude a name wherever it is.
  const matchesOutside = compiled(patterns.filter((glob) => glob.startsWith("**/")));
  return (path) => {
    const fromBase = paths.between(folded(base), folded(path));
    return matches(fromBase) || matchesOutside(fromBase.replace(/^(?:\.\.\/)+/, ""));
  };
}
