import type { Edit } from "../editing/edits";
import { CLOSERS, isBracketed, isWrapper, Kind } from "../syntax/kind";
import { firstFaultIn, imbalanceOf, surplusOf, type Token } from "./tokens";

/** One change to the brackets: some tokens go, and some brackets come in their place. */
export interface Change {
  readonly at: number;
  readonly removed: number;
  readonly added: string;
  /** How unusual a slip it would undo. */
  readonly cost: number;
}

/** Most slips are in the run of closers that ends a line. */
const COSTS = {
  atLineEnd: 0,
  insideLine: 3,
  missingOpener: 3,
  /** A closer with a space before it is what is left of `[]` or `{}`. */
  openerOfEmpty: 1,
  extraOpener: 4.5,
  wrongOpener: 4,
  /** A closer that is too much mostly repeats the one before it. */
  loneCloser: 2.5,
  /** A closer that would touch what follows it. */
  glued: 6,
};
const MOST_AT_ONCE = 8;
const KIND_OF: Readonly<Partial<Record<string, Kind>>> = {
  "(": Kind.List,
  "[": Kind.Vector,
  "{": Kind.Map,
};
const OPENER_OF: Readonly<Record<string, string>> = { ")": "(", "]": "[", "}": "{" };

/** Every change that could undo one slip. The slip is no later than the first closer that doesn't fit. */
export function* changesTo(tokens: readonly Token[]): Generator<Change> {
  const fault = firstFaultIn(tokens) ?? -1;
  const most = Math.min(MOST_AT_ONCE, imbalanceOf(tokens));
  const surplus = surplusOf(tokens);
  const open: number[] = [];
  for (let at = 0; at <= fault; at++) {
    const token = tokens.at(at);
    const isGlued = at > 0 && token?.kind !== Kind.Closer && token?.start === tokens[at - 1].end;
    const cost = costAt(tokens, at) + (isGlued ? COSTS.glued : 0);
    const awaited = open
      .slice(-MOST_AT_ONCE)
      .map((opener) => tokens[opener].pair)
      .reverse();
    if (at > 0 && !isWrapper(tokens[at - 1].kind)) {
      for (
        let count = 1;
        count <= Math.min(most, awaited.length) && surplus[awaited[count - 1]] > 0;
        count++
      ) {
        yield { at, removed: 0, added: awaited.slice(0, count).join(""), cost };
      }
    }
    if (!token) break;
    if (token.kind === Kind.Closer) {
      if (surplus[token.pair] < 0 && at > 0 && token.start > tokens[at - 1].end) {
        yield { at, removed: 0, added: OPENER_OF[token.pair], cost: COSTS.openerOfEmpty };
      }
      for (
        let count = 1;
        count <= most && surplus[token.pair] < 0 && tokens.at(at + count - 1)?.kind === Kind.Closer;
        count++
      ) {
        if (count > 1 && tokens[at + count - 1].start > tokens[at + count - 2].end) break;
        const repeats = [at - 1, at + count].some(
          (next) =>
            next >= 0 && tokens.at(next)?.kind === Kind.Closer && tokens[next].pair === token.pair,
        );
        const isLone =
          !repeats && (token.pair !== ")" || tokens[Math.max(0, at - 1)].kind !== Kind.Closer);
        yield {
          at,
          removed: count,
          added: "",
          cost: costAt(tokens, at + count) + (isLone ? COSTS.loneCloser : 0),
        };
      }
      const opener = open.pop();
      if (at === fault && opener !== undefined) yield* swaps(tokens, at, opener, awaited);
    } else {
      for (const [closer, added] of Object.entries(OPENER_OF)) {
        if (surplus[closer] < 0) yield { at, removed: 0, added, cost: COSTS.missingOpener };
      }
      if (isBracketed(token.kind)) open.push(at);
      if (isPlainOpener(token) && surplus[token.pair] > 0) {
        yield { at, removed: 1, added: "", cost: COSTS.extraOpener };
      }
    }
  }
}

/** The closer is of the wrong kind, or some are in the wrong order, or the opener is of the wrong kind. */
function* swaps(
  tokens: readonly Token[],
  at: number,
  opener: number,
  awaited: readonly string[],
): Generator<Change> {
  for (
    let count = 1;
    count <= awaited.length && tokens.at(at + count - 1)?.kind === Kind.Closer;
    count++
  ) {
    if (count > 1 && tokens[at + count - 1].start > tokens[at + count - 2].end) break;
    yield { at, removed: count, added: awaited.slice(0, count).join(""), cost: count - 1 };
  }
  if (isPlainOpener(tokens[opener])) {
    yield { at: opener, removed: 1, added: OPENER_OF[tokens[at].pair], cost: COSTS.wrongOpener };
  }
}

const isPlainOpener = ({ kind, start, end }: Token): boolean =>
  isBracketed(kind) && end - start === 1;

/** By whether nothing but closers stands between this place and the end of its line. */
function costAt(tokens: readonly Token[], from: number): number {
  let at = from;
  while (at < tokens.length && tokens[at].kind === Kind.Closer && !tokens[at].startsLine) at++;
  return at === tokens.length || tokens[at].startsLine ? COSTS.atLineEnd : COSTS.insideLine;
}

/** The change as an edit of the source. A closer hugs what is before it, and an opener what follows. */
export function editOf(tokens: readonly Token[], { at, removed, added }: Change): Edit {
  if (removed > 0) {
    return { start: tokens[at].start, end: tokens[at + removed - 1].end, text: added };
  }
  const start = "([{".includes(added) ? tokens[at].start : tokens[at - 1].end;
  return { start, end: start, text: added };
}

/** The tokens after a change, with the rest of its line in their new columns. Offsets stay the source's. */
export function changed(tokens: readonly Token[], change: Change): Token[] {
  const { at, removed, added } = change;
  const { start, end } = editOf(tokens, change);
  const takesPlace = tokens.at(at)?.start === start;
  const column = takesPlace
    ? tokens[at].column
    : tokens[at - 1].column + start - tokens[at - 1].start;
  const startsLine = takesPlace && tokens[at].startsLine;
  const brackets = Array.from(added, (bracket, index): Token => {
    const kind = KIND_OF[bracket] ?? Kind.Closer;
    return {
      kind,
      start,
      end,
      column: column + index,
      startsLine: startsLine && index === 0,
      pair: CLOSERS[kind] || bracket,
    };
  });
  const result = tokens.toSpliced(at, removed, ...brackets);
  const next = at + brackets.length;
  for (let index = next; index < result.length; index++) {
    const token = result[index];
    if (token.startsLine && token.start > start) break;
    const isFirst = index === at && startsLine;
    result[index] = {
      ...token,
      column: token.column + added.length - (end - start),
      startsLine: isFirst,
    };
  }
  return result;
}
