import type { Fault } from "./errors";
import { CLOSERS, isBracketed, Kind, OPENERS } from "./kind";
import { lineStart } from "./lines";
import { Scanner } from "./scanner";

interface Opener {
  readonly kind: Kind;
  readonly offset: number;
  readonly column: number;
  /** Whether its first item is on its line, so that later lines belong to its right. */
  hangs: boolean;
}

/** A line that starts too far left to be inside a bracket that is still open. */
interface Outdent {
  readonly opener: Opener;
  readonly offset: number;
}

/**
 * For a top-level form at `start` that never closes, finds by indentation the bracket whose
 * closer is likely missing, and the offset at which the next top-level form begins.
 */
export function blameUnclosed(source: string, start: number): { fault: Fault; end: number } {
  const scanner = new Scanner(source, start);
  const kind = scanner.next();
  let line = lineStart(source, start);
  const outermost: Opener = { kind, offset: start, column: start - line, hangs: true };
  const open = [outermost];
  let level: Outdent | undefined;
  let further: Outdent | undefined;

  for (let previous = kind; scanner.next() !== Kind.End; previous = scanner.kind) {
    const innermost = open[open.length - 1];
    const gap = source.slice(scanner.gapStart, scanner.start);
    if (/[\r\n]/.test(gap)) {
      line = lineStart(source, scanner.start);
      if (isBracketed(previous)) innermost.hangs = false;
      const column = scanner.start - line;
      if (scanner.kind !== Kind.Comment && scanner.kind !== Kind.Closer) {
        if (column <= outermost.column && startsTopLevelForm(scanner, column)) break;
        if (column <= innermost.column && innermost.hangs && couldBeMissing(open)) {
          const outdent = { opener: innermost, offset: scanner.start };
          if (column === innermost.column) level ??= outdent;
          else further ??= outdent;
        }
      }
    }
    if (isBracketed(scanner.kind)) {
      const { kind, start: offset } = scanner;
      open.push({ kind, offset, column: offset - line, hangs: true });
    } else if (scanner.kind === Kind.Closer && open.length > 1) {
      open.pop();
    }
  }

  // A line level with an open bracket is the surest sign: it was meant as that form's sibling.
  const outdent = level ?? further;
  const fault = outdent
    ? missingCloser(outdent.opener, outdent.offset, "by its indentation, it ends before this")
    : missingCloser(open[open.length - 1], start, "the form around it is still open too");
  return { fault, end: scanner.start };
}

/** Code that was never indented has atoms in the first column too; forms are the safer sign. */
function startsTopLevelForm({ kind }: Scanner, column: number): boolean {
  return column === 0 && kind > Kind.File;
}

/** A bracket that lacks its closer takes those of the brackets around it, so they must be alike. */
function couldBeMissing(open: readonly Opener[]): boolean {
  return open.every(({ kind }) => CLOSERS[kind] === CLOSERS[open[0].kind]);
}

function missingCloser({ kind, offset }: Opener, noteOffset: number, note: string): Fault {
  const message = `this \`${OPENERS[kind]}\` is never closed: a \`${CLOSERS[kind]}\` is missing`;
  if (noteOffset === offset) return { offset, message };
  return { offset, message, note: { offset: noteOffset, message: note } };
}
