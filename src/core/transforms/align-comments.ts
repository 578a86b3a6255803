import { Kind } from "../syntax/kind";
import { lineStart, nextLineStart } from "../syntax/lines";
import { Scanner } from "../syntax/scanner";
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
  printed(tree, page, source) {
    const continued = continuations(source, page);
    const runs: Node[][] = [];
    let last = NONE;
    for (const comment of commentsIn(tree, tree.root, [])) {
      const follows =
        last !== NONE &&
        nextLineStart(tree.source, tree.end(last)) === lineStart(tree.source, tree.start(comment));
      const belongs =
        codeBefore(tree, comment) !== "" ||
        (follows && continued.has(`${tree.text(last)}\n${tree.text(comment)}`));
      if (belongs && follows) runs[runs.length - 1].push(comment);
      else if (belongs) runs.push([comment]);
      last = belongs ? comment : NONE;
    }
    return runs.flatMap((run) => (run.length > 1 ? aligned(tree, run, page) : []));
  },
};

function commentsIn(tree: Tree, parent: Node, found: Node[]): Node[] {
  for (let item = tree.first(parent); item !== NONE; item = tree.next(item)) {
    if (tree.has(item, Flag.Ignored | Flag.Plain)) continue;
    // One that hugs an opener, as in `{;; …`, is about the item below it.
    const opens = item === tree.first(parent) && tree.gap(item).text === "";
    if (tree.kind(item) !== Kind.Comment) commentsIn(tree, item, found);
    else if (!opens) found.push(item);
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
  const codes = run.map((comment) => codeBefore(tree, comment));
  const column = codes.reduce((widest, code) => Math.max(widest, measure(code)), 0) + 1;
  return run.map((comment, at) => ({
    start: lineStart(tree.source, tree.start(comment)) + codes[at].length,
    end: tree.start(comment),
    text: " ".repeat(column - measure(codes[at])),
  }));
}

/**
 * The comment lines that the author put under the comment above them, each with that one's text.
 * Indenting has moved them by the time that they are lined up, so only the source tells.
 */
function continuations(source: string, { measure }: Page): Set<string> {
  const pairs = new Set<string>();
  const scanner = new Scanner(source);
  let above = { text: "", column: Infinity, nextLine: -1 };
  while (scanner.next() !== Kind.End) {
    if (scanner.kind !== Kind.Comment) continue;
    const { text, start, end } = scanner;
    const line = lineStart(source, start);
    const column = measure(source.slice(line, start));
    if (line === above.nextLine && column >= above.column) pairs.add(`${above.text}\n${text}`);
    above = { text, column, nextLine: nextLineStart(source, end) };
  }
  return pairs;
}
