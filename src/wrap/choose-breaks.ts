import { Frame } from "../indent/frame";
import type { Indenter } from "../indent/indenter";
import { Flag, NONE, type Tree } from "../syntax/tree";
import type { Page } from "../transforms/transform";
import { Fitter } from "./fitter";

/** Adds line breaks, before items that are marked as breakable, so that the code fits the page. */
export function chooseBreaks(
  tree: Tree,
  indenter: Indenter,
  page: Page,
  layout: "wrap" | "reflow",
): void {
  const fitter = new Fitter(tree, indenter, page, layout);
  const file = Frame.ofFile(tree.root);
  for (let item = tree.first(tree.root); item !== NONE; item = tree.next(item)) {
    const next = tree.next(item);
    const hasOwnLines = tree.startsLine(item) && (next === NONE || tree.startsLine(next));
    if (hasOwnLines && !tree.has(item, Flag.NeedsLayout)) file.finishItem(item, tree.kind(item));
    else fitter.fitTopLevel(item, file);
  }
}
