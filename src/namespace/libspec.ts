import { symbolText } from "../syntax/forms";
import { isSequential, Kind } from "../syntax/kind";
import { Flag, type Node, type Tree } from "../syntax/tree";

/** What a plain entry of `:require` or `:use` says. */
export interface Libspec {
  readonly lib: string;
  readonly aliases: readonly string[];
  readonly refers: readonly string[] | "all";
}

/**
 * Reads an entry that holds nothing but a lib, an alias and referred names. Anything more, be it
 * another option or a comment, would be lost if the entry were rebuilt, and gives `undefined`.
 */
export function readLibspec(
  tree: Tree,
  entry: Node,
  clause: "require" | "use",
): Libspec | undefined {
  if (tree.has(entry, Flag.Ignored)) return undefined;
  const [head, ...options] = isSequential(tree.kind(entry)) ? tree.children(entry) : [entry];
  const lib = symbolText(tree, head);
  if (lib === undefined || options.length % 2 === 1) return undefined;

  let alias: string | undefined;
  let refers: Libspec["refers"] | undefined;
  for (let at = 0; at < options.length; at += 2) {
    const [option, value] = [options[at], options[at + 1]];
    if (alias === undefined && tree.hasText(option, ":as")) {
      alias = symbolText(tree, value);
      if (alias === undefined) return undefined;
    } else if (!refers && tree.hasText(option, clause === "use" ? ":only" : ":refer")) {
      refers = clause === "require" && tree.hasText(value, ":all") ? "all" : symbolsIn(tree, value);
      if (!refers) return undefined;
    } else {
      return undefined;
    }
  }
  refers ??= clause === "use" ? "all" : [];
  return { lib, aliases: alias === undefined ? [] : [alias], refers };
}

function symbolsIn(tree: Tree, node: Node): string[] | undefined {
  if (!isSequential(tree.kind(node))) return undefined;
  const items = tree.children(node);
  const allSymbols = items.every((item) => tree.kind(item) === Kind.Symbol);
  return allSymbols ? items.map((item) => tree.text(item)) : undefined;
}

/** Joins specs for one lib. A single list of names keeps its order; merged ones are sorted. */
export function mergeLibspecs(specs: readonly Libspec[]): Libspec {
  const sortedSet = (names: readonly string[]): string[] => [...new Set(names)].sort();
  const lists = specs.map(({ refers }) => refers).filter((refers) => refers.length > 0);
  const merged = lists.length === 1 ? lists[0] : sortedSet(lists.flat());
  return {
    lib: specs[0].lib,
    aliases: sortedSet(specs.flatMap(({ aliases }) => aliases)),
    refers: lists.includes("all") ? "all" : merged,
  };
}

/** The `:require` entries that say it: all aliases but the last need one of their own. */
export function createEntries(tree: Tree, { lib, aliases, refers }: Libspec): Node[] {
  const symbol = (text: string): Node => tree.createAtom(Kind.Symbol, text);
  const keyword = (text: string): Node => tree.createAtom(Kind.Keyword, text);
  const vector = (items: Node[]): Node => tree.createCollection(Kind.Vector, items);
  const entries = aliases.map((alias) => [symbol(lib), keyword(":as"), symbol(alias)]);
  if (entries.length === 0) entries.push([symbol(lib)]);
  if (refers.length > 0) {
    const names = refers === "all" ? keyword(":all") : vector(refers.map(symbol));
    entries[entries.length - 1].push(keyword(":refer"), names);
  }
  return entries.map(vector);
}
