import { libraries } from "../core/libraries";

/** Lines `[oldStart, oldEnd)` become lines `[newStart, newEnd)`, counted from 0. */
export interface LineChange {
  readonly oldStart: number;
  readonly newStart: number;
  oldEnd: number;
  newEnd: number;
}

/** Matching lines takes time by the square of this. Beyond it, the lines are paired in order. */
const MAX_EDITS = 2000;
const [LINE_FEED, SPACE, COMMA] = Buffer.from("\n ,");

/** A file's lines, as offsets: a string for each would exhaust the heap on a large file. */
export class ByteLines {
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

  between(from: number, to: number): Buffer {
    return this.bytes.subarray(this.starts[from], this.starts[to]);
  }

  *shown(sign: string, from: number, to: number): Generator<string> {
    for (let line = from; line < to; line++) {
      const text = this.text(line);
      yield sign + text + (text.endsWith("\n") ? "" : "\n\\ No newline at end of file\n");
    }
  }
}

export function* changesBetween(old: ByteLines, fresh: ByteLines): Generator<LineChange> {
  // Most lines differ only in whitespace. Matching them without it leaves the search little to do.
  const shared = Math.min(old.count, fresh.count);
  const runs = libraries.diff().diffArrays(old.keys, fresh.keys, { maxEditLength: MAX_EDITS }) ?? [
    { added: false, removed: false, count: shared },
    { added: false, removed: true, count: old.count - shared },
    { added: true, removed: false, count: fresh.count - shared },
  ];

  let change: LineChange | undefined;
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
