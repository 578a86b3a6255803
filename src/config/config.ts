import { BUILT_IN_INDENTS } from "../core/indent/community-rules";
import { mergeTables } from "../core/namespace/keys";
import { chooseStyle } from "./choose-style";
import { type ConfigFile, type Entry, optionsOf } from "./entries";
import type { ConfigOptions } from "./keys";
import { mergedEntries } from "./merge";

/** Where a config was found. */
export interface ConfigOrigin {
  /** The file in force, if there is one. */
  readonly file?: ConfigFile;
  /** Whether nothing was found but, perhaps, the user's own config. */
  readonly isFallback?: boolean;
}

/** The settings in force for some files. Whatever reads a config gives one of these. */
export class Config {
  /** What the entries come to, as plain data that a formatter takes. */
  readonly options: ConfigOptions;

  constructor(
    /** Those of the files, then those of the flags. A later one wins. */
    readonly entries: readonly Entry[],
    readonly origin: ConfigOrigin = {},
    readonly choice = chooseStyle([], entries, undefined),
  ) {
    const options = optionsOf(mergedEntries(entries));
    const indents = options.legacyMergeIndents
      ? mergeTables(BUILT_IN_INDENTS, options.indents ?? [])
      : options.indents;
    this.options = { ...options, indents, style: choice.style };
  }

  get path(): string | undefined {
    return this.origin.file?.path;
  }
}
