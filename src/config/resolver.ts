import { type Diagnostic, Failure } from "../failure";
import { chooseStyle } from "./choose-style";
import { InvalidValue } from "./decoders";
import { type Entry, NO_ENTRIES, unknownKey } from "./entries";
import { flagOf } from "./keys";
import { configFailure, type ConfigFile } from "./load";
import { ConfigSearch, type SearchOptions, type SearchResult } from "./search";
import { Settings } from "./settings";

export interface ResolverOptions extends SearchOptions {
  /** Settings from the command line, which win over any config. */
  readonly flags: readonly Entry[];
  readonly command?: "check" | "fix";
}

/** Combines flags and config files into the settings for each directory. */
export class Resolver {
  private readonly search: ConfigSearch;
  private readonly known = new Map<SearchResult, Settings | Failure>();

  constructor(
    private readonly options: ResolverOptions,
    private readonly warn: (warning: Diagnostic) => void,
  ) {
    this.search = new ConfigSearch(options);
  }

  /** Throws the same `Failure` for every directory under a bad config. */
  readonly settingsIn = (directory: string, holds?: (name: string) => boolean): Settings => {
    const found = this.search.find(directory, holds);
    const settings = this.known.get(found) ?? this.resolve(found);
    this.known.set(found, settings);
    if (settings instanceof Failure) throw settings;
    return settings;
  };

  private resolve({ file, passedOver }: SearchResult): Settings | Failure {
    const { flags, command } = this.options;
    const { known, unknown } = file ?? NO_ENTRIES;
    if (passedOver !== undefined) {
      const message =
        "this config is ignored; rename it to .cljfmt.edn, or give --read-clj-config-files to read it as data";
      this.warn({ file: passedOver, message });
    }
    try {
      const choice = chooseStyle(flags, known, command);
      const isIdle = ({ key }: Entry): boolean =>
        key.topic !== "command" && (key.style ?? choice.style) !== choice.style;
      const idleIn = `has no effect in the ${choice.style} style, which applies because ${choice.reason}`;
      // Editors keep their own keys in the community style's file.
      if (choice.style === "goclj" && unknown.length > 0) throw unknownKey(unknown[0]);
      for (const key of unknown) this.warnAbout(file, unknownKey(key));
      for (const { key, offset } of known.filter(isIdle)) {
        this.warnAbout(file, new InvalidValue({ offset }, `:${key.name} ${idleIn}`));
      }
      for (const { key } of flags.filter(isIdle)) {
        this.warn({ message: `--${flagOf(key)} ${idleIn}` });
      }
      return new Settings([...known, ...flags], choice, file?.path, command !== undefined);
    } catch (error) {
      return file ? configFailure(error, file) : Failure.from(error);
    }
  }

  private warnAbout(file: ConfigFile | undefined, problem: InvalidValue): void {
    if (file) configFailure(problem, file).diagnostics.forEach(this.warn);
  }
}
