import { NO_GAP } from "../syntax/gap";
import { isAtom, Kind } from "../syntax/kind";
import { Flag, type Node, NONE, type Tree } from "../syntax/tree";

/**
 * Puts each top-level form on one line, and leaves its breaks to the layout. Blank lines stay, as
 * do the breaks around comments, those before ignored forms, and those that a transform pinned.
 */
export function unwrap(tree: Tree): void {
  for (let item = tree.first(tree.root); item !== NONE; item = tree.next(item)) {
    unwrapForm(tree, item);
  }
}

function unwrapForm(tree: Tree, node: Node): void {
  const kind = tree.kind(node);
  if (isAtom(kind) || tree.has(node, Flag.Ignored | Flag.Plain)) return;
  let previous = Kind.None;
  for (let item = tree.first(node); item !== NONE; item = tree.next(item)) {
    const itemKind = tree.kind(item);
    const gap = tree.gap(item);
    const isFixed =
      itemKind === Kind.Comment || previous === Kind.Comment || tree.has(item, Flag.Ignored);
    if (!isFixed && gap.breaks < 2 && !(gap.breaks > 0 && tree.has(item, Flag.PinnedBreak))) {
      // `~ @x` gets its space back from the transforms, and a record's tag may touch its map.
      const hugs =
        previous === Kind.None ||
        (previous === Kind.Marker && (kind !== Kind.Tagged || gap === NO_GAP));
      tree.setGap(item, hugs ? NO_GAP : gap.joined());
    }
    if (itemKind === Kind.Comment && gap.breaks === 0) {
      tree.setGap(item, previous === Kind.None ? NO_GAP : gap.joined());
    }
    unwrapForm(tree, item);
    previous = itemKind;
  }
  if (previous !== Kind.Comment) tree.setClosingGap(node, NO_GAP);
}
