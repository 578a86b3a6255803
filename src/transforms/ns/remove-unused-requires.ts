import { editableClauses } from "../../namespace/clauses";
import { type Entry, partsOf, setPartsOneToALine } from "../../namespace/entries";
import { type Libspec, readLibspec } from "../../namespace/libspec";
import { Usage } from "../../namespace/usage";
import { isIgnoreMarker } from "../../syntax/ignore";
import type { Node, Tree } from "../../syntax/tree";
import type { NamedTransform } from "../transform";
import { commentsOf, groupByLib, replaceItems, rewriteEntries } from "./requires";

/**
 * Drops the aliases and referred names that the file doesn't use, then the entries left empty.
 *
 *     (:require
 *       [a :as a]                      (:require
 *       [b :refer [x y]])       →        [b :refer [x]])
 *     … (x) …                          … (x) …
 */
export const removeUnusedRequires: NamedTransform = {
  name: "remove-unused-requires",
  onByDefault: false,
  summary: "drop aliases, referred names and requires that aren't used",
  alters: "unused-requires",
  topLevel(tree, form) {
    const replacements = new Map<Node, Node[]>();
    for (const { node, name } of editableClauses(tree, form)) {
      if (name === "require") replacements.set(node, prune(tree, node, Usage.of(tree)));
    }
    if (replacements.size > 0) replaceItems(tree, form, replacements);
  },
};

/** Returns what takes the clause's place: itself, or only its comments if it was emptied. */
function prune(tree: Tree, clause: Node, usage: Usage): Node[] {
  const parts = partsOf(tree, clause);
  const groups = groupByLib(
    parts.entries.map((entry) => ({ entry, spec: readLibspec(tree, entry.form, "require") })),
  );
  const entries: Entry[] = [];
  let orphans: Node[] = [];
  let changed = false;
  for (const { entries: old, spec } of groups) {
    const used = spec && usedPart(spec, usage);
    const stays = used === spec && old.length === 1;
    const kept = stays ? old : used ? rewriteEntries(tree, old, used) : [];
    changed ||= !stays;
    if (kept.length === 0) orphans.push(...commentsOf(old));
    for (const entry of kept) {
      entries.push({ ...entry, above: [...orphans, ...entry.above] });
      orphans = [];
    }
  }
  if (!changed) return [clause];

  const trailing = [...orphans, ...parts.trailing];
  if (entries.length === 0 && !trailing.some((item) => isIgnoreMarker(tree, item))) {
    return [...parts.heading.slice(1), ...trailing];
  }
  setPartsOneToALine(tree, clause, { heading: parts.heading, entries, trailing });
  return [clause];
}

/** The spec itself if all of it is used, and nothing if the lib isn't needed. */
function usedPart(spec: Libspec, usage: Usage): Libspec | undefined {
  const aliases = spec.aliases.filter((alias) => usage.usesAlias(alias));
  const refers = spec.refers === "all" ? "all" : spec.refers.filter((name) => usage.usesName(name));
  if (aliases.length === spec.aliases.length && refers.length === spec.refers.length) return spec;
  const needed = aliases.length > 0 || refers.length > 0 || usage.needsLib(spec.lib);
  return needed ? { lib: spec.lib, aliases, refers } : undefined;
}
