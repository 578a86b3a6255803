import { Frame } from "../indent/frame";
import type { Indenter } from "../indent/indenter";
import { textStart } from "../syntax/characters";
import { lineEnding } from "../syntax/lines";
import { Flag, type Node, NONE, type Tree } from "../syntax/tree";
import type { Measure } from "../syntax/width";
import { DIFFERENCE, type Output, TextOutput } from "./output";
import { Printer, type PrintJob } from "./printer";
import { Ruler } from "./tables/ruler";
import { MeasuringPrinter, TablePrinter } from "./tables/table-printer";
import type { Tables } from "./tables/tables";

/** A tree on its way to the printer. */
export interface Draft {
  readonly tree: Tree;
  /** The top-level items. Each is transformed only when it is asked for. */
  readonly items: Iterable<Node>;
  readonly indenter: Indenter;
  readonly measure: Measure;
  /** This is absent if no transform lines up columns. */
  readonly tables?: Tables;
}

export function printText(draft: Draft): string {
  const output = new TextOutput(draft.tree.source);
  print(draft, output);
  return output.toString();
}

export function printsAsSource(draft: Draft): boolean {
  const output = new TextOutput(draft.tree.source, true);
  try {
    print(draft, output);
    return output.isAtEndOfSource;
  } catch (error) {
    if (error === DIFFERENCE) return false;
    throw error;
  }
}

function print(draft: Draft, output: Output): void {
  const { tree, indenter, measure, tables } = draft;
  const { source } = tree;
  const job = { tree, indenter, measure, newline: lineEnding(source) };
  // The rows of a table of top-level forms must all be transformed before the first is printed.
  const items = tree.has(tree.root, Flag.Aligned) ? [...draft.items] : draft.items;
  const printer = tables ? tablePrinter(job, output, tables) : new Printer(job, output);
  const file = Frame.ofFile(tree.root);
  output.copy(0, textStart(source));
  for (const item of items) {
    printer.printGap(tree.gap(item), file, item);
    printer.printItem(item, file);
  }
  printer.printGap(tree.closingGap(tree.root), file, NONE);
}

function tablePrinter(job: PrintJob, output: Output, tables: Tables): Printer {
  const { tree, measure } = job;
  const { widensFirstRow, countsComments } = tables.settings;
  const printer = widensFirstRow
    ? new MeasuringPrinter(job, new Ruler(tree.source, measure, countsComments, 0, output), tables)
    : new TablePrinter(job, output, tables);
  printer.padTablesOf(tree.root);
  return printer;
}
