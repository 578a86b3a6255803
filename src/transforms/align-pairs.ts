import { alignFormColumns, alignMapColumns } from "./community/align-columns";
import { BINDING_FORMS } from "./community/form-table";
import type { NamedTransform } from "./transform";

const alignBindings = alignFormColumns(BINDING_FORMS);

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
  collection(tree, node, scope) {
    alignMapColumns.collection?.(tree, node, scope);
    alignBindings.collection?.(tree, node, scope);
  },
};
