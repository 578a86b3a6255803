import type { Frame } from "../indent/frame";
import type { Gap } from "../syntax/gap";
import { isCall, Kind } from "../syntax/kind";
import { Flag, type Node, NONE } from "../syntax/tree";
import { type Alignment, Grid, setSpacesBefore } from "./columns";
import { Printer, type PrintJob } from "./printer";
import { Ruler } from "./ruler";

/** A printer that lines up the columns of marked collections, by printing each one twice. */
export class AligningPrinter extends Printer {
  /** The widest line of the form of several lines that last ended on this line, if one did. */
  private overhang = 0;

  constructor(
    job: PrintJob,
    private readonly ruler: Ruler,
    private readonly settings: Alignment,
  ) {
    super(job, ruler);
  }

  override printGap(gap: Gap, frame: Frame, item: Node): void {
    if (gap.breaks > 0) this.overhang = 0;
    super.printGap(gap, frame, item);
  }

  override printItem(item: Node, frame: Frame): void {
    const { ruler, column } = this;
    const { line } = ruler;
    if (this.tree.has(item, Flag.Aligned) && !this.tree.has(item, Flag.Ignored)) {
      this.align(item, frame);
    }
    super.printItem(item, frame);
    if (ruler.line > line) {
      this.overhang = Math.max(ruler.widthOf(line) - column, ruler.widestFrom(line + 1));
    }
  }

  private align(node: Node, parent: Frame): void {
    const { tree, job, settings } = this;
    // Padding is relative, so it holds wherever the collection ends up.
    tree.unmark(node, Flag.Aligned);
    for (let item = tree.next(tree.first(node)); item !== NONE; item = tree.next(item)) {
      if (!tree.startsLine(item) && tree.kind(item) !== Kind.Comment) {
        setSpacesBefore(tree, item, 1);
      }
    }
    const frame = parent.enter(node, tree.kind(node), this.column);
    const rehearsal = new AligningPrinter(
      job,
      new Ruler(tree.source, job.measure, frame.open),
      settings,
    );
    rehearsal.column = frame.open;
    rehearsal.overhang = this.overhang;
    rehearsal.measureItems(frame).align();
  }

  private measureItems(frame: Frame): Grid {
    const { tree, ruler } = this;
    const grid = new Grid(tree, this.settings);
    let followsBlankLine = false;
    for (let item = tree.first(frame.node); item !== NONE; item = tree.next(item)) {
      this.printGap(tree.gap(item), frame, item);
      const [start, line] = [this.column, ruler.line];
      const floor = this.settings.widensFirstRow && frame.items === 0 ? this.overhang : 0;
      this.printItem(item, frame);
      followsBlankLine ||= tree.gap(item).breaks > 1;
      if (tree.kind(item) === Kind.Comment) continue;

      const next = tree.next(item);
      const comma = (next === NONE ? tree.closingGap(frame.node) : tree.gap(next)).text.startsWith(
        ",",
      )
        ? 1
        : 0;
      grid.add(
        item,
        start,
        Math.max(floor, ruler.widestFrom(line), this.column + comma),
        followsBlankLine,
      );
      followsBlankLine = false;
    }
    if (isCall(frame.kind)) grid.leaveOutHeadIfHanging();
    return grid;
  }
}
