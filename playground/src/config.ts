import { chooseStyle } from "../../src/config/choose-style";
import { InvalidValue } from "../../src/config/decoders";
import { NO_ENTRIES, optionsOf, readEntries, unknownKey } from "../../src/config/entries";
import type { Config } from "../../src/config/keys";
import { extendConfig } from "../../src/init/extend";
import { readValues } from "../../src/core/syntax/edn";
import { firstForm, forms, withoutMeta } from "../../src/core/syntax/forms";
import { read } from "../../src/core/syntax/reader";
import { type Node, NONE } from "../../src/core/syntax/tree";
import { type Mark, marksOf } from "./messages";

/** Reads a config as the command does. One with an error gives no options. */
export function interpret(text: string): { options?: Config; marks: Mark[] } {
  try {
    const values = readValues(text);
    if (values.length > 1)
      throw new InvalidValue(values[1], "a config is a single map, but more follows it");
    const { known, unknown } = values.length > 0 ? readEntries(values[0]) : NO_ENTRIES;
    const { style } = chooseStyle([], known, undefined);
    if (style === "goclj" && unknown.length > 0) throw unknownKey(unknown[0]);
    const marks = unknown
      .map(unknownKey)
      .map(({ offset, message }): Mark => ({ offset, message, severity: "warning" }));
    return { options: optionsOf(known, style), marks };
  } catch (error) {
    if (!(error instanceof InvalidValue)) return { marks: marksOf(error) };
    return { marks: [{ offset: error.offset, message: error.message, severity: "error" }] };
  }
}

/** A key, or an entry in its table, and the EDN that it is to have. */
export interface Change {
  readonly key: string;
  readonly entry?: string;
  readonly value: string;
}

/** Edits only the one value, so that the user's comments and layout stay. */
export function withChange(text: string, change: Change): string {
  const tree = read(text);
  const valueOf = (map: Node, key: string): Node => {
    const items = forms(tree, withoutMeta(tree, map));
    const at = items.findIndex((item, index) => index % 2 === 0 && tree.hasText(item, key));
    return at < 0 ? NONE : items[at + 1];
  };
  const replaced = (node: Node, by: string): string =>
    text.slice(0, tree.start(node)) + by + text.slice(tree.end(node));
  const config = firstForm(tree, tree.root);
  const value = valueOf(config, `:${change.key}`);
  const old = change.entry === undefined ? value : valueOf(value, change.entry);
  if (old !== NONE) return replaced(old, change.value);
  // `nil` is a config, or a table, with nothing in it.
  const empty = [config, value].find((node) => tree.hasText(node, "nil"));
  return extendConfig(empty ? replaced(empty, "{}") : text, [{ ...change, origin: "" }]) ?? text;
}
