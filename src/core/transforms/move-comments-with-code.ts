import { Kind } from "../syntax/kind";
import { lineStart } from "../syntax/lines";
import { Flag, type Node, NONE, type Tree } from "../syntax/tree";
import type { NamedTransform } from "./support/transform";

/**
 * Has a comment line that stood in line with its code move with that code. The community style
 * otherwise leaves every comment where it is; the goclj style moves them all anyway.
 *
 *     (defn f []             (defn f []
 *           ; why       →      ; why
 *           (g))               (g))
 */
export const moveCommentsWithCode: NamedTransform = {
  name: "move-comments-with-code",
  onByDefault: false,
  summary: "move a comment that stood in line with its code",
  feeds: ["spacing"],
  asRead: (tree) => markComments(tree, tree.root),
};

/** A comment's code is the item below it or, where none follows, one that opens the line above. */
function markComments(tree: Tree, parent: Node): void {
  const columnOf = (item: Node): number =>
    tree.start(item) - lineStart(tree.source, tree.start(item));
  let [comments, lastLine]: Node[][] = [[], []];
  const markInLineWith = (code: readonly Node[]): void => {
    if (comments.length === 0) return;
    const columns = new Set(code.map(columnOf));
    for (const comment of comments) {
      if (columns.has(columnOf(comment))) tree.mark(comment, Flag.MovesWithCode);
    }
    comments = [];
  };
  for (let item = tree.first(parent); item !== NONE; item = tree.next(item)) {
    if (tree.kind(item) === Kind.Comment) {
      if (tree.startsLine(item)) comments.push(item);
      continue;
    }
    markInLineWith([item]);
    if (tree.startsLine(item)) lastLine = [item];
    else if (lastLine.length < 2) lastLine.push(item);
    if (!tree.has(item, Flag.Plain | Flag.Ignored)) markComments(tree, item);
  }
  markInLineWith(lastLine);
}
