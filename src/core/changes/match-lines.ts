import { libraries } from "../libraries";
import { linesOf, Version } from "./version";

export const UNMATCHED = -1;

/** Matching takes time by the square of this. */
const MAX_EDITS = 4000;

/**
 * For each line, the line of the base that it was, or `UNMATCHED`. Indentation doesn't count, so
 * that mending it can't change the answer.
 */
export function matchLines(base: Version, now: Version): Int32Array {
  const [oldKeys, keys] = keysOf([base, now]);
  // A line that only one side has can't be matched, and would only slow the search.
  const shared = (some: number[], others: ReadonlySet<number>): number[] =>
    [...some.keys()].filter((line) => others.has(some[line]));
  const [oldLines, lines] = [shared(oldKeys, new Set(keys)), shared(keys, new Set(oldKeys))];
  const runs = libraries.diff().diffArrays(
    oldLines.map((line) => oldKeys[line]),
    lines.map((line) => keys[line]),
    { maxEditLength: MAX_EDITS },
  );
  if (!runs) return inAnyOrder(oldKeys, keys);

  const matches = new Int32Array(keys.length).fill(UNMATCHED);
  let [oldAt, at] = [0, 0];
  for (const { added, removed, count } of runs) {
    if (added) at += count;
    else if (removed) oldAt += count;
    else for (let left = count; left > 0; left--) matches[lines[at++]] = oldLines[oldAt++];
  }
  return matches;
}

/** The lines of a form that both versions have match no others, such as those of a new form beside it. */
function keysOf(versions: readonly [Version, Version]): number[][] {
  const textsOf = ({ forms, lines }: Version): string[] =>
    forms.map((form) =>
      linesOf(form)
        .map((line) => lines.text(line))
        .join("\n"),
    );
  const texts = versions.map(textsOf);
  const surplus = new Map<string, number>();
  for (const [side, some] of texts.entries()) {
    for (const text of some) surplus.set(text, (surplus.get(text) ?? 0) + (side === 0 ? 1 : -1));
  }
  const ids = new Map<string, number>();
  const idOf = (text: string): number => ids.get(text) ?? ids.set(text, ids.size).size - 1;
  return versions.map(({ forms, lines }, side) => {
    const owners = new Int32Array(lines.count).fill(UNMATCHED);
    for (const [at, { first, last }] of forms.entries()) {
      if (surplus.get(texts[side][at]) === 0) owners.fill(idOf(texts[side][at]), first, last + 1);
    }
    return Array.from(owners, (owner, line) => idOf(`${owner} ${lines.text(line).trimStart()}`));
  });
}

/** For a file that was shuffled: as many lines as can be are old, and so are left alone. */
function inAnyOrder(oldKeys: readonly number[], keys: readonly number[]): Int32Array {
  const unused = new Map<number, number[]>(oldKeys.map((key) => [key, []]));
  for (let line = oldKeys.length - 1; line >= 0; line--) unused.get(oldKeys[line])?.push(line);
  return Int32Array.from(keys, (key) => unused.get(key)?.pop() ?? UNMATCHED);
}
