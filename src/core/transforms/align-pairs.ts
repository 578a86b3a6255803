import { Kind } from "../syntax/kind";
import { Flag } from "../syntax/tree";
import { BINDING_FORMS, FormSelector } from "./support/form-table";
import type { NamedTransform } from "./support/transform";

const bindings = new FormSelector(BINDING_FORMS);

/**
 * Lines up the values of maps and binding vectors.
 *
 *     (let [a 1                      (let [a     1
 *           total {:n 2        →           total {:n   2
 *                  :sum 3}] …)                    :sum 3}] …)
 */
export const alignPairs: NamedTransform = {
  name: "align-pairs",
  onByDefault: false,
  summary: "line up the values of maps and binding vectors",
  does: "columns",
  collection(tree, node, { scope }) {
    if (tree.kind(node) === Kind.Map) tree.mark(node, Flag.Aligned);
    for (const form of bindings.select(tree, node, scope)) {
      if (tree.kind(form) === Kind.Vector) tree.mark(form, Flag.Aligned);
    }
  },
};
