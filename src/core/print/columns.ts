import { Gap } from "../syntax/gap";
import { Kind } from "../syntax/kind";
import type { Node, Tree } from "../syntax/tree";
import { refuseIfResultTooLarge } from "./bounded-text";

export interface Alignment {
  /** An item alone on its line counts toward its column's width. */
  readonly countsLoneItems: boolean;
  readonly blankLinesSeparate: boolean;
  /** An item that would need more spaces before it gets one. */
  readonly maxGap: number;
  /**
   * Measures the first row as weavejester/cljfmt does: it counts even if it has one item, and as
   * no narrower than a form of several lines that ends before it on its line.
   */
  readonly widensFirstRow: boolean;
  /** Not if comments are lined up too: each would then push the other further right. */
  readonly countsComments: boolean;
}

/** The items of a collection, line by line. Flat arrays keep a huge map within the heap. */
export class Grid {
  private readonly items: Node[] = [];
  private readonly starts: number[] = [];
  /** For each item, the furthest column of any of its lines, and of a comma that hugs it. */
  private readonly ends: number[] = [];
  /** For each row, the index of its first item. */
  private readonly rows: number[] = [];
  private readonly rowsAfterBlankLines: number[] = [];

  constructor(
    private readonly tree: Tree,
    private readonly settings: Alignment,
  ) {}

  add(item: Node, start: number, end: number): void {
    if (this.tree.gap(item).breaks > 1) this.rowsAfterBlankLines.push(this.rows.length);
    if (this.tree.kind(item) === Kind.Comment) return;
    if (this.rows.length === 0 || this.tree.startsLine(item)) this.rows.push(this.items.length);
    this.items.push(item);
    this.starts.push(start);
    this.ends.push(end);
  }

  /** Where a call's lines hang under its first argument, moving that one would move them all. */
  leaveOutHeadIfHanging(): void {
    const { rows, starts } = this;
    if (rows.length > 1 && rows[1] > 1 && starts[rows[1]] >= starts[1]) rows[0] = 1;
  }

  /** Pads gaps, each of one space so far, so that the nth items of the rows start in one column. */
  align(): void {
    const limits = this.settings.blankLinesSeparate ? this.rowsAfterBlankLines : [];
    const shifts = new Int32Array(this.rows.length);
    let from = 0;
    for (const to of [...limits, this.rows.length]) {
      const group = Array.from({ length: to - from }, (_, at) => from + at);
      this.alignRows(
        group.filter((row) => this.counts(row)),
        shifts,
      );
      from = to;
    }
  }

  private lengthOf(row: number): number {
    return (this.rows.at(row + 1) ?? this.items.length) - this.rows[row];
  }

  private counts(row: number): boolean {
    const { countsLoneItems, widensFirstRow } = this.settings;
    const startsAtOpener = row === 0 && !this.tree.startsLine(this.items[0]);
    return this.lengthOf(row) > 1 || countsLoneItems || (widensFirstRow && startsAtOpener);
  }

  /** `shifts` holds how far right the padding so far has moved the rest of each row. */
  private alignRows(group: readonly number[], shifts: Int32Array): void {
    let rows = group;
    let padding = 0;
    for (let column = 1; rows.length > 0; column++) {
      const endBefore = (row: number): number =>
        this.ends[this.rows[row] + column - 1] + shifts[row];
      const target = rows.reduce((end, row) => Math.max(end, endBefore(row)), 0) + 1;
      rows = rows.filter((row) => this.lengthOf(row) > column);
      for (const row of rows) {
        const cell = this.rows[row] + column;
        const spaces = Math.max(1, 1 + target - (this.starts[cell] + shifts[row]));
        if (spaces > this.settings.maxGap) continue;
        refuseIfResultTooLarge((padding += spaces));
        setSpacesBefore(this.tree, this.items[cell], spaces);
        shifts[row] += spaces - 1;
      }
    }
  }
}

export function setSpacesBefore(tree: Tree, item: Node, spaces: number): void {
  const { text } = tree.gap(item);
  tree.setGap(item, Gap.of(text.slice(0, text.lastIndexOf(",") + 1) + " ".repeat(spaces)));
}
