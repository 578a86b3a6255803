import { isRunawayString } from "../syntax/brackets";
import { textStart } from "../syntax/characters";
import { CLOSERS, isBracketed, Kind } from "../syntax/kind";
import { Scanner } from "../syntax/scanner";
import { lastLineStart, TAB_WIDTH } from "../syntax/width";

/** A token other than a comment, and where it stands. */
export interface Token {
  readonly kind: Kind;
  readonly start: number;
  readonly end: number;
  readonly column: number;
  readonly startsLine: boolean;
  /** For an opener or a closer, the closing bracket of its pair. */
  readonly pair: string;
}

/** Nothing if a string lacks its quote: what looks like a bracket may then be text. */
export function tokensOf(source: string): Token[] | undefined {
  const tokens: Token[] = [];
  const scanner = new Scanner(source);
  let [line, reached] = [textStart(source), 0];
  while (scanner.next() !== Kind.End) {
    const { kind, start, end } = scanner;
    if (kind === Kind.UnclosedString || isRunawayString(scanner)) return undefined;
    if (kind === Kind.Comment) continue;
    const afterBreak = lastLineStart(source.slice(reached, start));
    const startsLine = tokens.length === 0 || reached + afterBreak > tokens[tokens.length - 1].end;
    if (afterBreak > 0) line = reached + afterBreak;
    // A tab stands for several spaces, as if the line started that much sooner.
    if (startsLine) line -= (source.slice(line, start).split("\t").length - 1) * (TAB_WIDTH - 1);
    const pair = kind === Kind.Closer ? source[start] : CLOSERS[kind];
    tokens.push({ kind, start, end, column: start - line, startsLine, pair });
    reached = start;
  }
  return tokens;
}

/** For each kind of bracket, by its closer, how many more openers there are than closers. */
export function surplusOf(tokens: readonly Token[]): Record<string, number> {
  const surplus: Record<string, number> = { ")": 0, "]": 0, "}": 0 };
  for (const { kind, pair } of tokens) {
    if (pair !== "") surplus[pair] += kind === Kind.Closer ? -1 : 1;
  }
  return surplus;
}

/** How many brackets would have to come or go for each kind to have as many closers as openers. */
export const imbalanceOf = (tokens: readonly Token[]): number =>
  Object.values(surplusOf(tokens)).reduce((sum, count) => sum + Math.abs(count), 0);

/** The index of the first closer that doesn't fit; the number of tokens if some stay open; else nothing. */
export function firstFaultIn(tokens: readonly Token[]): number | undefined {
  const open: string[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const { kind, pair } = tokens[at];
    if (kind === Kind.Closer && open.pop() !== pair) return at;
    if (isBracketed(kind)) open.push(pair);
  }
  return open.length > 0 ? tokens.length : undefined;
}
