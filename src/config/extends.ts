import { entriesOf, itemsOf, showValue } from "../core/syntax/edn";
import type { Failure } from "../files/failure";
import { dirname } from "../files/path-syntax";
import { paths, statIfPresent } from "../files/paths";
import { InvalidValue } from "./decoders";
import type { ConfigFile, Entry } from "./entries";
import { configFailure, loadConfig } from "./load";
import { PACKAGE_KEY } from "./parse";

/** Gives a config its parent, and that one its own. `below` are the real paths of those that led here. */
export function withParents(file: ConfigFile, below: readonly string[] = []): ConfigFile {
  const entry = file.known.find(({ key }) => key.field === "extends");
  if (typeof entry?.meaning !== "string") return file;
  const written = entry.meaning;
  const refusal = (reason: string): Failure =>
    configFailure(new InvalidValue(entry.value, `:extends ${reason}`), file);
  if (/^[a-z][\w+.-]+:\/\//i.test(written)) throw refusal("takes a path, and never fetches a URL");
  const absolute = paths.absolute(written, paths.absolute(dirname(file.path)));
  const path = paths.within("", absolute) ?? absolute;
  if (!statIfPresent(path)?.isFile()) throw refusal(`names ${path}, and there is no such file`);
  const chain = [...below, paths.real(file.path)];
  if (chain.includes(paths.real(path))) throw refusal(`goes in a circle, back to ${path}`);
  const parent = loadConfig(path);
  if (!parent) throw refusal(`names ${path}, which has no "${PACKAGE_KEY}" key`);
  const known = file.known.map((each) => ({ ...each, merge: mergeOf(each) }));
  return { ...file, known, parent: withParents(parent, chain) };
}

/** A table merges key by key. Any other value replaces the parent's, as does one that is marked `^:replace`. */
function mergeOf({ key, value }: Entry): Entry["merge"] {
  if (value.replaces) return undefined;
  // goclj's tables are vectors of pairs, in which the later of two wins.
  if (key.field === "indentOverrides" || key.field === "threadFirstOverrides") {
    return (...both) => ({
      type: "vector",
      offset: value.offset,
      items: both.flatMap((table) =>
        table.type === "map" ? table.entries.flat() : itemsOf(table),
      ),
    });
  }
  if (value.type !== "map") return undefined;
  return (...both) => {
    const byKey = new Map(both.flatMap(entriesOf).map((pair) => [showValue(pair[0]), pair]));
    return { ...value, entries: [...byKey.values()] };
  };
}
