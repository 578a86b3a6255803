import { forms as formsOf } from "../syntax/forms";
import { isAtom, Kind } from "../syntax/kind";
import { NONE } from "../syntax/tree";
import { PAIRS, PARAMETERS } from "./data-shapes";
import { ALWAYS, NEVER, type Shape, Step, type Subject } from "./plan";
import {
  byCount,
  callsFrom,
  coreKind,
  headLine,
  inPairs,
  isWordAt,
  keywordPairsFrom,
  kindAt,
  only,
} from "./steps";
import { OPENS_BINDINGS } from "./words";

/** Several statements on one line are easy to miss, unless the whole is tiny. */
const SEVERAL_STATEMENTS = 20;

/** `single` is the length from which a body of one form gets its own line. */
export function bodyBreaksFrom(subject: Subject, from: number, single: number): number {
  const count = subject.forms.length - from;
  if (count <= 0) return NEVER;
  return count > 1 && kindAt(subject, from) === Kind.List
    ? Math.min(single, SEVERAL_STATEMENTS)
    : single;
}

/** Distinguished arguments on the head's line, then a line for each body form. */
export function body(distinguished: number, single = distinguished === 0 ? 60 : 35): Shape {
  return {
    plans: (subject) => only(headLine(subject, distinguished)),
    breaksFrom: (subject) => bodyBreaksFrom(subject, distinguished + 1, single),
  };
}

/** A description stays beside the head, even where it overflows. */
export const DESCRIBED: Shape = {
  plans: (subject) =>
    only(headLine(subject, 1).map((step) => (step === Step.Hold ? Step.Join : step))),
  breaksFrom: (subject) => bodyBreaksFrom(subject, 2, ALWAYS),
};

/** By how many of its test and arms are calls or collections. */
const IF_LENGTHS = [55, 42, 33, 20];

export const IF: Shape = {
  plans: (subject) => only(headLine(subject, 1)),
  breaksFrom: (subject) =>
    byCount(
      subject.forms.filter((form) => !isAtom(coreKind(subject.tree, form))).length,
      IF_LENGTHS,
    ),
};

/** A macro that is known only to have a body: its first argument is taken to be special. */
export const SOME_BODY: Shape = {
  plans(subject) {
    const steps = headLine(subject, distinguishedIn(subject));
    return only(inPairs(subject, steps, keywordPairsFrom(subject, 2)));
  },
  breaksFrom: (subject) =>
    callsFrom(subject, 2) > 0 ? bodyBreaksFrom(subject, distinguishedIn(subject) + 1, 45) : NEVER,
};

function distinguishedIn(subject: Subject): number {
  const { length } = subject.forms;
  if (length === 2 && kindAt(subject, 1) === Kind.List) return 0;
  return length > 3 && kindAt(subject, 2) === Kind.Vector ? 2 : 1;
}

/** `are`: a row for each set of arguments to the template. */
export const TEMPLATE: Shape = {
  plans(subject) {
    const perRow = Math.max(1, formsOf(subject.tree, subject.forms.at(1) ?? NONE).length);
    return only(
      headLine(subject, 2).map((step, at) => (at > 2 && (at - 3) % perRow > 0 ? Step.Fill : step)),
    );
  },
  breaksFrom: (subject) => bodyBreaksFrom(subject, 3, ALWAYS),
};

const BINDINGS: Shape = {
  ...PAIRS,
  breaksFrom: ({ forms }) => (forms.length >= 4 ? ALWAYS : NEVER),
  shapeOfChild(subject, index) {
    if (kindAt(subject, index) !== Kind.Vector) return undefined;
    if (index % 2 === 0) return PARAMETERS;
    return isWordAt(subject, index - 1, OPENS_BINDINGS) ? BINDINGS : undefined;
  },
};

export function withFirstVector(shape: Shape, breaksFrom = ALWAYS): Shape {
  return {
    ...body(1, breaksFrom),
    shapeOfChild: (subject, index) =>
      index === 1 && kindAt(subject, 1) === Kind.Vector ? shape : undefined,
  };
}

export const LET = withFirstVector(BINDINGS);
/** One that is often a tiny expression in the middle of another. */
export const BRIEF_LET = withFirstVector(BINDINGS, 36);
