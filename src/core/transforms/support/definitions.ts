import { isCallTo } from "../../syntax/forms";
import { isAtom, isRider, Kind } from "../../syntax/kind";
import { type Node, NONE, type Tree } from "../../syntax/tree";

/** In `(definer name⏎item …)`, the item, if it is of the given kind; else `NONE`. */
export function itemBelowName(tree: Tree, form: Node, definer: string, kind: Kind): Node {
  if (!isCallTo(tree, form, definer)) return NONE;
  const name = tree.next(tree.first(form));
  const item = tree.next(name);
  const nameKind = tree.kind(name);
  const isPlainName = isAtom(nameKind) ? nameKind !== Kind.Comment : !isRider(nameKind);
  const isBelow =
    !tree.startsLine(tree.first(form)) && !tree.startsLine(name) && tree.gap(item).breaks === 1;
  return isPlainName && isBelow && tree.kind(item) === kind ? item : NONE;
}
