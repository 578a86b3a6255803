import { editableClauses } from "../../namespace/clauses";
import { partsOf, setPartsOneToALine, sortedBy } from "../../namespace/entries";
import { firstForm, symbolText, withoutRiders } from "../../syntax/forms";
import { isSequential } from "../../syntax/kind";
import type { Node, Tree } from "../../syntax/tree";
import type { NamedTransform } from "../support/transform";

const SORTED_CLAUSES = ["require", "require-macros", "import"];

/**
 * Sorts the entries of `:require`, `:require-macros` and `:import`, one to a line.
 *
 *     (:require                  (:require
 *       [z] ; why z       →        [a]
 *       [b] [a])                   [b]
 *                                  [z] ; why z
 *                                  )
 */
export const sortImportRequire: NamedTransform = {
  name: "sort-import-require",
  onByDefault: true,
  summary: "sort requires and imports, one to a line",
  alters: "ns",
  topLevel(tree, form) {
    for (const { node, name, canonical } of editableClauses(tree, form)) {
      if (!canonical || !SORTED_CLAUSES.includes(name)) continue;
      const parts = partsOf(tree, node);
      const entries = sortedBy(parts.entries, (entry) => firstSymbol(tree, entry.form));
      setPartsOneToALine(tree, node, { ...parts, entries });
    }
  },
};

function firstSymbol(tree: Tree, entry: Node): string | undefined {
  const form = withoutRiders(tree, entry);
  const first = isSequential(tree.kind(form)) ? withoutRiders(tree, firstForm(tree, form)) : form;
  return symbolText(tree, first);
}
