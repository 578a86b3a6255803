import { isMarker } from "../namespace/entries";
import { Kind } from "../syntax/kind";
import { lineEnd, lineEnding, lineStart } from "../syntax/lines";
import { Flag, type Node, NONE, type Tree } from "../syntax/tree";
import type { NamedTransform, TextEdit } from "./support/transform";

/**
 * Puts a blank line between two top-level forms if either has several lines.
 *
 *     (f)                     (f)
 *     ;; => 1                 ;; => 1
 *     ;; About g.      →
 *     (defn g []              ;; About g.
 *       2)                    (defn g []
 *                               2)
 */
export const separateTopLevelForms: NamedTransform = {
  name: "separate-top-level-forms",
  onByDefault: false,
  summary: "put a blank line around top-level forms of several lines",
  // A blank line parts comments that were lined up together.
  feeds: ["comments"],
  printed(tree) {
    const { source } = tree;
    const isLong = (form: Node): boolean => lineEnd(source, tree.start(form)) < tree.end(form);
    const text = lineEnding(source);
    const edits: TextEdit[] = [];
    let previous = NONE;
    let between: Node[] = [];
    for (let item = tree.first(tree.root); item !== NONE; item = tree.next(item)) {
      between.push(item);
      if (tree.kind(item) === Kind.Comment || isMarker(tree, item)) continue;
      const first =
        previous !== NONE && (isLong(previous) || isLong(item))
          ? startOfNext(tree, between)
          : undefined;
      const start = first === undefined ? undefined : lineStart(source, tree.start(first));
      if (start !== undefined) edits.push({ start, end: start, text });
      [previous, between] = [item, []];
    }
    return edits;
  },
};

const RESULT = /^;+\s*=>/;
const RESULT_GOES_ON = /^;+\s{2}/;

/** Of a form and what stands before it, the first item that isn't the last form's, if no blank line is there. */
function startOfNext(tree: Tree, items: readonly Node[]): Node | undefined {
  if (items.some((item) => tree.gap(item).breaks > 1)) return undefined;
  let isResult = false;
  return items.find((item) => {
    const comment = tree.kind(item) === Kind.Comment ? tree.text(item) : "";
    isResult = RESULT.test(comment) || (isResult && RESULT_GOES_ON.test(comment));
    // A comment that starts right of the margin goes on from one beside the form.
    const isIndented =
      comment !== "" && !tree.gap(item).text.endsWith("\n") && !tree.has(item, Flag.Ignored);
    return tree.startsLine(item) && !isResult && !isIndented && !tree.has(item, Flag.FrozenGap);
  });
}
