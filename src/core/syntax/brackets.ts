import { CHAR_CLASSES, CharClass, isLineBreak } from "./characters";
import type { Fault } from "./errors";
import { CLOSERS, isBracketed, Kind, OPENERS } from "./kind";
import { MAX_PROBLEMS } from "./limits";
import { Scanner } from "./scanner";
import { blameUnclosed } from "./unclosed";

/** An open bracket, and the chain of those around it. */
interface Open {
  readonly kind: Kind;
  readonly offset: number;
  readonly outer: Open | undefined;
}

/** What a stretch of source came to, and where to read on. */
export interface Verdict {
  readonly faults: Fault[];
  readonly resume: number;
  /** The start of a form in which a string lacks its quote: what looks like code may be text. */
  readonly garbledFrom?: number;
}

/**
 * Explains why the brackets or quotes of a source don't balance, with one fault for each mistake.
 * It stops at a string that lacks its quote, since the rest has to be read afresh.
 */
export function diagnoseBrackets(source: string, from: number): Verdict {
  const faults: Fault[] = [];
  for (let at = from; at < source.length && faults.length <= MAX_PROBLEMS;) {
    const verdict = checkForm(source, at);
    faults.push(...verdict.faults);
    if (verdict.garbledFrom !== undefined) return { ...verdict, faults };
    at = verdict.resume;
  }
  return { faults, resume: source.length };
}

function checkForm(source: string, from: number): Verdict {
  const scanner = new Scanner(source, from);
  const faults: Fault[] = [];
  let open: Open | undefined;
  let start: number | undefined;
  let runaway: number | undefined;
  do {
    const kind = scanner.next();
    start ??= scanner.start;
    if (kind === Kind.UnclosedString || isRunawayString(scanner)) runaway ??= scanner.start;
    if (isBracketed(kind)) {
      open = { kind, offset: scanner.start, outer: open };
    } else if (kind === Kind.Closer && open && closes(scanner, open)) {
      open = open.outer;
    } else if (kind === Kind.Closer || kind === Kind.End || kind === Kind.UnclosedString) {
      if (runaway !== undefined) {
        // The string may be in a later form, which this one swallowed.
        const isSwallowed = open !== undefined && blameUnclosed(source, start).end < runaway;
        return isSwallowed
          ? unclosed(source, start, faults)
          : { ...unclosedString(source, runaway, faults), garbledFrom: start };
      }
      if (kind === Kind.End) return open ? unclosed(source, start, faults) : done(scanner, faults);
      faults.push(wrongCloser(scanner, open));
      open &&= likeliestRepair(scanner, open);
    }
  } while (open && faults.length <= MAX_PROBLEMS);
  return done(scanner, faults);
}

const done = (scanner: Scanner, faults: Fault[]): Verdict => ({ faults, resume: scanner.end });

const closes = (scanner: Scanner, open: Open): boolean =>
  scanner.source[scanner.start] === CLOSERS[open.kind];

/** A string over several lines that runs straight into a word ends at another's opening quote. */
export function isRunawayString(scanner: Scanner): boolean {
  const { kind, source, end, uneven } = scanner;
  if ((kind !== Kind.String && kind !== Kind.Regex) || !uneven || end === source.length) {
    return false;
  }
  const runsIntoWord = (CHAR_CLASSES[source.charCodeAt(end)] & CharClass.EndsSymbol) === 0;
  return runsIntoWord && /[\r\n]/.test(scanner.text);
}

function unclosedString(source: string, offset: number, faults: Fault[]): Verdict {
  const lineWithOpener = /[\r\n][([{]/g;
  lineWithOpener.lastIndex = offset;
  return {
    faults: [...faults, { offset, message: 'this string is never closed: a `"` is missing' }],
    resume: lineWithOpener.exec(source)?.index ?? source.length,
  };
}

function unclosed(source: string, start: number, faults: Fault[]): Verdict {
  const { fault, end } = blameUnclosed(source, start);
  // The forms that it swallowed are checked again, by themselves.
  const own = faults.filter(({ offset }) => offset < end);
  return { faults: own.length > 0 ? own : [fault], resume: end };
}

function wrongCloser(scanner: Scanner, open: Open | undefined): Fault {
  const { start: offset, text } = scanner;
  if (!open) return { offset, message: `unmatched \`${text}\`: no bracket is open here` };
  const opener = OPENERS[open.kind];
  return {
    offset,
    message: `\`${text}\` does not match \`${opener}\`: expected \`${CLOSERS[open.kind]}\``,
    note: { offset: open.offset, message: `the \`${opener}\` is here` },
  };
}

/**
 * A wrong closer is a slip for the right one, comes after some that are missing, or is one too
 * many. Returns what is still open under the reading that best fits the rest of the form.
 */
function likeliestRepair(scanner: Scanner, open: Open): Open | undefined {
  let match = open.outer;
  while (match && !closes(scanner, match)) match = match.outer;
  const repairs = match ? [open.outer, match.outer, open] : [open.outer, open];
  const misfits = repairs.map((repair) => countMisfits(scanner.source, scanner.end, repair));
  return repairs[misfits.indexOf(Math.min(...misfits))];
}

/** Counts the brackets that don't pair up between `from` and the next top-level form. */
function countMisfits(source: string, from: number, repair: Open | undefined): number {
  const scanner = new Scanner(source, from);
  let open = repair;
  let misfits = 0;
  while (scanner.next() !== Kind.End) {
    const { kind, start } = scanner;
    if (isBracketed(kind)) {
      if (isLineBreak(source.charCodeAt(start - 1))) break;
      open = { kind, offset: start, outer: open };
    } else if (kind === Kind.Closer) {
      if (!open || !closes(scanner, open)) misfits++;
      open = open?.outer;
    }
  }
  for (; open; open = open.outer) misfits++;
  return misfits;
}
