import { lastChild, walk } from "./forms";
import { isForm, Kind } from "./kind";
import { Reader } from "./reader";
import { Flag, type Node, NONE, type Tree } from "./tree";

const IGNORE = ":cljfmt/ignore";
const IGNORE_FILE = ":cljfmt/ignore-file";

function isDiscardOf(tree: Tree, node: Node, keyword: string): boolean {
  return tree.kind(node) === Kind.Discard && tree.hasText(lastChild(tree, node), keyword);
}

export const isIgnoreMarker = (tree: Tree, node: Node): boolean => isDiscardOf(tree, node, IGNORE);

/** Reads source and marks its ignored forms. A file that opts out gives nothing, broken or not. */
export function readUnlessIgnored(source: string): Tree | undefined {
  const reader = new Reader(source);
  const tree = reader.readFile();
  if (isFileIgnored(tree)) return undefined;
  reader.throwIfBroken();
  markIgnoredForms(tree);
  return tree;
}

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
  // `#` is the rarer character, so the first search is much the quicker.
  if (!tree.source.includes("#_") || !tree.source.includes(IGNORE)) return;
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
