import { literalHead } from "../forms/call";
import { Kind } from "../syntax/kind";
import { NONE } from "../syntax/tree";
import { itemBelowName } from "./support/definitions";
import type { NamedTransform } from "./support/transform";

/**
 * Moves a keyword dispatch value up beside the method's name.
 *
 *     (defmethod area          (defmethod area :circle
 *       :circle         →        [shape] …)
 *       [shape] …)
 */
export const fixDefmethodDispatchValNewline: NamedTransform = {
  name: "fix-defmethod-dispatch-val-newline",
  onByDefault: true,
  summary: "move a keyword dispatch value up beside the method's name",
  topLevel(tree, form, { scope }) {
    const dispatchValue = itemBelowName(tree, form, Kind.Keyword);
    const rest = tree.next(dispatchValue);
    if (rest === NONE || literalHead(tree, form, scope) !== "defmethod") return;
    tree.setGap(dispatchValue, tree.gap(dispatchValue).joined());
    tree.setGap(rest, tree.gap(rest).broken());
  },
};
