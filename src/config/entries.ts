import { BUILT_IN_INDENTS } from "../core/indent/community-rules";
import { mergeTables } from "../core/namespace/keys";
import type { StyleName } from "../core/options";
import type { Value } from "../core/syntax/edn";
import * as is from "./decoders";
import { type ConfigOptions, FOREIGN_KEYS, type Key, KEYS } from "./keys";

/** One setting, as it was written and as it is understood. */
export interface Entry {
  readonly key: Key;
  /** Where the key stands. */
  readonly offset: number;
  readonly value: Value;
  readonly meaning: ConfigOptions[keyof ConfigOptions];
}

export interface Entries {
  readonly known: readonly Entry[];
  /** Whether these are errors depends on the style, which the known ones help to choose. */
  readonly unknown: readonly Value[];
}

export const NO_ENTRIES: Entries = { known: [], unknown: [] };

export function keyNamed(name: string): Key | undefined {
  const isIt = (key: Key): boolean => key.name === name;
  return KEYS.find(isIt) ?? FOREIGN_KEYS.find(isIt);
}

/** `nil` switches a boolean off, and leaves anything else unset. */
export function entryOf(key: Key, value: Value, offset = value.offset): Entry {
  const isUnset = value.type === "nil" && key.decode !== is.boolean;
  return { key, offset, value, meaning: isUnset ? undefined : key.decode(value) };
}

export function readEntries(config: Value): Entries {
  if (config.type === "nil") return NO_ENTRIES;
  const known: Entry[] = [];
  const unknown: Value[] = [];
  for (const [written, value] of is.entries(config)) {
    const key = keyNamed(is.name(written));
    if (key && known.some((entry) => entry.key === key)) {
      throw new is.InvalidValue(written, `:${key.name} is given twice`);
    }
    if (key) known.push(entryOf(key, value, written.offset));
    else unknown.push(written);
  }
  return { known, unknown };
}

export function unknownKey(written: Value): is.InvalidValue {
  return is.unknownName(
    "key",
    written,
    KEYS.map(({ name }) => name),
  );
}

/** Later entries win. Transforms are switched one by one. */
export function configOf(entries: readonly Entry[]): ConfigOptions {
  return entries.reduce((config: ConfigOptions, { key, meaning }) => {
    const added: ConfigOptions = { [key.field]: meaning };
    return { ...config, ...added, transforms: { ...config.transforms, ...added.transforms } };
  }, {});
}

/** As `configOf`, in the form that the formatter takes. */
export function optionsOf(entries: readonly Entry[], style: StyleName): ConfigOptions {
  const config = configOf(entries);
  const indents = config.legacyMergeIndents
    ? mergeTables(BUILT_IN_INDENTS, config.indents ?? [])
    : config.indents;
  return { ...config, indents, style };
}
