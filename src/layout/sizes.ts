import { lastLineStart, type Measure } from "../print/width";
import { forms as formsOf } from "../syntax/forms";
import { CLOSERS, isAtom, isBracketed, Kind, OPENERS } from "../syntax/kind";
import { Flag, type Node, NONE, type Tree } from "../syntax/tree";
import type { Shape } from "./plan";
import type { Shapes } from "./shapes";

/** What each form would take on one line. The walk that finds out also hands down the shapes. */
export class Sizes {
  private readonly lengths: Int32Array;
  private readonly spansLines: Uint8Array;

  constructor(
    private readonly tree: Tree,
    private readonly shapes: Shapes,
    private readonly measure: Measure,
    /** Whether a shape may break a form that would fit. */
    private readonly shapesBreak: boolean,
  ) {
    this.lengths = new Int32Array(tree.size);
    this.spansLines = new Uint8Array(tree.size);
  }

  /** The width of its tokens and of the gaps between them. */
  length(node: Node): number {
    return this.lengths[node];
  }

  /** Its length, or infinity if it can't be on one line. */
  flatWidth(node: Node): number {
    return this.spansLines[node] === 0 ? this.lengths[node] : Infinity;
  }

  survey(node: Node): void {
    const { tree } = this;
    const kind = tree.kind(node);
    if (isAtom(kind) || tree.has(node, Flag.Ignored)) {
      this.surveyText(node, kind);
      return;
    }
    if (kind === Kind.Conditional) this.shapes.giveToBranches(node);
    const shape = isBracketed(kind) ? this.shapes.of(node) : undefined;
    if (shape?.shapeOfChild) this.handDown(shape, node);
    let spansLines = tree.closingGap(node).breaks > 0;
    let length = OPENERS[kind].length + CLOSERS[kind].length + this.gapWidth(tree.closingGap(node));
    for (let item = tree.first(node); item !== NONE; item = tree.next(item)) {
      this.survey(item);
      length += this.gapWidth(tree.gap(item)) + this.lengths[item];
      spansLines ||= tree.startsLine(item) || this.spansLines[item] === 1;
    }
    this.lengths[node] = length;
    this.spansLines[node] = Number(
      spansLines || (shape !== undefined && this.isBrokenBy(shape, node)),
    );
  }

  private gapWidth({ breaks, text }: { breaks: number; text: string }): number {
    return breaks > 0 ? 1 : text.length;
  }

  private surveyText(node: Node, kind: Kind): void {
    const { tree } = this;
    // Other transforms rewrite comments and the later lines of docstrings, so neither may count.
    if (kind === Kind.Comment) return;
    if (!tree.has(node, Flag.Uneven | Flag.Ignored)) {
      this.lengths[node] = tree.end(node) - tree.start(node);
      return;
    }
    const text = tree.text(node);
    const spansLines = lastLineStart(text) > 0;
    this.lengths[node] = this.measure(spansLines ? text.slice(0, text.search(/[\r\n]/)) : text);
    this.spansLines[node] = Number(spansLines);
  }

  private handDown(shape: Shape, node: Node): void {
    const { tree } = this;
    const forms = formsOf(tree, node);
    for (const [index, form] of forms.entries()) {
      const given = isAtom(tree.kind(form)) ? undefined : shape.shapeOfChild?.(tree, forms, index);
      if (given) this.shapes.give(form, given);
    }
  }

  private isBrokenBy(shape: Shape, node: Node): boolean {
    const { tree } = this;
    if (!this.shapesBreak || !shape.mustBreak) return false;
    return shape.mustBreak(tree, formsOf(tree, node), this.lengths[node]);
  }
}
