import type { Frame } from "../indent/frame";
import { Gap } from "../syntax/gap";
import { isCall, Kind } from "../syntax/kind";
import { Flag, type Node, NONE, type Tree } from "../syntax/tree";
import { Printer, type PrintJob } from "./printer";
import { Ruler } from "./ruler";

export interface Alignment {
  /** An item alone on its line counts toward its column's width. */
  readonly countsLoneItems: boolean;
  readonly blankLinesSeparate: boolean;
  /** An item that would need more spaces before it gets one. */
  readonly maxGap: number;
}

interface Cell {
  readonly item: Node;
  readonly start: number;
  /** The furthest column of any of its lines, and of a comma that hugs it. */
  readonly end: number;
}

interface Row {
  readonly cells: Cell[];
  readonly followsBlankLine: boolean;
  /** How far right the padding so far has moved the rest of the row. */
  shift: number;
}

/** Pads the gaps in a collection so that the nth items of its lines start in one column. */
export function alignColumns(
  job: PrintJob,
  settings: Alignment,
  node: Node,
  parent: Frame,
  column: number,
): void {
  const { tree } = job;
  tree.unmark(node, Flag.Aligned);
  let spansLines = false;
  for (let item = tree.next(tree.first(node)); item !== NONE; item = tree.next(item)) {
    if (tree.startsLine(item)) spansLines = true;
    else if (tree.kind(item) !== Kind.Comment) setSpacesBefore(tree, item, 1);
  }
  if (!spansLines) return;

  const rows = measureRows(job, parent.enter(node, tree.kind(node), column));
  let group: Row[] = [];
  for (const row of rows) {
    if (row.followsBlankLine && settings.blankLinesSeparate) {
      alignGroup(tree, group, settings);
      group = [];
    }
    if (row.cells.length > 1 || settings.countsLoneItems) group.push(row);
  }
  alignGroup(tree, group, settings);
}

/** Prints the collection's items into a ruler. Collections among them get aligned on the way. */
function measureRows(job: PrintJob, frame: Frame): Row[] {
  const { tree } = job;
  const ruler = new Ruler(tree.source, job.measure);
  const printer = new Printer(job, ruler);
  const rows: Row[] = [];
  let followsBlankLine = false;
  printer.column = frame.open;
  for (let item = tree.first(frame.node); item !== NONE; item = tree.next(item)) {
    printer.printGap(tree.gap(item), frame, item);
    const start = printer.column;
    ruler.restartAt(start);
    printer.printItem(item, frame);
    followsBlankLine ||= tree.gap(item).breaks > 1;
    if (tree.kind(item) === Kind.Comment) continue;

    const next = tree.next(item);
    if ((next === NONE ? tree.closingGap(frame.node) : tree.gap(next)).text.startsWith(","))
      ruler.write(",");
    if (rows.length === 0 || tree.startsLine(item))
      rows.push({ cells: [], followsBlankLine, shift: 0 });
    rows[rows.length - 1].cells.push({ item, start, end: ruler.widest });
    followsBlankLine = false;
  }
  // Where a call's lines hang under its first argument, moving that one would move them all.
  const [first, second] = [rows.at(0)?.cells, rows.at(1)?.cells];
  if (isCall(frame.kind) && first && second && second[0].start >= (first.at(1)?.start ?? Infinity))
    first.shift();
  return rows;
}

function alignGroup(tree: Tree, group: readonly Row[], { maxGap }: Alignment): void {
  let rows = group;
  for (let at = 1; rows.length > 0; at++) {
    const target =
      rows.reduce((end, row) => Math.max(end, row.cells[at - 1].end + row.shift), 0) + 1;
    rows = rows.filter(({ cells }) => cells.length > at);
    for (const row of rows) {
      const { item, start } = row.cells[at];
      const spaces = Math.max(1, 1 + target - (start + row.shift));
      if (spaces > maxGap) continue;
      setSpacesBefore(tree, item, spaces);
      row.shift += spaces - 1;
    }
  }
}

function setSpacesBefore(tree: Tree, item: Node, spaces: number): void {
  const { text } = tree.gap(item);
  tree.setGap(item, Gap.of(text.slice(0, text.lastIndexOf(",") + 1) + " ".repeat(spaces)));
}
