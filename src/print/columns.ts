import { Gap } from "../syntax/gap";
import type { Node, Tree } from "../syntax/tree";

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
}

export interface Cell {
  readonly item: Node;
  readonly start: number;
  /** The furthest column of any of its lines, and of a comma that hugs it. */
  readonly end: number;
}

export interface Row {
  readonly cells: Cell[];
  readonly followsBlankLine: boolean;
  /** Whether it starts at the opening bracket. */
  readonly isFirst: boolean;
}

/** Pads gaps, each of one space so far, so that the nth items of the rows start in one column. */
export function alignRows(tree: Tree, rows: readonly Row[], settings: Alignment): void {
  let group: Row[] = [];
  for (const row of rows) {
    if (row.followsBlankLine && settings.blankLinesSeparate) {
      alignGroup(tree, group, settings.maxGap);
      group = [];
    }
    if (
      row.cells.length > 1 ||
      settings.countsLoneItems ||
      (row.isFirst && settings.widensFirstRow)
    ) {
      group.push(row);
    }
  }
  alignGroup(tree, group, settings.maxGap);
}

function alignGroup(tree: Tree, group: readonly Row[], maxGap: number): void {
  let rows = group.map(({ cells }) => ({ cells, shift: 0 }));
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

export function setSpacesBefore(tree: Tree, item: Node, spaces: number): void {
  const { text } = tree.gap(item);
  tree.setGap(item, Gap.of(text.slice(0, text.lastIndexOf(",") + 1) + " ".repeat(spaces)));
}
