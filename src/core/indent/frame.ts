import { isForm, Kind, OPENERS } from "../syntax/kind";
import { type Node, NONE } from "../syntax/tree";

/** A form that is being laid out, and how far that has got. */
export class Frame {
  node = NONE;
  kind = Kind.None;
  /** Where the form starts. */
  column = 0;
  /** The column just after its opening bracket or prefix. */
  open = 0;
  /** Counts of the children that are complete. Elements are forms and discards. */
  items = 0;
  elements = 0;
  forms = 0;
  lastForm = NONE;
  /** Where some early children start, once they have. */
  secondItemColumn = 0;
  firstElementColumn = 0;
  secondElementColumn = 0;

  readonly depth: number;
  /** The file's frame is its own parent. */
  readonly parent: Frame;
  private inner: Frame | undefined = undefined;

  private constructor(parent: Frame | undefined) {
    this.parent = parent ?? this;
    this.depth = parent ? parent.depth + 1 : 0;
  }

  static ofFile(root: Node): Frame {
    return new Frame(undefined).reset(root, Kind.File, 0);
  }

  /** The frame of a child. Siblings share one object, so none is allocated for each form. */
  enter(node: Node, kind: Kind, column: number): Frame {
    return (this.inner ??= new Frame(this)).reset(node, kind, column);
  }

  startItem(column: number): void {
    if (this.items === 1) this.secondItemColumn = column;
    if (this.elements === 0) this.firstElementColumn = column;
    else if (this.elements === 1) this.secondElementColumn = column;
  }

  finishItem(item: Node, kind: Kind): void {
    this.items++;
    if (kind !== Kind.Comment) this.elements++;
    if (isForm(kind)) {
      this.forms++;
      this.lastForm = item;
    }
  }

  private reset(node: Node, kind: Kind, column: number): this {
    this.node = node;
    this.kind = kind;
    this.column = column;
    this.open = column + OPENERS[kind].length;
    this.items = this.elements = this.forms = 0;
    this.lastForm = NONE;
    return this;
  }
}

/** Remembers something about each form that is open, so that it is worked out once. */
export class FrameCache<T> {
  private readonly nodes: Node[] = [];
  private readonly values: T[] = [];

  constructor(private readonly compute: (frame: Frame) => T) {}

  get(frame: Frame): T {
    const { depth, node } = frame;
    if (depth < this.nodes.length && this.nodes[depth] === node) return this.values[depth];
    const value = this.compute(frame);
    while (this.nodes.length <= depth) {
      this.nodes.push(NONE);
      this.values.push(value);
    }
    this.nodes[depth] = node;
    return (this.values[depth] = value);
  }
}
