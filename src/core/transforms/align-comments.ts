import { refuseIfResultTooLarge } from "../print/bounded-text";
import { asWrittenIn, type GoesOn, sideComments } from "../syntax/comments";
import { lineStart, nextLineStart } from "../syntax/lines";
import { Flag, type Node, NONE, type Tree } from "../syntax/tree";
import type { NamedTransform, Page, TextEdit } from "./support/transform";

/**
 * Lines up the comments beside consecutive lines, and the comment lines that continue them.
 *
 *     (let [a 1 ; first             (let [a 1      ; first
 *               ; and more     →                   ; and more
 *           total 2] ; second             total 2] ; second
 */
export const alignComments: NamedTransform = {
  name: "align-comments",
  onByDefault: false,
  summary: "line up the comments beside consecutive lines",
  does: "comments",
  *printed(tree, page, source) {
    let run: Node[] = [];
    for (const comment of sideCommentsIn(tree, tree.root, asWrittenIn(source, tree))) {
      const last = run.at(-1);
      const follows =
        last !== undefined &&
        nextLineStart(tree.source, tree.end(last)) === lineStart(tree.source, tree.start(comment));
      if (!follows) {
        yield* aligned(tree, run, page);
        run = [];
      }
      run.push(comment);
    }
    yield* aligned(tree, run, page);
  },
};

function sideCommentsIn(tree: Tree, parent: Node, goesOn: GoesOn, found: Node[] = []): Node[] {
  for (let item = tree.first(parent); item !== NONE; item = tree.next(item)) {
    if (!tree.has(item, Flag.Ignored | Flag.Plain)) sideCommentsIn(tree, item, goesOn, found);
    for (const comment of sideComments(tree, item, goesOn)) {
      if (!tree.has(comment, Flag.Ignored)) found.push(comment);
    }
  }
  return found;
}

/** What stands before a comment on its line, up to the spaces that part them. */
function codeBefore(tree: Tree, comment: Node): string {
  const spaces = /[^,\n]*$/.exec(tree.gap(comment).text)?.[0].length ?? 0;
  return tree.source.slice(
    lineStart(tree.source, tree.start(comment)),
    tree.start(comment) - spaces,
  );
}

function aligned(tree: Tree, run: readonly Node[], { measure }: Page): TextEdit[] {
  if (run.length < 2) return [];
  const codes = run.map((comment) => codeBefore(tree, comment));
  const column = codes.reduce((widest, code) => Math.max(widest, measure(code)), 0) + 1;
  refuseIfResultTooLarge(column * run.length);
  return run.map((comment, at) => ({
    start: lineStart(tree.source, tree.start(comment)) + codes[at].length,
    end: tree.start(comment),
    text: " ".repeat(column - measure(codes[at])),
  }));
}
