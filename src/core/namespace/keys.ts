import {
  elementFrom,
  lastChild,
  nameOf,
  namespaceOf,
  nthForm,
  symbolText,
  withoutMeta,
} from "../syntax/forms";
import { Kind } from "../syntax/kind";
import type { Node, Tree } from "../syntax/tree";
import type { Scope } from "./scope";

/** A symbol, plain or qualified; a pattern for the name; or a namespace and a name. */
export type SymbolKey = string | RegExp | readonly [string | RegExp, string | RegExp];

export type KeyedTable<T> = readonly (readonly [SymbolKey, T])[];

export const isPairKey = (key: SymbolKey): key is Exclude<SymbolKey, string | RegExp> =>
  Array.isArray(key);

export function keyText(key: SymbolKey): string {
  if (isPairKey(key)) return `[${key.map(keyText).join(" ")}]`;
  return typeof key === "string" ? key : `#"${key.source}"`;
}

/** One table of several: a later entry replaces an earlier one with the same key. */
export function mergeTables<T>(...tables: readonly KeyedTable<T>[]): KeyedTable<T> {
  return [...new Map(tables.flat().map((entry) => [keyText(entry[0]), entry])).values()];
}

/** A collection's head, seen through its metadata or as the first branch of a conditional. */
export function headSymbol(tree: Tree, collection: Node): string | undefined {
  const head = withoutMeta(tree, elementFrom(tree, tree.first(collection)));
  if (tree.kind(head) !== Kind.Conditional) return symbolText(tree, head);
  return symbolText(tree, withoutMeta(tree, nthForm(tree, lastChild(tree, head), 1)));
}

/** Finds the values whose keys match a symbol. */
export class KeyIndex<T> {
  private readonly byName = new Map<string, T[]>();
  private readonly others: { readonly key: SymbolKey; readonly value: T }[] = [];

  constructor(table: KeyedTable<T>) {
    for (const [key, value] of table) {
      if (typeof key !== "string" || namespaceOf(key) !== undefined) {
        this.others.push({ key, value });
      } else this.byName.set(key, [...(this.byName.get(key) ?? []), value]);
    }
  }

  matching(symbol: string, scope: Scope): T[] {
    const values = [...(this.byName.get(nameOf(symbol)) ?? [])];
    for (const { key, value } of this.others) if (matches(key, symbol, scope)) values.push(value);
    return values;
  }
}

function matches(key: SymbolKey, symbol: string, scope: Scope): boolean {
  if (key instanceof RegExp) return partMatches(key, nameOf(symbol));
  if (!partMatches(typeof key === "string" ? nameOf(key) : key[1], nameOf(symbol))) return false;
  const namespace = typeof key === "string" ? (namespaceOf(key) ?? "") : key[0];
  const actual = scope.namespaceOf(symbol) ?? scope.ownNamespace();
  return actual !== undefined && partMatches(namespace, actual);
}

function partMatches(part: string | RegExp, text: string): boolean {
  return typeof part === "string" ? part === text : text.search(part) >= 0;
}
