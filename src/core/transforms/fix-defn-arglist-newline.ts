import { literalHead } from "../forms/call";
import { Kind } from "../syntax/kind";
import { NONE } from "../syntax/tree";
import { itemBelowName } from "./support/definitions";
import type { NamedTransform } from "./support/transform";

/**
 * Moves an argument vector that shares its line with the body up beside the name.
 *
 *     (defn f           →      (defn f [x]
 *       [x] (g x))               (g x))
 */
export const fixDefnArglistNewline: NamedTransform = {
  name: "fix-defn-arglist-newline",
  onByDefault: true,
  summary: "move a defn's arguments up when the body shares their line",
  topLevel(tree, form, { scope }) {
    const parameters = itemBelowName(tree, form, Kind.Vector);
    const body = tree.next(parameters);
    if (body === NONE || tree.startsLine(body)) return;
    if (literalHead(tree, form, scope) !== "defn") return;
    tree.setGap(parameters, tree.gap(parameters).joined());
    tree.setGap(body, tree.gap(body).broken());
  },
};
