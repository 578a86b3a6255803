import type { ConfigFile } from "../config/load";
import { symbolKey } from "../config/tables";
import { isPairKey, keyText } from "../core/namespace/keys";
import { itemsOf, showValue, type Value } from "../core/syntax/edn";
import { nameOf, namespaceOf } from "../core/syntax/forms";
import { positionAt } from "../core/syntax/lines";
import type { Ruling } from "./placing";

/** A config file as it was read. */
export type Written = Pick<ConfigFile, "path" | "source" | "known">;

const RULE_TABLES = ["extraIndents", "indents", "indentOverrides"];

/** Where a rule comes from, and how the head came to match it. */
export function originOf(
  { head, namespace, rule, key }: Ruling,
  files: readonly Written[],
): string {
  if (key === undefined) return `\`${head}\` has no rule of its own, so ${rule} applies.`;
  const isListed = rule === ":as-written";
  const found = placeOf(files, isListed ? ["asWritten"] : RULE_TABLES, (written) =>
    isListed
      ? nameOf(showValue(written).replaceAll('"', "")) === nameOf(head)
      : keyText(symbolKey(written)) === keyText(key),
  );
  const by = typeof key === "string" ? "" : ` for ${keyText(key)}`;
  const origin = isListed
    ? `\`${head}\` is in :as-written, at ${found ?? "the command line"}.`
    : `\`${head}\` has the rule ${rule}, which is ${found === undefined ? "built in" : `set at ${found}`}${by}.`;
  const isResolved =
    isPairKey(key) || (typeof key === "string" && namespaceOf(key) !== undefined && key !== head);
  if (!isResolved || namespace === undefined) return origin;
  const alias = namespaceOf(head);
  return `${origin} It is ${namespace}/${nameOf(head)}, ${alias === undefined ? "which is referred" : `through the alias \`${alias}\``}.`;
}

/** As FILE:LINE. Of several, the last wins, in the first of the tables that has any. */
function placeOf(
  files: readonly Written[],
  tables: readonly string[],
  isIt: (key: Value) => boolean,
): string | undefined {
  for (const table of tables) {
    for (const { path, source, known } of files.toReversed()) {
      const written = known
        .filter(({ key }) => key.field === table)
        .flatMap(({ key, value }) => keysIn(key.field, value))
        .findLast(isIt);
      if (written) return `${path}:${positionAt(source, written.offset).line}`;
    }
  }
  return undefined;
}

function keysIn(table: string, value: Value): readonly Value[] {
  if (table === "asWritten") return itemsOf(value);
  const keys = (value.type === "map" ? value.entries.flat() : itemsOf(value)).filter(
    (_, at) => at % 2 === 0,
  );
  return table === "indentOverrides"
    ? keys.flatMap((key) => (key.type === "vector" ? key.items : [key]))
    : keys;
}
