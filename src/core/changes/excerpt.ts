import type { Pipeline } from "../pipeline";
import { isLineBreak } from "../syntax/characters";
import { lineEnding } from "../syntax/lines";
import { formsOfText, type FormsOfText, gapBefore, matchForms, withLineFeeds } from "./match-forms";
import { UNMATCHED } from "./match-in-order";

const PLACEHOLDER = "cljfmt-unchanged-";
const NS_FORM = /\(\s*(?:[\w.]+\/)?ns[\s,]/;

/** Forms `[first, last]` of the new text, which are those from `oldFirst` on in the base. */
interface Run {
  readonly first: number;
  readonly oldFirst: number;
  last: number;
}

/**
 * Two versions of a text, with each run of forms that they share cut down to one symbol. That makes
 * the cost of all that follows depend on the change, and not on the file.
 */
export class Excerpt {
  readonly base: string;
  readonly source: string;
  private readonly hidden: readonly string[];

  constructor(pipeline: Pipeline, base: string, source: string) {
    const [old, now] = [base, source].map(formsOfText);
    // What a file doesn't use shows only in all of it.
    const needsAll = pipeline.style.transforms.some(({ alters }) => alters === "unused-requires");
    const textOf = ({ first, last }: Run): string =>
      source.slice(now.spans[first].start, now.spans[last].end);
    const runs =
      needsAll || source.includes(PLACEHOLDER)
        ? []
        : sharedRuns(old, now).filter((run) => !hasSay(pipeline, textOf(run)));
    this.hidden = runs.map(textOf);
    this.source = withPlaceholders(now, runs);
    this.base = withPlaceholders(
      old,
      runs.map(({ first, last, oldFirst }) => ({ first: oldFirst, last: oldFirst + last - first })),
    );
  }

  /** Puts the forms back into a text that was made from `source`. */
  restore(text: string): string {
    if (this.hidden.length === 0) return text;
    return text.replace(
      new RegExp(`${PLACEHOLDER}(\\d+)`, "g"),
      (_, at: string) => this.hidden[Number(at)],
    );
  }
}

/** Whether some forms can decide how others are formatted. */
function hasSay({ markers, dialect }: Pipeline, text: string): boolean {
  return markers.some(({ sign }) => text.includes(sign)) || dialect.listsAreData?.(text) === false;
}

/** Runs of whole lines, so that no column depends on what is hidden. The `ns` form is in none. */
function sharedRuns(old: FormsOfText, now: FormsOfText): Run[] {
  const runs: Run[] = [];
  for (const [at, oldAt] of matchForms(old, now).entries()) {
    if (oldAt === UNMATCHED || !hasOwnLines(now, at) || !hasOwnLines(old, oldAt)) continue;
    if (NS_FORM.test(now.text.slice(now.spans[at].start, now.spans[at].end))) continue;
    const run = runs.at(-1);
    const goesOn =
      run?.last === at - 1 &&
      run.oldFirst + at - run.first === oldAt &&
      withLineFeeds(gapBefore(now, at)) === withLineFeeds(gapBefore(old, oldAt));
    if (goesOn) run.last = at;
    else runs.push({ first: at, last: at, oldFirst: oldAt });
  }
  return runs;
}

/** The first line's ending is the one that new lines get, so hiding a form must not change that. */
function hasOwnLines({ text, spans }: FormsOfText, at: number): boolean {
  const { indentationStart, end } = spans[at];
  if (indentationStart === undefined || !isLineBreak(text.charCodeAt(end))) return false;
  return text.startsWith(lineEnding(text), end);
}

function withPlaceholders(
  { text, spans }: FormsOfText,
  runs: readonly Pick<Run, "first" | "last">[],
): string {
  let [result, reached] = ["", 0];
  for (const [at, { first, last }] of runs.entries()) {
    result += text.slice(reached, spans[first].start) + PLACEHOLDER + String(at);
    reached = spans[last].end;
  }
  return result + text.slice(reached);
}
