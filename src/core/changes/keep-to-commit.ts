import { unlessBroken } from "../syntax/errors";
import { formsOfText, gapBefore, matchForms, withLineFeeds } from "./match-forms";
import { UNMATCHED } from "./match-in-order";

/**
 * Takes from `formatted` only the top-level forms that differ from those of the last commit, and
 * what stands between forms where that is new. The rest is other people's, and stays as `source` has it.
 */
export function keepToCommit(committed: string, source: string, formatted: string): string {
  const old = formatted === source ? undefined : unlessBroken(() => formsOfText(committed));
  if (!old) return formatted;
  const [now, fresh] = [source, formatted].map(formsOfText);
  const matches = matchForms(old, now);
  const oldGaps = new Set(
    [...old.spans.keys(), old.spans.length].map((at) => withLineFeeds(gapBefore(old, at))),
  );
  const isNew = (at: number): boolean => matches[at] === UNMATCHED;
  let result = "";
  for (let at = 0; at <= now.spans.length; at++) {
    const gap = gapBefore(now, at);
    const isOwn =
      !oldGaps.has(withLineFeeds(gap)) || (gap.trim() === "" && (isNew(at - 1) || isNew(at)));
    result += isOwn ? gapBefore(fresh, at) : gap;
    const { text, spans } = isNew(at) ? fresh : now;
    const span = spans.at(at);
    if (span) result += text.slice(span.indentationStart ?? span.start, span.end);
  }
  return result;
}
