import { Frame } from "../indent/frame";
import type { Indenter } from "../indent/indenter";
import { textStart } from "../syntax/characters";
import { lineEnding } from "../syntax/lines";
import type { Tree } from "../syntax/tree";
import { alignColumns, type Alignment } from "./align";
import { TextOutput } from "./output";
import { Printer, type PrintJob } from "./printer";
import type { Measure } from "./width";

export function printTree(
  tree: Tree,
  indenter: Indenter,
  measure: Measure,
  alignment: Alignment,
): string {
  const job: PrintJob = {
    tree,
    indenter,
    measure,
    newline: lineEnding(tree.source),
    align: (node, parent, column) => alignColumns(job, alignment, node, parent, column),
  };
  const output = new TextOutput(tree.source);
  output.copy(0, textStart(tree.source));
  new Printer(job, output).printChildren(Frame.ofFile(tree.root));
  return output.toString();
}
