/**
 * The lines that go, or those that come if they are more. A line that only moves is not counted,
 * and a comment that its code has left behind is.
 */
export function countChangedLines(before: string, after: string): number {
  if (before === after) return 0;
  const [old, fresh] = [before.split("\n"), after.split("\n")];
  const surplus = new Map<string, number>();
  const count = (line: string | undefined, change: number): void => {
    if (line !== undefined) surplus.set(line, (surplus.get(line) ?? 0) + change);
  };
  for (let at = 0; at < Math.max(old.length, fresh.length); at++) {
    if (old[at] === fresh[at]) continue;
    count(old.at(at), 1);
    count(fresh.at(at), -1);
  }
  let gone = 0;
  for (const lines of surplus.values()) gone += Math.max(0, lines);
  const stranded = Math.max(0, strandedIn(after) - strandedIn(before));
  return Math.max(1, gone + Math.max(0, fresh.length - old.length)) + stranded;
}

/** Comment lines that stand above code, but not in its column. */
export function strandedIn(text: string): number {
  let count = 0;
  for (let at = text.indexOf(" ;"); at >= 0; at = text.indexOf(" ;", at + 1)) {
    const margin = at + 1 - (text.lastIndexOf("\n", at) + 1);
    COMMENTS_AND_CODE.lastIndex = at + 1 - margin;
    const found = COMMENTS_AND_CODE.exec(text);
    if (found && found[2].length !== margin) count += found[1].split("\n").length - 1;
    at = found ? COMMENTS_AND_CODE.lastIndex : text.indexOf("\n", at);
    if (at < 0) break;
  }
  return count;
}

const COMMENTS_AND_CODE = /((?: +;.*\r?\n){1,200})( *)[^\s;]/y;
