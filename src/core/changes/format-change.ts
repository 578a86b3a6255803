import { formatForms, topLevelSpans } from "../editing/ranges";
import type { Pipeline } from "../pipeline";
import { unlessBroken, type Warn } from "../syntax/errors";
import { haveSameLines } from "../syntax/lines";
import { Change } from "./change";
import { formatOwnLines } from "./own-lines";
import { linesOf, Version } from "./version";

const MAX_ROUNDS = 8;

/** Formats what has changed since `base`, and leaves the rest as it is. */
export function formatChange(
  pipeline: Pipeline,
  base: string,
  source: string,
  warn?: Warn,
): string {
  // A file that has not changed may even be broken.
  if (haveSameLines(base, source) || !pipeline.wouldChange(source, warn)) return source;
  const formattedBase = unlessBroken(() => pipeline.run(base)) ?? base;
  const old = formattedBase === base ? undefined : Version.of(base, pipeline);
  if (!old) return pipeline.run(source);

  const unformatted = unformattedLines(old, formattedBase);
  // Mending a line can make it the base's again, and so old, which its neighbours then go by.
  for (let [text, round] = [source, 0]; round < MAX_ROUNDS; round++) {
    const next = formatOnce(pipeline, old, unformatted, text);
    if (next === text) return text;
    text = next;
  }
  return source;
}

function formatOnce(
  pipeline: Pipeline,
  base: Version,
  unformatted: ReadonlySet<number>,
  source: string,
): string {
  const now = Version.of(source, pipeline);
  if (!now) return source;
  const change = new Change(base, now);
  const touched = now.forms.filter((form) => change.touches(form));
  const inPart = touched.filter((form) =>
    change.originsOf(form).some((line) => unformatted.has(line)),
  );
  const whole = new Set(touched);
  for (const form of inPart) whole.delete(form);
  const text = formatOwnLines(pipeline, change, new Set(inPart.map(({ node }) => node)));
  return whole.size > 0 ? formatForms(pipeline, text, (_, at) => whole.has(now.forms[at])) : text;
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
