import { type Clause, editableClauses } from "../../namespace/clauses";
import { type Entry, partsOf, setPartsOneToALine } from "../../namespace/entries";
import { readLibspec } from "../../namespace/libspec";
import { Usage } from "../../namespace/usage";
import { isIgnoreMarker } from "../../syntax/ignore";
import { Kind } from "../../syntax/kind";
import type { Node, Tree } from "../../syntax/tree";
import type { NamedTransform } from "../transform";
import { groupByLib, hasFlag, replaceItems, type Requirement, rewriteEntries } from "./requires";

/**
 * Merges the `:require` and `:use` clauses into one `:require`.
 *
 *     (:use a [b :only [x]])          (:require
 *     (:require [b :as b])      →       [a :refer :all]
 *                                       [b :as b :refer [x]])
 */
export const useToRequire: NamedTransform = {
  name: "use-to-require",
  onByDefault: false,
  summary: "merge :use and :require clauses into one :require",
  alters: "ns",
  topLevel(tree, form) {
    const clauses = editableClauses(tree, form).filter(
      ({ node, name }) => (name === "require" || name === "use") && canMerge(tree, node),
    );
    if (clauses.length === 0) return;
    const replacements = new Map<Node, Node[]>(clauses.map(({ node }) => [node, []]));
    // Merging hides which libs had bare entries, and `remove-unused-requires` must know.
    Usage.of(tree);
    const merged = merge(tree, clauses);
    if (merged.length === 0) return;
    const [first, second] = clauses.map(({ node }) => node);
    tree.setGap(merged[0], tree.gap(first));
    if (merged.length > 1 && tree.next(first) === second) {
      tree.pinBreakBefore(merged[1]);
      replacements.set(second, merged.splice(1));
    }
    replaceItems(tree, form, replacements.set(first, merged));
  },
};

/** An ignore marker at the end of a clause would fall on whatever came to follow it. */
function canMerge(tree: Tree, clause: Node): boolean {
  const dangles = partsOf(tree, clause).trailing.some((item) => isIgnoreMarker(tree, item));
  return !dangles && !hasFlag(tree, clause);
}

function merge(tree: Tree, clauses: readonly Clause[]): Node[] {
  const required: Requirement[] = [];
  const stillUsed: Entry[] = [];
  const comments: Node[] = [];
  for (const { node, name } of clauses) {
    const { heading, entries, trailing } = partsOf(tree, node);
    if (entries.length === 0) comments.push(...heading.slice(1));
    for (const [at, own] of entries.entries()) {
      const entry = at === 0 ? { ...own, above: [...heading.slice(1), ...own.above] } : own;
      const spec = readLibspec(tree, entry.form, name === "use" ? "use" : "require");
      if (spec || name === "require") required.push({ entry, spec });
      else stillUsed.push(entry);
    }
    for (const comment of trailing) comments.push(comment);
  }

  const entries = groupByLib(required).flatMap(({ entries: old, spec }) =>
    spec ? rewriteEntries(tree, old, spec) : old,
  );
  const requires = entries.length > 0 || (comments.length > 0 && stillUsed.length === 0);
  const result = requires ? [createClause(tree, ":require", entries, comments)] : [];
  if (stillUsed.length > 0) {
    result.push(createClause(tree, ":use", stillUsed, requires ? [] : comments));
  }
  return result;
}

function createClause(tree: Tree, name: string, entries: readonly Entry[], trailing: Node[]): Node {
  const keyword = tree.createAtom(Kind.Keyword, name);
  const clause = tree.createCollection(Kind.List, [keyword]);
  setPartsOneToALine(tree, clause, { heading: [keyword], entries, trailing });
  return clause;
}
