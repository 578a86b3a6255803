import { libraries } from "../libraries";
import { encode } from "./encoding";

/** Lines `[oldStart, oldEnd)` become lines `[newStart, newEnd)`, counted from 0. */
interface Change {
  readonly oldStart: number;
  readonly newStart: number;
  oldEnd: number;
  newEnd: number;
}

const CONTEXT = 3;
/** Matching lines takes time by the square of this. Beyond it, the lines are paired in order. */
const MAX_EDITS = 2000;

/**
 * A unified diff that `git apply` accepts. Git compares bytes, so the texts here, the result too,
 * hold one character for each byte.
 */
export function unifiedDiff(path: string, before: string, after: string): string {
  const [old, fresh] = [before, after].map(
    (text): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [],
  );
  const hunks: Change[][] = [];
  for (const change of changesBetween(old, fresh)) {
    const hunk = hunks.at(-1);
    if (hunk && change.oldStart - hunk[hunk.length - 1].oldEnd <= 2 * CONTEXT) hunk.push(change);
    else hunks.push([change]);
  }
  const header = `--- ${quoted(`a/${path}`)}\n+++ ${quoted(`b/${path}`)}\n`;
  return header + hunks.map((hunk) => showHunk(hunk, old, fresh)).join("");
}

function changesBetween(old: readonly string[], fresh: readonly string[]): Change[] {
  // Most lines differ only in whitespace. Matching them without it leaves the search little to do.
  const [oldKeys, freshKeys] = [old, fresh].map((lines) =>
    lines.map((line) => line.replace(/[\s,]+/g, "")),
  );
  const shared = Math.min(old.length, fresh.length);
  const runs = libraries.diff().diffArrays(oldKeys, freshKeys, { maxEditLength: MAX_EDITS }) ?? [
    { added: false, removed: false, count: shared },
    { added: false, removed: true, count: old.length - shared },
    { added: true, removed: false, count: fresh.length - shared },
  ];

  const changes: Change[] = [];
  let [oldAt, newAt] = [0, 0];
  for (const { added, removed, count } of runs) {
    for (let left = count; left > 0; left--) {
      const differs = added || removed || old[oldAt] !== fresh[newAt];
      const [oldEnd, newEnd] = [oldAt + Number(!added), newAt + Number(!removed)];
      const last = changes.at(-1);
      if (differs && last?.oldEnd === oldAt && last.newEnd === newAt) {
        Object.assign(last, { oldEnd, newEnd });
      } else if (differs) changes.push({ oldStart: oldAt, newStart: newAt, oldEnd, newEnd });
      [oldAt, newAt] = [oldEnd, newEnd];
    }
  }
  return changes;
}

function showHunk(
  changes: readonly Change[],
  old: readonly string[],
  fresh: readonly string[],
): string {
  const [first, last] = [changes[0], changes[changes.length - 1]];
  const lead = Math.min(CONTEXT, first.oldStart);
  const tail = Math.min(CONTEXT, old.length - last.oldEnd);
  const oldRange = showRange(first.oldStart - lead, last.oldEnd + tail);
  let text = `@@ -${oldRange} +${showRange(first.newStart - lead, last.newEnd + tail)} @@\n`;
  let reached = first.oldStart - lead;
  for (const { oldStart, oldEnd, newStart, newEnd } of changes) {
    text += showLines(" ", old.slice(reached, oldStart));
    text +=
      showLines("-", old.slice(oldStart, oldEnd)) + showLines("+", fresh.slice(newStart, newEnd));
    reached = oldEnd;
  }
  return text + showLines(" ", old.slice(reached, reached + tail));
}

const showRange = (start: number, end: number): string =>
  `${end > start ? start + 1 : start},${end - start}`;

function showLines(sign: string, lines: readonly string[]): string {
  return lines
    .map((line) => sign + line + (line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n"))
    .join("");
}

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
