import { isSplicingConditional, lastChild, withoutMeta } from "../syntax/forms";
import { isAtom, isCall, isWrapper, Kind } from "../syntax/kind";
import { type Node, NONE, type Tree } from "../syntax/tree";
import { type Plan, Step, type Subject } from "./plan";
import { CONTINUES_VALUE } from "./words";

const LONGEST_SMALL_ATOM = 18;
const SHORTEST_RUN = 5;

export function kindAt({ tree, forms }: Subject, index: number): Kind {
  return tree.kind(withoutMeta(tree, index >= 0 && index < forms.length ? forms[index] : NONE));
}

export function isWordAt(
  { tree, forms }: Subject,
  index: number,
  words: readonly string[],
): boolean {
  return (
    index >= 0 && index < forms.length && words.some((word) => tree.hasText(forms[index], word))
  );
}

/** What a form is under its quotes, metadata and tags. */
export function coreKind(tree: Tree, form: Node): Kind {
  let core = form;
  while (isWrapper(tree.kind(core))) core = lastChild(tree, core);
  return tree.kind(core);
}

/** How many of the forms from index `from` on are calls. */
export function callsFrom({ tree, forms }: Subject, from: number): number {
  let count = 0;
  for (let at = from; at < forms.length; at++) if (isCall(coreKind(tree, forms[at]))) count++;
  return count;
}

/** The entry for a count, where the last stands for all higher ones. */
export const byCount = (count: number, lengths: readonly number[]): number =>
  lengths[Math.min(count, lengths.length - 1)];

export const only = (steps: readonly Step[]): Plan[] => [{ steps, penalty: 0 }];

/** The first argument beside the head, the rest of `count` where they fit, then a line each. */
export function headLine({ forms }: Subject, count: number): Step[] {
  return forms.map((_, at) => (at > count ? Step.Break : at > 1 ? Step.Fill : Step.Hold));
}

/** Puts the forms from index `from` up to `to` one pair to a line. */
export function inPairs(subject: Subject, steps: Step[], from: number, to = steps.length): Step[] {
  let isValue = false;
  for (let at = from; at < to; at++) {
    if (isValue) steps[at] = Step.Value;
    else if (at > 0) steps[at] = Step.Break;
    isValue = isValue
      ? isWordAt(subject, at, CONTINUES_VALUE)
      : !splices(subject.tree, subject.forms[at]);
  }
  return steps;
}

function splices(tree: Tree, form: Node): boolean {
  return tree.kind(form) === Kind.UnquoteSplicing || isSplicingConditional(tree, form);
}

/** The index from which the forms before `to` are keywords with their values, or else `to`. */
export function keywordPairsFrom(
  { tree, forms }: Subject,
  earliest: number,
  to = forms.length,
): number {
  const isKeyword = (at: number): boolean => tree.kind(forms[at]) === Kind.Keyword;
  let from = to;
  while (from - 2 >= earliest && isKeyword(from - 2)) from -= 2;
  const hasValues = forms.some((_, at) => at > from && at < to && !isKeyword(at));
  return hasValues ? from : to;
}

export function isSmallAtom(subject: Subject, form: Node): boolean {
  return isAtom(coreKind(subject.tree, form)) && subject.widthOf(form) <= LONGEST_SMALL_ATOM;
}

/** Fills each long run of small atoms among the forms from index `from` up to `to`. */
export function fillingRuns(subject: Subject, steps: Step[], from: number, to: number): Step[] {
  let runStart = from;
  for (let at = from; at <= to; at++) {
    if (at < to && isSmallAtom(subject, subject.forms[at])) continue;
    if (at - runStart >= SHORTEST_RUN) steps.fill(Step.Fill, runStart + 1, at);
    runStart = at + 1;
  }
  return steps;
}
