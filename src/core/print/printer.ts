import type { Frame } from "../indent/frame";
import { type Indenter, KEEP } from "../indent/indenter";
import { Gap, NO_GAP, NO_GAP_ID, SPACE_ID, UNUSUAL } from "../syntax/gap";
import type { Int } from "../syntax/int";
import { CLOSERS, isAtom, isWrapper, type Kind, OPENERS } from "../syntax/kind";
import { lineStart } from "../syntax/lines";
import { Flag, type Node, NONE, type Tree } from "../syntax/tree";
import { columnAfter, type Measure } from "../syntax/width";
import { refuseIfResultTooLarge } from "./bounded-text";
import { printDocstring } from "./docstring";
import type { Output } from "./output";

export interface PrintJob {
  readonly tree: Tree;
  readonly indenter: Indenter;
  readonly measure: Measure;
  readonly newline: string;
}

const NEEDS_CARE = Flag.Uneven | Flag.Edited | Flag.Ignored | Flag.Docstring;

/**
 * Writes tokens and gaps as the tree has them, and asks the indenter where each line starts.
 *
 * A printer, its output and a scanner must not be exposed to code that the native build's compiler
 * can't see, as they would be by `bind`, or as the `this` of a callback. Every use of an exposed
 * class gets a guard that the object is unchanged, at up to a tenth of the time spent in that class.
 */
export class Printer {
  protected column: Int = 0;
  protected readonly tree: Tree;

  constructor(
    protected readonly job: PrintJob,
    private readonly output: Output,
  ) {
    this.tree = job.tree;
  }

  printGap(gap: Gap, frame: Frame, item: Node): void {
    if (gap.verbatim !== undefined) {
      this.output.write(gap.verbatim);
      this.column = columnAfter(gap.verbatim, this.column, this.job.measure) | 0;
    } else if (gap.breaks > 0) {
      this.breakLine(gap, frame, item);
    } else if (gap !== NO_GAP) {
      this.output.write(gap.text);
      this.advance(gap.text.length);
    }
  }

  printItem(item: Node, frame: Frame): void {
    const { tree } = this;
    const kind = tree.kind(item);
    frame.startItem(this.column);
    if (tree.has(item, Flag.Plain) || (isAtom(kind) && !tree.has(item, NEEDS_CARE))) {
      const start = tree.start(item);
      const end = tree.end(item);
      this.output.copy(start, end);
      this.advance(end - start);
    } else {
      this.noteStart?.();
      if (isAtom(kind) || tree.has(item, Flag.Ignored)) {
        this.printText(item);
      } else {
        if (tree.has(item, Flag.Aligned)) this.padTablesOf?.(item, frame);
        this.printForm(item, kind, frame);
      }
      this.noteEnd?.();
    }
    frame.finishItem(item, kind);
  }

  /** A subclass uses this to pad a collection's tables, just before the collection is printed. */
  protected padTablesOf?(node: Node, parent: Frame): void;

  /**
   * These two are called around each item that may have several lines. An override of `printItem`
   * could do their work, but its extra call at each level of nesting could overflow the stack.
   */
  protected noteStart?(): void;
  protected noteEnd?(): void;

  private printForm(node: Node, kind: Kind, parent: Frame): void {
    const { tree, output } = this;
    const frame = parent.enter(node, kind, this.column);
    const edited = tree.has(node, Flag.Edited);
    if (edited) output.write(OPENERS[kind]);
    else output.copy(tree.start(node), tree.start(node) + frame.open - frame.column);
    this.column = frame.open;

    for (let item = tree.first(node); item !== NONE; item = tree.next(item)) {
      this.printGapWithId(tree.gapId(item), frame, item);
      this.printItem(item, frame);
    }
    if (isWrapper(kind)) return;
    this.printGapWithId(tree.closingGapId(node), frame, NONE);
    if (edited) output.write(CLOSERS[kind]);
    else output.copy(tree.end(node) - 1, tree.end(node));
    this.advance(1);
  }

  /** Most gaps are empty or one space. Those two have fixed ids, so they need no look-up. */
  private printGapWithId(id: Int, frame: Frame, item: Node): void {
    if (id === SPACE_ID) {
      this.output.spaces(1);
      this.advance(1);
    } else if (id !== NO_GAP_ID) {
      this.printGap(this.tree.gapWithId(id), frame, item);
    }
  }

  private advance(columns: number): void {
    this.column = (this.column + columns) | 0;
  }

  private printText(node: Node): void {
    const { tree, output } = this;
    const text = tree.text(node);
    if (tree.has(node, Flag.Docstring)) {
      this.column = printDocstring(text, this.column, output, this.job.measure) | 0;
      return;
    }
    if (tree.has(node, Flag.Edited)) output.write(text);
    else output.copy(tree.start(node), tree.end(node));
    this.column = columnAfter(text, this.column, this.job.measure) | 0;
  }

  private breakLine(gap: Gap, frame: Frame, item: Node): void {
    const { tree } = this;
    const lines = gap.id === UNUSUAL ? this.withBlankLinesIndented(gap, frame) : gap;
    const kept = tree.has(item, Flag.KeepsIndentation) ? indentationOf(tree, item) : undefined;
    if (kept === undefined) this.startLine(lines, this.columnOf(gap, frame, item));
    else this.startLine(Gap.of(lines.throughLastBreak + kept), KEEP);
  }

  /** A line that sorting has started has no indentation of the author's to keep. */
  private columnOf(gap: Gap, frame: Frame, item: Node): number {
    const { indenter } = this.job;
    const column = indenter.column(frame, item);
    const isBare =
      column === KEEP &&
      item !== NONE &&
      gap.text.endsWith("\n") &&
      this.tree.has(frame.node, Flag.Sorted);
    return isBare ? (indenter.blankLineColumn?.(frame) ?? frame.open) : column;
  }

  private withBlankLinesIndented(gap: Gap, frame: Frame): Gap {
    const column = gap.text.includes("\n \n") ? this.job.indenter.blankLineColumn?.(frame) : KEEP;
    if (column === undefined || column === KEEP) return gap;
    refuseIfResultTooLarge(column * (gap.text.match(/\n (?=\n)/g)?.length ?? 0));
    return Gap.of(gap.text.replace(/(?<=\n) (?=\n)/g, " ".repeat(column)));
  }

  private startLine(gap: Gap, column: number): void {
    const { output } = this;
    const { newline } = this.job;
    const { text, throughLastBreak, afterIndentation } = gap;
    output.write(newline === "\n" ? throughLastBreak : throughLastBreak.replaceAll("\n", newline));
    if (column === KEEP) {
      output.write(text.slice(throughLastBreak.length));
      this.column = (text.length - throughLastBreak.length) | 0;
    } else {
      output.spaces(column);
      if (afterIndentation !== "") output.write(afterIndentation);
      this.column = (column + afterIndentation.length) | 0;
    }
  }
}

/** What stands before an item on its line in the source, if that is only spaces and tabs. */
function indentationOf(tree: Tree, item: Node): string | undefined {
  const before = tree.source.slice(lineStart(tree.source, tree.start(item)), tree.start(item));
  return /^[ \t]*$/.test(before) ? before : undefined;
}
