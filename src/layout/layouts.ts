import { Frame } from "../indent/frame";
import type { Draft } from "../print/print";
import { Flag, type Node, NONE } from "../syntax/tree";
import type { Page } from "../transforms/transform";
import { Fitter } from "./fitter";
import { freeLongLines } from "./long-lines";
import { unwrap } from "./unwrap";

/** Adds breaks to the lines that are too long. The tree must be of text that is formatted. */
export function wrap(draft: Draft, page: Page): void {
  freeLongLines(draft.tree, page);
  chooseBreaks(draft, draft.tree.children(draft.tree.root), page, "wrap");
}

/** Chooses every break inside the top-level forms afresh. */
export function reflow(draft: Draft, page: Page): void {
  // The transforms must not see the author's breaks, and may leave some that a rerun would lack.
  unwrap(draft.tree);
  const transformed = [...draft.items];
  unwrap(draft.tree);
  chooseBreaks(draft, transformed, page, "reflow");
}

function chooseBreaks(
  { tree, indenter }: Draft,
  items: readonly Node[],
  page: Page,
  layout: "wrap" | "reflow",
): void {
  const fitter = new Fitter(tree, indenter, page, layout);
  const file = Frame.ofFile(tree.root);
  for (const item of items) {
    const next = tree.next(item);
    const hasOwnLines = tree.startsLine(item) && (next === NONE || tree.startsLine(next));
    if (hasOwnLines && !tree.has(item, Flag.NeedsLayout)) file.finishItem(item, tree.kind(item));
    else fitter.fitTopLevel(item, file);
  }
}
