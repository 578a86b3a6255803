import { nextForm } from "./forms";
import { Kind } from "./kind";
import { type Node, NONE, type Tree } from "./tree";

const DEFINERS = ["defn", "def", "defmacro", "defmulti", "ns"];

/** The string in `(definer name "string" more…)`, or `NONE`. Without more, it may be a value. */
export function docstringOf(tree: Tree, form: Node): Node {
  const head = tree.first(form);
  const name = tree.next(head);
  const string = tree.next(name);
  if (tree.kind(string) !== Kind.String || tree.kind(name) !== Kind.Symbol) return NONE;
  const defines = tree.kind(form) === Kind.List && DEFINERS.includes(tree.text(head));
  return defines && nextForm(tree, string) !== NONE ? string : NONE;
}
