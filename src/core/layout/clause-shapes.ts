import { isCallTo } from "../syntax/forms";
import { hangingOrBelow, THREADING } from "./call-shapes";
import { ALWAYS, NEVER, type Plan, type Shape, Step, type Subject } from "./plan";
import { headLine, inPairs } from "./steps";
import { SWITCHES_ON_FIRST } from "./words";

/** After a test no wider than this, a result of several lines still reads as its result. */
const WIDEST_BRIEF_TEST = 24;
/** A result up to this wide is better whole below its test than split beside it. */
const WIDEST_WHOLE_RESULT = 60;
/** In lines, for each clause: results beside their tests are easier to tell from them. */
const DROPPED_RESULT = 0.5;

/** Every result beside its test, or every one below it: a mix hides which lines are the tests. */
function alike(subject: Subject, { steps, penalty }: Plan): Plan[] {
  const { tree, forms, widthOf } = subject;
  const isSpacious = forms.some((form) => tree.gap(form).breaks > 1);
  const mayHang = (result: number): boolean =>
    !isSpacious &&
    widthOf(forms[result - 1]) <= WIDEST_BRIEF_TEST &&
    widthOf(forms[result]) > WIDEST_WHOLE_RESULT;
  const beside = steps.map((step, at) =>
    step !== Step.Value ? step : mayHang(at) ? Step.Join : Step.Beside,
  );
  const below = steps.map((step) => (step === Step.Value ? Step.Break : step));
  const count = steps.filter((step) => step === Step.Value).length;
  return [
    { steps: beside, penalty },
    { steps: below, penalty: penalty + count * DROPPED_RESULT },
  ];
}

/** `cond`, `case` and their like. */
export function clauses(distinguished: number): Shape {
  return {
    plans: (subject) =>
      alike(subject, {
        steps: inPairs(subject, headLine(subject, distinguished), distinguished + 1),
        penalty: 0,
      }),
    breaksFrom: ({ forms }) => (forms.length - distinguished - 1 >= 3 ? ALWAYS : 45),
  };
}

/** A subject and then clauses; when it is threaded into, only the clauses. */
export const CONDITIONAL_THREADING: Shape = {
  plans(subject) {
    const steps = inPairs(subject, headLine(subject, 1), subject.forms.length % 2 === 0 ? 2 : 1);
    return hangingOrBelow(subject, steps).flatMap((plan) => alike(subject, plan));
  },
  breaksFrom: ({ forms }) => (forms.length >= 5 ? ALWAYS : 50),
};

/** Distinguished arguments, and then options, each of which is laid out by itself. */
export function options(distinguished: number): Shape {
  return {
    plans: (subject) => [
      { steps: inPairs(subject, headLine(subject, distinguished), distinguished + 1), penalty: 0 },
    ],
    breaksFrom: ({ forms }) => (forms.length > distinguished + 1 ? ALWAYS : NEVER),
  };
}

/** A `case` that is threaded into has only clauses. */
export const THREAD_FIRST: Shape = {
  ...THREADING,
  shapeOfChild: ({ tree, forms }, index) =>
    index > 1 && SWITCHES_ON_FIRST.some((name) => isCallTo(tree, forms[index], name))
      ? clauses(0)
      : undefined,
};

/** The branches of a reader conditional. Among top-level forms, each definition starts a line. */
export const BRANCHES: Shape = {
  plans(subject) {
    const { tree, forms } = subject;
    const plans = alike(subject, { steps: inPairs(subject, headLine(subject, 0), 0), penalty: 0 });
    const isTopLevel =
      forms.length > 0 && tree.parent(tree.parent(tree.parent(forms[0]))) === tree.root;
    return isTopLevel && forms.some((form) => subject.widthOf(form) === Infinity)
      ? plans.slice(1)
      : plans;
  },
  breaksFrom: ({ forms }) => (forms.length > 2 ? 45 : NEVER),
};
