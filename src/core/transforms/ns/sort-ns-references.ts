import { bareClauses } from "../../namespace/clauses";
import { type Entry, itemsOf, partsOf, setParts, sortedBy } from "../../namespace/entries";
import { plainText, withoutMeta } from "../../syntax/forms";
import { SPACE } from "../../syntax/gap";
import { Kind } from "../../syntax/kind";
import type { Node, Tree } from "../../syntax/tree";
import type { Transform } from "../support/transform";

const SORTED_CLAUSES = ["require", "require-macros", "use", "import"];

/**
 * The community style's sort: entries trade places, and the whitespace between them stays.
 *
 *     (:require [z] [B.b]      →      (:require [a] [B.b]
 *               [a])                            [z])
 */
export const sortNsReferences: Transform = {
  alters: "ns",
  topLevel(tree, form) {
    for (const { node, name, canonical } of bareClauses(tree, form)) {
      if (canonical && SORTED_CLAUSES.includes(name)) sortClause(tree, node);
    }
  },
};

function sortClause(tree: Tree, clause: Node): void {
  const firstItem = (entry: Entry): Node => itemsOf(entry)[0];
  const parts = partsOf(tree, clause);
  const gaps = parts.entries.map((entry) => tree.gap(firstItem(entry)));
  const entries = sortedBy(parts.entries, ({ form }) => sortKey(tree, form));
  for (const [at, entry] of entries.entries()) {
    if (entry === parts.entries[at]) continue;
    const item = firstItem(entry);
    const gap = gaps[at].text === "" ? SPACE : gaps[at];
    // A comment from above an entry must not land beside the entry before.
    tree.setGap(item, tree.kind(item) === Kind.Comment && at > 0 ? gap.broken() : gap);
  }
  setParts(tree, clause, { ...parts, entries });
}

function sortKey(tree: Tree, entry: Node): string {
  const text = plainText(tree, withoutMeta(tree, entry), true);
  return text
    .replace(/[[\](){}]/g, "")
    .trim()
    .toLowerCase();
}
