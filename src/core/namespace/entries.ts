import { sideComments } from "../syntax/comments";
import { plainText } from "../syntax/forms";
import { NO_GAP } from "../syntax/gap";
import { isForm, Kind } from "../syntax/kind";
import { Flag, type Node, NONE, type Tree } from "../syntax/tree";

/** A lib, class or flag in a clause, with what must move when it does. */
export interface Entry {
  /** The comments above it, and its markers. */
  readonly above: readonly Node[];
  readonly form: Node;
  /** The comment beside it, and the lines that go on from that. */
  readonly beside: readonly Node[];
}

export interface ClauseParts {
  /** The keyword, and a comment beside it. */
  readonly heading: readonly Node[];
  readonly entries: readonly Entry[];
  /** The comments after the last entry. */
  readonly trailing: readonly Node[];
}

const LINTER_MARKER = /^#_(?:\{(?:.* )?)?:(?:clj-kondo|clojure-lsp|splint)\//s;

/** A discard that says something of the next form, to us or to a linter. */
export function isMarker(tree: Tree, item: Node): boolean {
  if (tree.kind(item) !== Kind.Discard) return false;
  return tree.has(item, Flag.IgnoreMarker) || LINTER_MARKER.test(plainText(tree, item));
}

export function partsOf(tree: Tree, clause: Node): ClauseParts {
  const heading = [tree.first(clause), ...sideComments(tree, tree.first(clause))];
  const entries: Entry[] = [];
  let above: Node[] = [];
  let marked = false;
  for (let item = tree.next(heading[heading.length - 1]); item !== NONE; item = tree.next(item)) {
    const kind = tree.kind(item);
    marked = !isForm(kind) && (marked || isMarker(tree, item));
    if (marked || kind === Kind.Comment) {
      above.push(item);
      continue;
    }
    const beside = sideComments(tree, item);
    entries.push({ above, form: item, beside });
    above = [];
    item = beside.at(-1) ?? item;
  }
  return { heading, entries, trailing: above };
}

export const itemsOf = ({ above, form, beside }: Entry): Node[] => [...above, form, ...beside];

export function setParts(tree: Tree, clause: Node, parts: ClauseParts): void {
  tree.setChildren(clause, [
    ...parts.heading,
    ...parts.entries.flatMap(itemsOf),
    ...parts.trailing,
  ]);
}

/** Rebuilds a clause with one entry to a line. The first starts a line if the old first did. */
export function setPartsOneToALine(tree: Tree, clause: Node, parts: ClauseParts): void {
  const oldFirst = tree.next(parts.heading[parts.heading.length - 1]);
  const hangs = oldFirst !== NONE && !tree.startsLine(oldFirst);
  const wasPinned = tree.has(oldFirst, Flag.PinnedBreak);
  const hangingGap = tree.gap(oldFirst).joined();
  const startLine = (item: Node): void => {
    // A style may keep the indentation that a comment has.
    const { breaks, afterIndentation } = tree.gap(item);
    if (breaks !== 1 || afterIndentation !== "" || tree.kind(item) !== Kind.Comment) {
      tree.setGap(item, NO_GAP);
    }
    tree.pinBreakBefore(item);
  };
  for (const { above, form } of parts.entries) {
    for (const [at, item] of [...above, form].entries()) {
      // What follows a marker keeps its place beside or below it.
      if (at === 0 || tree.kind(above[at - 1]) === Kind.Comment) startLine(item);
    }
  }
  parts.trailing.forEach(startLine);
  setParts(tree, clause, parts);
  tree.setClosingGap(clause, NO_GAP);

  const first = parts.entries.length > 0 ? itemsOf(parts.entries[0])[0] : NONE;
  if (first === NONE || tree.kind(first) === Kind.Comment) return;
  if (hangs) tree.setGap(first, hangingGap);
  // A break there that is only the author's is the layout's to choose afresh.
  if (hangs || (!wasPinned && oldFirst !== NONE)) tree.unmark(first, Flag.PinnedBreak);
}

export function sortedBy(
  entries: readonly Entry[],
  keyOf: (entry: Entry) => string | undefined,
): Entry[] {
  const keyed = entries.map((entry) => ({ entry, key: keyOf(entry) }));
  return keyed.sort((a, b) => compareKeys(a.key, b.key)).map(({ entry }) => entry);
}

/** By code unit, with missing keys last. */
function compareKeys(a: string | undefined, b: string | undefined): number {
  if (a === b) return 0;
  return b === undefined || (a !== undefined && a < b) ? -1 : 1;
}
