// How badly some brackets fit the indentation, in any style. Costs are about the natural logarithm
// of how much rarer a thing is in sound code than the usual.
import { isBracketed, isCall, isWrapper, Kind, OPENERS } from "../syntax/kind";
import type { Token } from "./tokens";

const COSTS = {
  /** A line that starts at or left of the bracket that it is in. */
  outside: 7,
  /** The same, in a form that is indented from its line, as after a bracket that ends one. */
  outsideBlock: 2,
  /** A line that starts to the right of the bracket of a form that has ended. */
  insideSibling: 5,
  /** A line that is in a usual column of its form, but not in that of the line before it. */
  uneven: 1.5,
  adrift: 3,
  /** Anything that follows the top-level form. */
  afterForm: 8,
  unpairedBracket: 5,
};

/** A bracket that is open. */
interface Open {
  readonly opener: Token;
  /** The columns of its items that don't start a line. */
  readonly columns: number[];
  /** The column of its last item that started a line. */
  line: number | undefined;
  /** The opener of its last item, if that is a collection. */
  sibling: Token | undefined;
}

/** `onMisfit` hears of each token that is far from where its brackets would have it. */
export function indentationCost(tokens: readonly Token[], onMisfit?: (at: number) => void): number {
  const open: Open[] = [];
  let cost = 0;
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    if (token.kind === Kind.Closer) {
      if (open.pop()?.opener.pair !== token.pair) cost += COSTS.unpairedBracket;
      continue;
    }
    const before = cost;
    const around = open.at(-1);
    const isItem = at === 0 || !isWrapper(tokens[at - 1].kind);
    if (!around) {
      // A form in the first column whose opener was lost has been taken for part of this one.
      const isNextForm = token.column === 0 && isBracketed(token.kind);
      if (isItem && at > 0 && !isNextForm) cost += COSTS.afterForm;
    } else if (token.startsLine) {
      // As in a `(comment` whose forms start in the first column.
      if (token.column > 0 || open.length > 1) cost += costOfLine(token.column, around);
      around.line = token.column;
    } else if (isItem) around.columns.push(token.column);
    if (cost - before >= COSTS.insideSibling) onMisfit?.(at);
    if (around) around.sibling = isBracketed(token.kind) ? token : undefined;
    if (isBracketed(token.kind)) {
      open.push({ opener: token, columns: [], line: undefined, sibling: undefined });
    }
  }
  return cost + open.length * COSTS.unpairedBracket;
}

function costOfLine(column: number, { opener, columns, line, sibling }: Open): number {
  if (column <= opener.column) {
    if (column === line) return 1;
    return columns.length === 0 || (line !== undefined && line <= opener.column)
      ? COSTS.outsideBlock
      : COSTS.outside;
  }
  if (column === line) return 0;
  const inside = opener.column + OPENERS[opener.kind].length;
  const isUsual =
    column === inside || (column === inside + 1 && isCall(opener.kind)) || columns.includes(column);
  if (sibling && column > sibling.column) return COSTS.insideSibling;
  if (isUsual) return line === undefined ? 0 : COSTS.uneven;
  return COSTS.adrift;
}
