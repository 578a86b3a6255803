import { type Diagnostic, Failure } from "../files/failure";
import { chooseStyle } from "./choose-style";
import { Config } from "./config";
import { InvalidValue } from "./decoders";
import type { Entry } from "./entries";
import { flagOf } from "./keys";
import { configFailure, type ConfigFile } from "./load";
import { mergedEntries } from "./merge";
import { idleIn, isIdle, warningsAbout } from "./problems";
import { ConfigSearch, type SearchOptions, type SearchResult } from "./search";

export interface ResolverOptions extends SearchOptions {
  /** Settings from the command line, which win over any config. */
  readonly flags: readonly Entry[];
  /** Globs that add to any config's `:exclude`. */
  readonly excluded?: readonly string[];
}

/** Combines flags and config files into the settings for each directory. */
export class Resolver {
  private readonly search: ConfigSearch;
  private readonly known = new Map<SearchResult, Config | Failure>();

  constructor(
    private readonly options: ResolverOptions,
    private readonly warn: (warning: Diagnostic) => void,
  ) {
    this.search = new ConfigSearch(options);
  }

  /** Throws the same `Failure` for every directory under a bad config. */
  readonly settingsIn = (directory: string, holds?: (name: string) => boolean): Config => {
    const found = this.search.find(directory, holds);
    const settings = this.known.get(found) ?? this.resolve(found);
    this.known.set(found, settings);
    if (settings instanceof Failure) throw settings;
    return settings;
  };

  /** The config files that apply there, as they were read. */
  filesFor(directory: string, holds?: (name: string) => boolean): SearchResult {
    return this.search.find(directory, holds);
  }

  private resolve({ file, overlay, passedOver }: SearchResult): Config | Failure {
    const { flags, command, excluded } = this.options;
    const files = [file ?? [], overlay ?? []].flat();
    const known = mergedEntries(files);
    if (passedOver !== undefined) {
      const message =
        "this config is ignored; rename it to .cljfmt.edn, or give --read-clj-config-files to read it as data";
      this.warn({ file: passedOver, message });
    }
    try {
      const choice = chooseStyle(flags, known, command);
      for (const each of files) {
        this.warnOnceAbout(each, [...warningsAbout(each, choice), ...(each.leftOut ?? [])]);
      }
      for (const { key } of flags.filter((flag) => isIdle(flag, choice))) {
        this.warn({ message: `--${flagOf(key)} has ${idleIn(choice)}` });
      }
      return new Config([...known, ...flags], choice, file?.path, command !== undefined, excluded);
    } catch (error) {
      return file ? configFailure(error, file) : Failure.from(error);
    }
  }

  /** One warning for a file, at the first of its problems. */
  private warnOnceAbout(file: ConfigFile, problems: readonly InvalidValue[]): void {
    if (problems.length === 0) return;
    const inOrder = problems.toSorted((a, b) => a.offset - b.offset);
    const message = inOrder.map((problem) => problem.message).join("; ");
    configFailure(new InvalidValue(inOrder[0], message), file).diagnostics.forEach(this.warn);
  }
}
