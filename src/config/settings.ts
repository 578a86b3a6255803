import { libraries } from "../files/libraries";
import { dirname } from "../files/path-syntax";
import { paths } from "../files/paths";
import type { Selection } from "../files/selection";
import type { StyleChoice } from "./choose-style";
import { type Entry, optionsOf } from "./entries";
import { type Config, DEFAULT_EXTENSIONS, DEFAULT_FILE_PATTERN } from "./keys";

/** The settings in force for the files of a directory. */
export class Settings implements Selection {
  readonly config: Config;
  private readonly filePattern: RegExp | undefined;
  private isExcluded: ((path: string) => boolean) | undefined;

  constructor(
    /** Those of the config file, then those of the flags. */
    readonly entries: readonly Entry[],
    readonly choice: StyleChoice,
    readonly file: string | undefined,
    underCommand: boolean,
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

  excludes(path: string): boolean {
    const { exclude = [] } = this.config;
    if (exclude.length === 0) return false;
    this.isExcluded ??= exclusionOf(exclude, paths.absolute(dirname(this.file ?? "")));
    return this.isExcluded(path);
  }
}

function exclusionOf(globs: readonly string[], base: string): (path: string) => boolean {
  const patterns = globs
    .map((glob) => paths.withSlashes(glob).replace(/^\.?\/|\/$/g, ""))
    .filter((glob) => glob !== "")
    // A glob that matches a directory excludes all that is in it.
    .flatMap((glob) => [glob, `${glob}/**`]);
  const matcherOf = (some: string[]): ((path: string) => boolean) =>
    libraries.picomatch()(some, { dot: true, nonegate: true });
  const matches = matcherOf(patterns);
  // A config that is kept apart from the code can still exclude a name wherever it is.
  const matchesOutside = matcherOf(patterns.filter((glob) => glob.startsWith("**/")));
  return (path) => {
    const fromBase = paths.between(base, path);
    return matches(fromBase) || matchesOutside(fromBase.replace(/^(?:\.\.\/)+/, ""));
  };
}
