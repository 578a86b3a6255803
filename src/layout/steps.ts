import { isSplicingConditional, lastChild, withoutMeta } from "../syntax/forms";
import { isAtom, isWrapper, Kind } from "../syntax/kind";
import { type Node, NONE, type Tree } from "../syntax/tree";
import { type Plan, Step, type Subject } from "./plan";

const LONGEST_SMALL_ATOM = 24;
const SHORTEST_RUN = 6;

export function kindAt(tree: Tree, forms: readonly Node[], index: number): Kind {
  return tree.kind(withoutMeta(tree, forms.at(index) ?? NONE));
}

export const only = (steps: readonly Step[]): Plan[] => [{ steps, penalty: 0 }];

/** The first argument beside the head, the rest of `count` where they fit, then a line each. */
export function headLine({ forms }: Subject, count: number): Step[] {
  return forms.map((_, at) => (at > count ? Step.Break : at > 1 ? Step.Fill : Step.Hold));
}

/** Puts the forms from index `from` on one pair to a line. */
export function inPairs({ tree, forms }: Subject, steps: Step[], from: number): Step[] {
  let isValue = false;
  for (let at = from; at < forms.length; at++) {
    if (isValue) steps[at] = Step.Prefer;
    else if (at > 0) steps[at] = Step.Break;
    isValue = isValue ? tree.hasText(forms[at], ":>>") : !splices(tree, forms[at]);
  }
  return steps;
}

function splices(tree: Tree, form: Node): boolean {
  return tree.kind(form) === Kind.UnquoteSplicing || isSplicingConditional(tree, form);
}

/** The index from which the forms are keywords with their values, or the count of forms. */
export function keywordPairsFrom({ tree, forms }: Subject, earliest: number): number {
  const isKeyword = (at: number): boolean => tree.kind(forms[at]) === Kind.Keyword;
  let from = forms.length;
  while (from - 2 >= earliest && isKeyword(from - 2)) from -= 2;
  const hasValues = forms.some((_, at) => at > from && !isKeyword(at));
  return hasValues ? from : forms.length;
}

export function isSmallAtom(subject: Subject, form: Node): boolean {
  const { tree } = subject;
  let core = form;
  while (isWrapper(tree.kind(core))) core = lastChild(tree, core);
  return isAtom(tree.kind(core)) && subject.lengthOf(form) <= LONGEST_SMALL_ATOM;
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
