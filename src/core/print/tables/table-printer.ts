import { Frame } from "../../indent/frame";
import type { Gap } from "../../syntax/gap";
import { type Node, NONE } from "../../syntax/tree";
import type { Output } from "../output";
import { Printer, type PrintJob } from "../printer";
import { Ruler } from "./ruler";
import type { ExtentListener, Tables } from "./tables";

/** An item that has to be printed, without output, for a table to learn its width. */
interface Step {
  readonly printer: Printer;
  readonly item: Node;
  readonly frame: Frame;
}

/** A printer that has each table padded just before it prints the table's collection. */
export class TablePrinter extends Printer {
  /** This is the value for `Site.overhang`. Only a `MeasuringPrinter` keeps it up to date. */
  protected overhang = 0;

  constructor(
    job: PrintJob,
    output: Output,
    private readonly tables: Tables,
  ) {
    super(job, output);
  }

  /** The file itself has no `parent`. */
  override padTablesOf(node: Node, parent?: Frame): void {
    for (const step of this.measuringSteps(node, parent)) {
      step.printer.printItem(step.item, step.frame);
    }
  }

  /**
   * Measuring a table recurses into the tables inside it. This generator is suspended meanwhile, which
   * keeps its variables off the stack, and so lets tables nest as deeply as other forms.
   */
  private *measuringSteps(node: Node, parent: Frame | undefined): Generator<Step> {
    const { job, tree, tables, overhang, column } = this;
    for (const table of tables.take(node)) {
      for (const { countsComments, listener } of table.pad({ tree, tables, overhang })) {
        const frame = parent ? parent.enter(node, tree.kind(node), column) : Frame.ofFile(node);
        const ruler = new Ruler(tree.source, job.measure, countsComments, frame.open);
        yield* new MeasuringPrinter(job, ruler, tables).measureItems(frame, overhang, listener);
      }
    }
  }
}

/** A table printer that also knows how wide its lines are. That is slow, so it is used only where needed. */
export class MeasuringPrinter extends TablePrinter {
  /** Where each of the items that are being printed began, the innermost last. */
  private readonly starts: { readonly line: number; readonly column: number }[] = [];

  constructor(
    job: PrintJob,
    private readonly ruler: Ruler,
    tables: Tables,
  ) {
    super(job, ruler, tables);
  }

  override printGap(gap: Gap, frame: Frame, item: Node): void {
    if (gap.breaks > 0) this.overhang = 0;
    super.printGap(gap, frame, item);
  }

  protected override noteStart(): void {
    this.starts.push({ line: this.ruler.line, column: this.column });
  }

  protected override noteEnd(): void {
    const { ruler } = this;
    const start = this.starts.pop();
    if (start && ruler.line > start.line) {
      this.overhang = ruler.widestSince(start.line, start.column);
    }
  }

  /** The caller must print each item that is yielded, before it asks for the next. */
  *measureItems(frame: Frame, overhang: number, listener: ExtentListener): Generator<Step> {
    const { tree, ruler } = this;
    this.column = frame.open;
    this.overhang = overhang;
    for (let item = tree.first(frame.node); item !== NONE; item = tree.next(item)) {
      this.printGap(tree.gap(item), frame, item);
      const { column } = this;
      const { line } = ruler;
      yield { printer: this, item, frame };
      listener(item, column, Math.max(ruler.widestFrom(line), this.endWithComma(item, frame)));
    }
  }

  private endWithComma(item: Node, frame: Frame): number {
    const { tree } = this;
    const next = tree.next(item);
    const gap = next === NONE ? tree.closingGap(frame.node) : tree.gap(next);
    return this.column + Number(gap.text.startsWith(","));
  }
}
