import { Gap, NO_GAP, NO_GAP_ID, SPACE_ID, UNUSUAL, USUAL_GAPS } from "./gap";
import type { Int } from "./int";
import { Kind } from "./kind";
import { MAX_SIZE } from "./limits";

/** A node of a `Tree` is a row number, which has a meaning only in that tree. */
export type Node = Int & { readonly brand: "Node" };

/**
 * Stands for no node. It has no children or siblings, so look-ups can be chained without checks.
 */
export const NONE = 0 as Node;

/** Flags that one stage of the pipeline sets on a node, for a later stage to read. */
export enum Flag {
  /**
   * An atom whose display width may differ from its length, because of line breaks or non-ASCII
   * text.
   */
  Uneven = 1 << 8,
  /** The node was made or changed by a transform, so its offsets don't give its text. */
  Edited = 1 << 9,
  /** The node is printed exactly as it stands in the source. */
  Ignored = 1 << 10,
  /** A docstring, whose later lines are indented to match its opening quote. */
  Docstring = 1 << 11,
  /** A collection whose columns are to be lined up. */
  Aligned = 1 << 12,
  /** A transform wants a line break before the node, whatever the layout. */
  PinnedBreak = 1 << 13,
  /** A collection in which blank lines are allowed. */
  KeepsBlankLines = 1 << 14,
  /** The node is on a line that is too long, so the `:wrap` layout may start a new line at it. */
  Breakable = 1 << 15,
  /** A top-level item that contains a `Breakable` node. */
  NeedsLayout = 1 << 16,
  /** A discard, such as `#_:cljfmt/ignore`, that asks for the next form to be ignored. */
  IgnoreMarker = 1 << 17,
  /** The gap before the node is in a region where formatting is off, and can't be changed. */
  FrozenGap = 1 << 18,
  FrozenClosingGap = 1 << 19,
  /**
   * The comment that switches formatting off, which keeps the indentation that it has in the
   * source.
   */
  KeepsIndentation = 1 << 20,
  /** A form that contains a region where formatting is off. */
  HoldsRegion = 1 << 21,
  /**
   * The node is ASCII on one line, with single spaces and no comment, and hasn't been edited since
   * it was read. Most code is in such forms. They print as their source, so a stage need not look
   * inside them.
   */
  Plain = 1 << 22,
  /** A collection whose items have been reordered. */
  Sorted = 1 << 23,
  /** A comment line that is indented like code, even in a style that doesn't move comments. */
  MovesWithCode = 1 << 24,
  /** An item in a row of a table, before which a layout must not start a line. */
  NoBreak = 1 << 25,
  /** The last cell of a table's row, which moves to a new line only if it can't fit otherwise. */
  HeldBeside = 1 << 26,
}

enum Field {
  KindAndFlags,
  Start,
  End,
  Gap,
  ClosingGap,
  First,
  Next,
  Parent,
  Count,
}

/**
 * A row has eight fields. It is indexed by shifts, which tell the native build's compiler that the
 * index is an integer.
 */
enum Bits {
  Row = 3,
  Kind = 0xff,
}
const LARGEST_SPARE = 1 << 22;

// A released tree's storage is reused, since allocating it costs as much as reading a file.
let spareCells: Int32Array | undefined;

/**
 * A lossless syntax tree. Nodes hold offsets into the source, and each has the gap before it.
 *
 * They are rows of one typed array rather than objects: a 64 MiB file can have 30 million, which
 * as objects would exhaust the heap.
 */
export class Tree {
  readonly root: Node;
  /** The number that the next new node will get. */
  size: Int = 1;
  /** Numbers such as `## Inf` are listed here, so that a transform need not search for them. */
  readonly unevenNumbers: Node[] = [];
  #cells: Int32Array;
  private readonly editedTexts = new Map<Node, string>();
  private readonly unusualGaps: Gap[] = [];
  private readonly unusualGapIds = new Map<string, number>();

  constructor(readonly source: string) {
    const cellCount = ((Math.min(source.length, MAX_SIZE) >> 1) + 64) * Field.Count;
    this.#cells =
      spareCells && spareCells.length >= cellCount ? spareCells : new Int32Array(cellCount);
    spareCells = undefined;
    this.root = this.append(NONE, NONE, Kind.File, 0, source.length | 0, NO_GAP_ID);
  }

  /** Lets the next tree reuse this tree's storage. This tree must not be used again. */
  release(): void {
    if (this.#cells.length > LARGEST_SPARE) return;
    this.#cells.fill(0, 0, this.size << Bits.Row);
    spareCells = this.#cells;
  }

  kind(node: Node): Kind {
    return this.#cells[(node << Bits.Row) | Field.KindAndFlags] & Bits.Kind;
  }

  start(node: Node): Int {
    return this.#cells[(node << Bits.Row) | Field.Start] | 0;
  }

  end(node: Node): Int {
    return this.#cells[(node << Bits.Row) | Field.End] | 0;
  }

  first(node: Node): Node {
    return (this.#cells[(node << Bits.Row) | Field.First] | 0) as Node;
  }

  next(node: Node): Node {
    return (this.#cells[(node << Bits.Row) | Field.Next] | 0) as Node;
  }

  parent(node: Node): Node {
    return (this.#cells[(node << Bits.Row) | Field.Parent] | 0) as Node;
  }

  /** The whitespace before the node. */
  gap(node: Node): Gap {
    return this.gapWithId(this.gapId(node));
  }

  gapId(node: Node): Int {
    return this.#cells[(node << Bits.Row) | Field.Gap] | 0;
  }

  closingGapId(node: Node): Int {
    return this.#cells[(node << Bits.Row) | Field.ClosingGap] | 0;
  }

  /** The whitespace before the node's closing bracket, or at the end of the file. */
  closingGap(node: Node): Gap {
    return this.gapWithId(this.closingGapId(node));
  }

  startsLine(node: Node): boolean {
    return this.gap(node).breaks > 0;
  }

  /** Whether the node has any of the flags. */
  has(node: Node, flags: Flag): boolean {
    return (this.#cells[(node << Bits.Row) | Field.KindAndFlags] & flags) !== 0;
  }

  /** An atom's text, or a form's text as it stands in the source. */
  text(node: Node): string {
    const edited = this.has(node, Flag.Edited) ? this.editedTexts.get(node) : undefined;
    return edited ?? this.source.slice(this.start(node), this.end(node));
  }

  /** Whether the node's text equals `text`. The node's text is not copied for the comparison. */
  hasText(node: Node, text: string): boolean {
    if (this.has(node, Flag.Edited)) return this.text(node) === text;
    const start = this.start(node);
    return this.end(node) - start === text.length && this.source.startsWith(text, start);
  }

  children(node: Node): Node[] {
    const children: Node[] = [];
    for (let child = this.first(node); child !== NONE; child = this.next(child)) {
      children.push(child);
    }
    return children;
  }

  mark(node: Node, flag: Flag): void {
    this.#cells[(node << Bits.Row) | Field.KindAndFlags] |= flag;
    if ((flag & (Flag.Edited | Flag.Aligned)) !== 0) this.touch(node);
  }

  /** Notes that the node, and so each form around it, may no longer print as its source. */
  private touch(node: Node): void {
    for (let at = node; this.has(at, Flag.Plain); at = this.parent(at)) this.unmark(at, Flag.Plain);
  }

  unmark(node: Node, flag: Flag): void {
    this.#cells[(node << Bits.Row) | Field.KindAndFlags] &= ~flag;
  }

  /** Changes a form's brackets or prefix. */
  setKind(node: Node, kind: Kind): void {
    const cell = (node << Bits.Row) | Field.KindAndFlags;
    this.#cells[cell] = (this.#cells[cell] & ~Bits.Kind) | kind;
    this.mark(node, Flag.Edited);
  }

  setEnd(node: Node, end: number): void {
    this.#cells[(node << Bits.Row) | Field.End] = end;
  }

  setGap(node: Node, gap: Gap): void {
    this.setGapId(node, this.idOf(gap));
  }

  setGapId(node: Node, id: number): void {
    if (id === this.gapId(node) || this.has(node, Flag.FrozenGap)) return;
    this.#cells[(node << Bits.Row) | Field.Gap] = id;
    this.touch(this.parent(node));
  }

  setClosingGapId(node: Node, id: number): void {
    if (id === this.closingGapId(node) || this.has(node, Flag.FrozenClosingGap)) return;
    this.#cells[(node << Bits.Row) | Field.ClosingGap] = id;
    this.touch(node);
  }

  /**
   * Makes the whitespace from `start` to the node print byte for byte, and blocks changes to it.
   */
  freezeGap(node: Node, start: number): void {
    this.setGap(node, Gap.verbatim(this.source.slice(start, this.start(node))));
    this.mark(node, Flag.FrozenGap);
  }

  freezeClosingGap(node: Node, start: number, end: number): void {
    this.setClosingGap(node, Gap.verbatim(this.source.slice(start, end)));
    this.mark(node, Flag.FrozenClosingGap);
  }

  /** Starts a line at the node, under every layout. */
  pinBreakBefore(node: Node): void {
    this.setGap(node, this.gap(node).broken());
    this.mark(node, Flag.PinnedBreak);
  }

  setClosingGap(node: Node, gap: Gap): void {
    this.setClosingGapId(node, this.idOf(gap));
  }

  /** Makes `child` follow `previous` in `parent`, or come first if `previous` is `NONE`. */
  private link(parent: Node, previous: Node, child: Node): void {
    if (previous === NONE) this.#cells[(parent << Bits.Row) | Field.First] = child;
    else this.#cells[(previous << Bits.Row) | Field.Next] = child;
    if (child !== NONE) this.#cells[(child << Bits.Row) | Field.Parent] = parent;
  }

  setChildren(parent: Node, children: readonly Node[]): void {
    this.touch(parent);
    let previous = NONE;
    for (const child of children) {
      this.link(parent, previous, child);
      previous = child;
    }
    this.link(parent, previous, NONE);
  }

  /**
   * Adds a node for a stretch of the source. It follows `previous` in `parent`, or comes first if
   * `previous` is `NONE`. Its row starts as zeros, so it has no children and no next sibling yet.
   */
  append(parent: Node, previous: Node, kindAndFlags: Int, start: Int, end: Int, gapId: Int): Node {
    const node = this.size as Node;
    const row = node << Bits.Row;
    if (row >= this.#cells.length) this.grow();
    const cells = this.#cells;
    cells[row | Field.KindAndFlags] = kindAndFlags;
    cells[row | Field.Start] = start;
    cells[row | Field.End] = end;
    cells[row | Field.Gap] = gapId;
    cells[row | Field.Parent] = parent;
    if (previous !== NONE) cells[(previous << Bits.Row) | Field.Next] = node;
    else if (parent !== NONE) cells[(parent << Bits.Row) | Field.First] = node;
    this.size = (node + 1) | 0;
    return node;
  }

  /** Creates an atom, with a space before it. */
  createAtom(kind: Kind, text: string): Node {
    const atom = this.create(kind);
    this.setText(atom, text);
    return atom;
  }

  setText(atom: Node, text: string): void {
    this.mark(atom, Flag.Edited | Flag.Uneven);
    this.editedTexts.set(atom, text);
  }

  /** Creates a collection, with a space before it and none after its opening bracket. */
  createCollection(kind: Kind, children: readonly Node[]): Node {
    const collection = this.create(kind);
    this.mark(collection, Flag.Edited);
    this.setChildren(collection, children);
    if (children.length > 0) this.setGap(children[0], NO_GAP);
    return collection;
  }

  /** The id under which this tree stores a gap. */
  idOf(gap: Gap): number {
    if (gap.id !== UNUSUAL) return gap.id;
    const key = gap.verbatim === undefined ? gap.text : `verbatim${gap.verbatim}`;
    let id = this.unusualGapIds.get(key);
    if (id === undefined) {
      id = USUAL_GAPS + this.unusualGaps.push(gap) - 1;
      this.unusualGapIds.set(key, id);
    }
    return id;
  }

  gapWithId(id: number): Gap {
    return id < USUAL_GAPS ? Gap.usual(id) : this.unusualGaps[id - USUAL_GAPS];
  }

  private create(kind: Kind): Node {
    return this.append(NONE, NONE, kind | 0, 0, 0, SPACE_ID);
  }

  private grow(): void {
    const larger = new Int32Array(Math.ceil(this.size * 1.5) * Field.Count);
    larger.set(this.#cells);
    this.#cells = larger;
  }
}
