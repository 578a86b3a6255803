import { forms as formsOf, isCallTo } from "../syntax/forms";
import { Kind } from "../syntax/kind";
import { type Node, NONE, type Tree } from "../syntax/tree";
import { hangingOrBelow, PAIRS } from "./data-shapes";
import { type Shape, Step } from "./plan";
import { headLine, inPairs, keywordPairsFrom, kindAt, only } from "./steps";

const LONGEST_LINE_OF_STATEMENTS = 40;

/** Several statements on one line are easy to miss, unless the whole is tiny. */
export function isCrowded(tree: Tree, statements: readonly Node[], length: number): boolean {
  if (length <= LONGEST_LINE_OF_STATEMENTS || statements.length < 2) return false;
  return tree.kind(statements[0]) === Kind.List;
}

/** Distinguished arguments on the head's line, then a line for each body form. */
export function body(distinguished: number): Shape {
  return {
    plans: (subject) => only(headLine(subject, distinguished)),
    mustBreak: (tree, forms, length) => isCrowded(tree, forms.slice(distinguished + 1), length),
  };
}

export const IF: Shape = { plans: (subject) => only(headLine(subject, 1)) };

/** A macro that is known only to have a body: its first argument is taken to be special. */
export const SOME_BODY: Shape = {
  plans(subject) {
    const { tree, forms } = subject;
    const isAllBody = forms.length === 2 && kindAt(tree, forms, 1) === Kind.List;
    const hasParameters = forms.length > 3 && kindAt(tree, forms, 2) === Kind.Vector;
    const steps = headLine(subject, isAllBody ? 0 : hasParameters ? 2 : 1);
    return only(inPairs(subject, steps, keywordPairsFrom(subject, 2)));
  },
};

export const THREADING: Shape = { plans: (subject) => hangingOrBelow(headLine(subject, 1)) };

/** `cond`, `case` and their like. */
export function clauses(distinguished: number): Shape {
  return {
    plans: (subject) => only(inPairs(subject, headLine(subject, distinguished), distinguished + 1)),
    mustBreak: (_, forms) => forms.length - distinguished - 1 >= 4,
  };
}

/** A `case` that is threaded into has only clauses. */
export const THREAD_FIRST: Shape = {
  ...THREADING,
  shapeOfChild: (tree, forms, index) =>
    index > 1 && isCallTo(tree, forms[index], "case") ? clauses(0) : undefined,
};

/** A subject and then pairs, as in `assoc`; when it is threaded into, only the pairs. */
export const SUBJECT_AND_PAIRS: Shape = {
  plans(subject) {
    const steps = inPairs(subject, headLine(subject, 1), subject.forms.length % 2 === 0 ? 2 : 1);
    return hangingOrBelow(steps);
  },
};

export const CONDITIONAL_THREADING: Shape = {
  ...SUBJECT_AND_PAIRS,
  mustBreak: (_, forms) => forms.length >= 5,
};

/** `are`: a row for each set of arguments to the template. */
export const TEMPLATE: Shape = {
  plans(subject) {
    const { tree, forms } = subject;
    const perRow = Math.max(1, formsOf(tree, forms.at(1) ?? NONE).length);
    return only(
      headLine(subject, 2).map((step, at) => (at > 2 && (at - 3) % perRow > 0 ? Step.Fill : step)),
    );
  },
};

const BINDINGS: Shape = {
  ...PAIRS,
  mustBreak: (_, forms) => forms.length >= 4,
  shapeOfChild(tree, forms, index) {
    if (kindAt(tree, forms, index) !== Kind.Vector) return undefined;
    if (index % 2 === 0) return PARAMETERS;
    return tree.hasText(forms[index - 1], ":let") ? BINDINGS : undefined;
  },
};

export function withFirstVector(shape: Shape): Shape {
  return {
    ...body(1),
    shapeOfChild: (tree, forms, index) =>
      index === 1 && kindAt(tree, forms, 1) === Kind.Vector ? shape : undefined,
  };
}

export const LET = withFirstVector(BINDINGS);
export const IF_LET: Shape = { ...LET, mustBreak: undefined };

/** Parameters or a destructuring vector: filled, with `&` and `:as` beside what follows them. */
export const PARAMETERS: Shape = {
  plans({ tree, forms }) {
    const followsMarker = (at: number): boolean =>
      at > 0 && ["&", ":as"].some((text) => tree.hasText(forms[at - 1], text));
    return only(forms.map((_, at) => (followsMarker(at) ? Step.Prefer : Step.Fill)));
  },
};
