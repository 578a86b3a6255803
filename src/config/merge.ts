import { showValue, type Value } from "../core/syntax/edn";
import { type Entry, entryOf } from "./entries";
import type { ConfigFile } from "./load";

/**
 * Maps merge, and sets unite, unless the later is marked `^:replace`. Vectors join under Leiningen,
 * and are replaced under the other tools.
 */
export function mergeValues(earlier: Value, later: Value, joinsVectors = false): Value {
  if (later.replaces) return later;
  if (earlier.type === "map" && later.type === "map") {
    const entries = new Map(earlier.entries.map((entry) => [showValue(entry[0]), entry]));
    for (const [key, value] of later.entries) {
      const old = entries.get(showValue(key))?.[1];
      entries.set(showValue(key), [key, old ? mergeValues(old, value, joinsVectors) : value]);
    }
    return { ...earlier, entries: [...entries.values()] };
  }
  const joins = later.type === "set" || (later.type === "vector" && joinsVectors);
  if (!joins || earlier.type !== later.type) return later;
  return { ...earlier, items: [...earlier.items, ...later.items] };
}

/** The entries of some files, where those of a later one win, or merge if it says so. */
export function mergedEntries(files: readonly ConfigFile[]): Entry[] {
  const merged: Entry[] = [];
  for (const { known, mergesDeeply } of files) {
    for (const entry of known) {
      const old = mergesDeeply ? merged.findLast(({ key }) => key === entry.key) : undefined;
      merged.push(
        old ? entryOf(entry.key, mergeValues(old.value, entry.value), entry.offset) : entry,
      );
    }
  }
  return merged;
}
