import { Frame } from "../indent/frame";
import type { Indenter } from "../indent/indenter";
import { textStart } from "../syntax/characters";
import { lineEnding } from "../syntax/lines";
import type { Tree } from "../syntax/tree";
import { AligningPrinter } from "./aligning-printer";
import type { Alignment } from "./columns";
import { TextOutput } from "./output";
import { Printer } from "./printer";
import { Ruler } from "./ruler";
import type { Measure } from "./width";

/** Without an alignment, no collection may be marked for one. */
export function printTree(
  tree: Tree,
  indenter: Indenter,
  measure: Measure,
  alignment?: Alignment,
): string {
  const { source } = tree;
  const job = { tree, indenter, measure, newline: lineEnding(source) };
  const output = new TextOutput(source);
  const printer = alignment
    ? new AligningPrinter(job, new Ruler(source, measure, 0, output), alignment)
    : new Printer(job, output);
  output.copy(0, textStart(source));
  printer.printChildren(Frame.ofFile(tree.root));
  return output.toString();
}
