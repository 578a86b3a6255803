import { isAtom, Kind } from "../syntax/kind";
import { type Shape, Step, type Subject } from "./plan";
import {
  fillingRuns,
  headLine,
  inPairs,
  isSmallAtom,
  keywordPairsFrom,
  kindAt,
  only,
} from "./steps";

export const ONE_TO_A_LINE: Shape = { plans: (subject) => only(headLine(subject, 0)) };

export const FILLED: Shape = { plans: ({ forms }) => only(forms.map(() => Step.Fill)) };

export const PAIRS: Shape = { plans: (subject) => only(inPairs(subject, headLine(subject, 0), 0)) };

/** A set, or a list that is no call. */
export const ITEMS: Shape = {
  plans(subject) {
    const { forms } = subject;
    if (forms.every((form) => isSmallAtom(subject, form))) return FILLED.plans(subject);
    return only(fillingRuns(subject, headLine(subject, 0), 0, forms.length));
  },
};

export const VECTOR: Shape = {
  plans(subject) {
    const { forms } = subject;
    if (hasTagAndAttributes(subject)) return only(headLine(subject, 0).with(1, Step.Prefer));
    const pairsFrom = keywordPairsFrom(subject, 0);
    // `[:a 1 :b 2]` and `[lib "1.0" :scope "test"]` hold options; `[:p text]` does not.
    const isOptions =
      pairsFrom === 0 ? forms.length > 2 : pairsFrom < forms.length && opensWithName(subject);
    if (!isOptions) return ITEMS.plans(subject);
    return only(
      inPairs(subject, headLine(subject, 0).fill(Step.Fill, 1, Math.min(2, pairsFrom)), pairsFrom),
    );
  },
};

function hasTagAndAttributes({ tree, forms }: Subject): boolean {
  if (kindAt(tree, forms, 1) !== Kind.Map) return false;
  const startsAnotherPair = forms.length > 3 && tree.kind(forms[2]) === Kind.Keyword;
  return isAtom(tree.kind(forms[0])) && !startsAnotherPair;
}

function opensWithName({ tree, forms }: Subject): boolean {
  return tree.kind(forms[0]) === Kind.Symbol;
}

/** How many lines moving a call's arguments below its head must save. */
const BELOW_THE_HEAD = 2.5;

/** Hangs the arguments under the first, or moves them all below the head. */
export function hangingOrBelow(steps: Step[]): ReturnType<Shape["plans"]> {
  if (steps.length < 2) return only(steps);
  return [
    { steps: steps.with(1, Step.Join), penalty: 0 },
    { steps: steps.with(1, Step.Break), penalty: BELOW_THE_HEAD },
  ];
}

export const CALL: Shape = {
  plans(subject) {
    const { length } = subject.forms;
    const found = keywordPairsFrom(subject, 1);
    // In `(= :a x)`, the keyword is a plain argument.
    const pairsFrom = found === 1 && length === 3 ? length : found;
    const steps = fillingRuns(subject, headLine(subject, 1), 1, pairsFrom);
    return hangingOrBelow(inPairs(subject, steps, pairsFrom));
  },
};
