import { lastChild, walk } from "./forms";
import { isForm, Kind } from "./kind";
import { Flag, type Node, NONE, type Tree } from "./tree";

const IGNORE = ":cljfmt/ignore";
const IGNORE_FILE = ":cljfmt/ignore-file";

function isDiscardOf(tree: Tree, node: Node, keyword: string): boolean {
  return tree.kind(node) === Kind.Discard && tree.hasText(lastChild(tree, node), keyword);
}

export const isIgnoreMarker = (tree: Tree, node: Node): boolean => isDiscardOf(tree, node, IGNORE);

/** Whether `#_:cljfmt/ignore-file` stands before the first form. */
export function isFileIgnored(tree: Tree): boolean {
  let item = tree.first(tree.root);
  for (; item !== NONE && !isForm(tree.kind(item)); item = tree.next(item)) {
    if (isDiscardOf(tree, item, IGNORE_FILE)) return true;
  }
  return false;
}

/** Flags the form after each `#_:cljfmt/ignore`. */
export function markIgnoredForms(tree: Tree): void {
  if (!tree.source.includes(IGNORE)) return;
  walk(tree, tree.root, (parent) => {
    let pending = false;
    for (let item = tree.first(parent); item !== NONE; item = tree.next(item)) {
      if (!isForm(tree.kind(item))) {
        pending ||= isIgnoreMarker(tree, item);
      } else if (pending) {
        tree.mark(item, Flag.Ignored);
        pending = false;
      }
    }
  });
}
