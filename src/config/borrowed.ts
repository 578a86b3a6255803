import { type MapValue, showValue, textOf, type Value } from "../core/syntax/edn";
import { InvalidValue } from "./decoders";
import {
  type ConfigFile,
  type ConfigText,
  type Entry,
  entryOf,
  keyNamed,
  unknownKey,
} from "./entries";
import type { Key } from "./keys";
import { checkVersion } from "./required-version";

/** Our own keys, as they stand in another tool's file. One bad value there is no reason to refuse the rest. */
export function borrowEntries(file: ConfigText, settings: Value): ConfigFile {
  const known: Entry[] = [];
  const leftOut: InvalidValue[] = [];
  if (settings.type !== "map") {
    const message = "the settings were left out: they are no plain map, and are never evaluated";
    return { ...file, known, unknown: [], leftOut: [new InvalidValue(settings, message)] };
  }
  checkVersion(settings);
  for (const [written, value] of settings.entries) {
    const key = keyNamed(textOf(written) ?? "");
    if (!key) {
      leftOut.push(
        textOf(written)
          ? unknownKey(written)
          : new InvalidValue(written, `${showValue(written)} was left out`),
      );
      continue;
    }
    if (key.field === "extends") {
      leftOut.push(new InvalidValue(written, ":extends was left out: it belongs in .cljfmt.edn"));
      continue;
    }
    const decodes = (part: Value, name: string): boolean => {
      const problem = problemWith(key, part);
      if (problem) {
        leftOut.push(new InvalidValue(problem, `${name} was left out: ${problem.message}`));
      }
      return !problem;
    };
    const usable: Value =
      value.type === "map"
        ? withEntries(value, (entry) =>
            decodes({ ...value, entries: [entry] }, `:${key.name} ${showValue(entry[0])}`),
          )
        : value;
    if (decodes(usable, `:${key.name}`)) {
      known.push({ ...entryOf(key, usable, written.offset), file });
    }
  }
  return { ...file, known, unknown: [], leftOut };
}

function withEntries(
  map: MapValue,
  keeps: (entry: MapValue["entries"][number]) => boolean,
): MapValue {
  return { ...map, entries: map.entries.filter(keeps) };
}

function problemWith(key: Key, value: Value): InvalidValue | undefined {
  try {
    entryOf(key, value);
    return undefined;
  } catch (error) {
    if (error instanceof InvalidValue) return error;
    throw error;
  }
}

/** An entry that no file spells out, but that the other tool acts as if it had. */
export function impliedEntry(name: string, value: Value): Entry[] {
  const key = keyNamed(name);
  return key ? [entryOf(key, value)] : [];
}

/** Has `:indents` add to the built-in table, unless it is marked `^:replace`. */
export function withAddingIndents(entries: readonly Entry[]): readonly Entry[] {
  const indents = entries.find(({ key }) => key.field === "indents")?.value;
  if (!indents || indents.replaces) return entries;
  const adds: Value = { type: "boolean", value: true, offset: indents.offset };
  return [...impliedEntry("legacy/merge-indents?", adds), ...entries];
}
