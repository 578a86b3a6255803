import { formatForms, topLevelSpans } from "../editing/ranges";
import type { Formatter } from "../format";
import { unlessBroken } from "../syntax/errors";
import { Change } from "./change";
import { formatOwnLines } from "./own-lines";
import { linesOf, Version } from "./version";

const MAX_ROUNDS = 8;

/** Formats what has changed since `base`, and leaves the rest as it is. Unverified. */
export function formatChange(formatter: Formatter, base: string, source: string): string {
  if (!formatter.wouldChange(source)) return source;
  const formattedBase = unlessBroken(() => formatter.formatUnverified(base)) ?? base;
  const old = formattedBase === base ? undefined : Version.of(base, formatter);
  if (!old) return formatter.formatUnverified(source);

  const unformatted = unformattedLines(old, formattedBase);
  // Mending a line can make it the base's again, and so old, which its neighbours then go by.
  for (let [text, round] = [source, 0]; round < MAX_ROUNDS; round++) {
    const next = formatOnce(formatter, old, unformatted, text);
    if (next === text) return text;
    text = next;
  }
  return source;
}

function formatOnce(
  formatter: Formatter,
  base: Version,
  unformatted: ReadonlySet<number>,
  source: string,
): string {
  const now = Version.of(source, formatter);
  if (!now) return source;
  const change = new Change(base, now);
  const touched = now.forms.filter((form) => change.touches(form));
  const inPart = touched.filter((form) =>
    change.originsOf(form).some((line) => unformatted.has(line)),
  );
  const whole = new Set(touched);
  for (const form of inPart) whole.delete(form);
  const text = formatOwnLines(formatter, change, new Set(inPart.map(({ node }) => node)));
  return whole.size > 0 ? formatForms(formatter, text, (_, at) => whole.has(now.forms[at])) : text;
}

/** The lines of the top-level forms that formatting would have changed. */
function unformattedLines({ tree: { source }, forms }: Version, formatted: string): Set<number> {
  const textsIn = (text: string): string[] =>
    topLevelSpans(text).map(({ indentationStart, start, end }) =>
      text.slice(indentationStart ?? start, end),
    );
  const [before, after] = [textsIn(source), textsIn(formatted)];
  return new Set(forms.filter((_, at) => before[at] !== after[at]).flatMap(linesOf));
}
