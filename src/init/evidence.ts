import { Frame } from "../core/indent/frame";
import type { Indenter } from "../core/indent/indenter";
import { nthForm } from "../core/syntax/forms";
import type { Gap } from "../core/syntax/gap";
import { CLOSERS, isAtom, isCall, Kind, OPENERS } from "../core/syntax/kind";
import { Flag, type Node, NONE, type Tree } from "../core/syntax/tree";
import { columnAfter, type Measure } from "../core/syntax/width";

/** One list of several lines, and for each indenter how many of them it would move. */
export interface Use {
  readonly list: Node;
  readonly misses: readonly number[];
  /** The list that it stands in, or `NONE`. */
  readonly holder: Node;
  /** How the author indented it. A method is a body that starts with parameters. */
  readonly shape: "hanging" | "body" | "method";
}

/** Walks code as its author laid it out, and asks some indenters where each line should start. */
export class Witness {
  private column = 0;
  private line = 0;

  constructor(
    private readonly tree: Tree,
    private readonly indenters: readonly Indenter[],
    private readonly measure: Measure,
    private readonly found: (use: Use) => void,
  ) {}

  run(): void {
    this.visitItems(Frame.ofFile(this.tree.root));
  }

  private visitItems(frame: Frame): void {
    const { tree } = this;
    let misses: number[] | undefined;
    let isBody = true;
    for (let item = tree.first(frame.node); item !== NONE; item = tree.next(item)) {
      const kind = tree.kind(item);
      this.pass(tree.gap(item));
      const { column, line } = this;
      const isEvidence =
        tree.startsLine(item) &&
        isCall(frame.kind) &&
        kind !== Kind.Comment &&
        !tree.has(item, Flag.FrozenGap);
      const isMissed = isEvidence
        ? this.indenters.map((it) => it.column(frame, item) !== column)
        : undefined;
      frame.startItem(column);
      this.visit(item, kind, frame);
      frame.finishItem(item, kind);
      if (!isMissed) continue;
      isBody &&= column === frame.open + 1;
      // An item that moves takes all of its lines along.
      const lines = this.line - line + 1;
      misses = isMissed.map((missed, at) => (misses?.[at] ?? 0) + (missed ? lines : 0));
    }
    if (!misses) return;
    const hasParameters = tree.kind(nthForm(tree, frame.node, 1)) === Kind.Vector;
    const shape = !isBody ? "hanging" : hasParameters ? "method" : "body";
    const holder = isCall(frame.parent.kind) ? frame.parent.node : NONE;
    this.found({ list: frame.node, misses, holder, shape });
  }

  private visit(item: Node, kind: Kind, parent: Frame): void {
    const { tree } = this;
    if (!isAtom(kind) && !tree.has(item, Flag.Ignored | Flag.Plain)) {
      const frame = parent.enter(item, kind, this.column);
      this.column += OPENERS[kind].length;
      this.visitItems(frame);
      this.pass(tree.closingGap(item));
      this.column += CLOSERS[kind].length;
    } else if (tree.has(item, Flag.Uneven | Flag.Ignored)) {
      this.column = columnAfter(tree.text(item), this.column, this.measure);
    } else {
      this.column += tree.end(item) - tree.start(item);
    }
  }

  private pass({ text, breaks, throughLastBreak }: Gap): void {
    this.column = (breaks > 0 ? -throughLastBreak.length : this.column) + text.length;
    this.line += breaks;
  }
}
