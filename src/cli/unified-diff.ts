import { libraries } from "../core/libraries";
import { encode } from "../files/encoding";

/** Lines `[oldStart, oldEnd)` become lines `[newStart, newEnd)`, counted from 0. */
interface Change {
  readonly oldStart: number;
  readonly newStart: number;
  oldEnd: number;
  newEnd: number;
}

export interface DiffName {
  readonly path: string;
  /** Whether the path starts at the root of a repository. */
  readonly isFromRoot: boolean;
}

const CONTEXT = 3;
/** Matching lines takes time by the square of this. Beyond it, the lines are paired in order. */
const MAX_EDITS = 2000;
const [LINE_FEED, SPACE, COMMA] = Buffer.from("\n ,");

/** A file's lines, as offsets: a string for each would exhaust the heap on a large file. */
class Lines {
  /** For each line, a hash of all but its whitespace. */
  readonly keys: number[] = [];
  private readonly starts = [0];

  constructor(private readonly bytes: Buffer) {
    let key = 0;
    for (let at = 0; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte > SPACE && byte !== COMMA) key = (key * 31 + byte) & 0x3fffffff;
      if (byte !== LINE_FEED && at + 1 < bytes.length) continue;
      this.keys.push(key);
      this.starts.push(at + 1);
      key = 0;
    }
  }

  get count(): number {
    return this.keys.length;
  }

  text(line: number): string {
    return this.bytes.toString("latin1", this.starts[line], this.starts[line + 1]);
  }

  *shown(sign: string, from: number, to: number): Generator<string> {
    for (let line = from; line < to; line++) {
      const text = this.text(line);
      yield sign + text + (text.endsWith("\n") ? "" : "\n\\ No newline at end of file\n");
    }
  }
}

/**
 * The lines of a unified diff that `git apply` accepts, its header as one. Git compares
 * bytes, so each character of the result stands for a byte.
 */
export function* unifiedDiff(
  { path, isFromRoot }: DiffName,
  before: Buffer,
  after: Buffer,
): Generator<string> {
  const [old, fresh] = [new Lines(before), new Lines(after)];
  const [a, b] = [quoted(`a/${path}`), quoted(`b/${path}`)];
  // Without this line, `git apply` takes the names to start at its working directory.
  const gitLine = isFromRoot ? `diff --git ${a.replace("\t", "")} ${b.replace("\t", "")}\n` : "";
  yield `${gitLine}--- ${a}\n+++ ${b}\n`;
  let hunk: Change[] = [];
  for (const change of changesBetween(old, fresh)) {
    if (hunk.length > 0 && change.oldStart - hunk[hunk.length - 1].oldEnd > 2 * CONTEXT) {
      yield* showHunk(hunk, old, fresh);
      hunk = [];
    }
    hunk.push(change);
  }
  if (hunk.length > 0) yield* showHunk(hunk, old, fresh);
}

function* changesBetween(old: Lines, fresh: Lines): Generator<Change> {
  // Most lines differ only in whitespace. Matching them without it leaves the search little to do.
  const shared = Math.min(old.count, fresh.count);
  const runs = libraries.diff().diffArrays(old.keys, fresh.keys, { maxEditLength: MAX_EDITS }) ?? [
    { added: false, removed: false, count: shared },
    { added: false, removed: true, count: old.count - shared },
    { added: true, removed: false, count: fresh.count - shared },
  ];

  let change: Change | undefined;
  let [oldAt, newAt] = [0, 0];
  for (const { added, removed, count } of runs) {
    for (let left = count; left > 0; left--) {
      if (added || removed || old.text(oldAt) !== fresh.text(newAt)) {
        change ??= { oldStart: oldAt, newStart: newAt, oldEnd: oldAt, newEnd: newAt };
      } else if (change) {
        yield change;
        change = undefined;
      }
      if (!added) oldAt++;
      if (!removed) newAt++;
      if (change) [change.oldEnd, change.newEnd] = [oldAt, newAt];
    }
  }
  if (change) yield change;
}

function* showHunk(changes: readonly Change[], old: Lines, fresh: Lines): Generator<string> {
  const [first, last] = [changes[0], changes[changes.length - 1]];
  const lead = Math.min(CONTEXT, first.oldStart);
  const tail = Math.min(CONTEXT, old.count - last.oldEnd);
  const oldRange = showRange(first.oldStart - lead, last.oldEnd + tail);
  yield `@@ -${oldRange} +${showRange(first.newStart - lead, last.newEnd + tail)} @@\n`;
  let reached = first.oldStart - lead;
  for (const { oldStart, oldEnd, newStart, newEnd } of changes) {
    yield* old.shown(" ", reached, oldStart);
    yield* old.shown("-", oldStart, oldEnd);
    yield* fresh.shown("+", newStart, newEnd);
    reached = oldEnd;
  }
  yield* old.shown(" ", reached, reached + tail);
}

const showRange = (start: number, end: number): string =>
  `${end > start ? start + 1 : start},${end - start}`;

/** As git writes a name in a header. */
function quoted(path: string): string {
  const name = encode(path).toString("latin1");
  const escaped = name.replace(
    /[^ -~\x80-\xff]|["\\]/g,
    (char) => `\\${char.charCodeAt(0).toString(8).padStart(3, "0")}`,
  );
  if (escaped !== name) return `"${escaped}"`;
  return name.includes(" ") ? `${name}\t` : name;
}
