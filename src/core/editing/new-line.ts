import type { Formatter } from "../format";
import { Frame } from "../indent/frame";
import { KEEP } from "../indent/indenter";
import { Scope } from "../namespace/scope";
import { markIgnored } from "../syntax/ignore";
import { isAtom, Kind } from "../syntax/kind";
import { lineStart } from "../syntax/lines";
import { otherReaderOf } from "../syntax/other-readers";
import { Reader } from "../syntax/reader";
import { Flag, type Node, NONE } from "../syntax/tree";

/**
 * The indentation of the line that starts at `offset`, judged by the text above it as that stands.
 * Brackets may still be open. Gives nothing inside a string, or code that is left alone.
 */
export function indentationAt(
  { style, markers }: Formatter,
  source: string,
  offset: number,
): number | undefined {
  if (otherReaderOf(source) !== undefined) return undefined;
  const text = `${source.slice(0, offset)}placeholder`;
  const tree = new Reader(text).readFile();
  if (!markIgnored(tree, { markers })) return undefined;
  const columnOf = (node: Node): number =>
    style.measure(text.slice(lineStart(text, tree.start(node)), tree.start(node)));

  // The placeholder is the last thing in the text, so it is reached through last children.
  let frame = Frame.ofFile(tree.root);
  for (let item = tree.first(tree.root); item !== NONE;) {
    const kind = tree.kind(item);
    if (kind === Kind.Symbol && tree.start(item) === offset) {
      if (tree.has(item, Flag.FrozenGap)) return undefined;
      const column = style
        .indenter(tree, new Scope(tree, style.scopeOverrides))
        .column(frame, item);
      return column === KEEP ? undefined : column;
    }
    if (frame.elements < 2) frame.startItem(columnOf(item));
    if (tree.next(item) !== NONE) {
      frame.finishItem(item, kind);
      item = tree.next(item);
    } else if (isAtom(kind) || tree.has(item, Flag.Ignored)) {
      break;
    } else {
      frame = frame.enter(item, kind, columnOf(item));
      item = tree.first(item);
    }
  }
  return undefined;
}
