import { isMarker } from "../../namespace/entries";
import { commentBeside } from "../../syntax/forms";
import { SPACE } from "../../syntax/gap";
import { isForm, Kind } from "../../syntax/kind";
import { Flag, type Node, NONE, type Tree } from "../../syntax/tree";

/** Some forms, with the comments and markers above and beside them. */
interface Unit {
  readonly items: Node[];
  readonly key: Node;
}

export interface Sorting {
  /** How many forms at the start stay where they are. */
  readonly fixed: number;
  /** How many forms move together. The first is the key. */
  readonly size: number;
  compare(a: Node, b: Node): number;
}

/**
 * Has the forms of a collection trade places, while the whitespace between them stays. Blank lines
 * divide groups that are sorted apart. With discarded code or a frozen region in it, nothing moves.
 */
export function sortForms(tree: Tree, collection: Node, sorting: Sorting): void {
  const children = tree.children(collection);
  const isStuck = (item: Node): boolean =>
    tree.has(item, Flag.KeepsIndentation) ||
    (tree.kind(item) === Kind.Discard && !isMarker(tree, item));
  if (children.some(isStuck)) return;
  const result: Node[] = [];
  let group: Unit[] = [];
  let pending: Node[] = [];
  const endGroup = (): void => {
    for (const item of [...inOrder(tree, group, sorting), ...pending]) result.push(item);
    [group, pending] = [[], []];
  };

  let count = -sorting.fixed;
  let key = NONE;
  for (let item = tree.first(collection); item !== NONE; item = tree.next(item)) {
    const isBetweenUnits = count % sorting.size === 0;
    const followsMarker = pending.some((above) => isMarker(tree, above));
    if (isBetweenUnits && tree.gap(item).breaks > 1 && !followsMarker) endGroup();
    pending.push(item);
    if (!isForm(tree.kind(item))) continue;
    if (isBetweenUnits) key = item;
    if (++count % sorting.size !== 0) continue;
    if (commentBeside(tree, item) !== NONE) pending.push((item = tree.next(item)));
    if (count > 0) group.push({ items: pending.splice(0), key });
    else endGroup();
  }
  endGroup();
  if (result.some((item, at) => item !== children[at])) tree.setChildren(collection, result);
}

function inOrder(tree: Tree, group: readonly Unit[], sorting: Sorting): Node[] {
  const places = group.map(({ items: [first] }) => ({
    gap: tree.gap(first),
    isFirst: tree.first(tree.parent(first)) === first,
  }));
  const sorted = group.toSorted((a, b) => sorting.compare(a.key, b.key));
  for (const [at, unit] of sorted.entries()) {
    const [first] = unit.items;
    const { gap, isFirst } = places[at];
    if (unit === group[at]) continue;
    // A comment from above a form must not land beside the form before.
    if (isFirst) tree.setGap(first, gap);
    else {
      tree.setGap(
        first,
        tree.kind(first) === Kind.Comment ? gap.broken() : gap.text === "" ? SPACE : gap,
      );
    }
  }
  return sorted.flatMap(({ items }) => items);
}

export const byCodeUnit = (a: string, b: string): number => (a === b ? 0 : a < b ? -1 : 1);
