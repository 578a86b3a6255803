import { firstForm, forms as formsOf, withoutMeta } from "../syntax/forms";
import { isSequential, Kind } from "../syntax/kind";
import { type Node, NONE, type Tree } from "../syntax/tree";
import { hangingOrBelow, ONE_TO_A_LINE, PAIRS } from "./data-shapes";
import { type Shape, Step, type Subject } from "./plan";
import { headLine, inPairs, keywordPairsFrom, only } from "./steps";

export function kindAt(tree: Tree, forms: readonly Node[], index: number): Kind {
  return tree.kind(withoutMeta(tree, forms.at(index) ?? NONE));
}

const LONGEST_LINE_OF_STATEMENTS = 40;

/** Several statements on one line are easy to miss, unless the whole is tiny. */
function isCrowded(tree: Tree, statements: readonly Node[], length: number): boolean {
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

function withFirstVector(shape: Shape): Shape {
  return {
    ...body(1),
    shapeOfChild: (tree, forms, index) =>
      index === 1 && kindAt(tree, forms, 1) === Kind.Vector ? shape : undefined,
  };
}

export const LET = withFirstVector(BINDINGS);
export const IF_LET: Shape = { ...LET, mustBreak: undefined };

const PARAMETERS: Shape = {
  plans: ({ tree, forms }) =>
    only(
      forms.map((_, at) =>
        at > 0 && /^(?:&|:as)$/.test(tree.text(forms[at - 1]).slice(0, 4))
          ? Step.Prefer
          : Step.Fill,
      ),
    ),
};

function isArity(tree: Tree, form: Node): boolean {
  const list = withoutMeta(tree, form);
  return (
    tree.kind(list) === Kind.List &&
    tree.kind(withoutMeta(tree, firstForm(tree, list))) === Kind.Vector
  );
}

/**
 * Anything with parameters and a body, or with several arities. `named` counts the forms before
 * them: the head, and a name or dispatch value.
 */
function callable(named: (tree: Tree, forms: readonly Node[]) => number): Shape {
  const parametersAt = (tree: Tree, forms: readonly Node[]): number => {
    const start = named(tree, forms);
    return forms.findIndex(
      (_, at) => at >= start && ![Kind.String, Kind.Map].includes(kindAt(tree, forms, at)),
    );
  };
  return {
    plans(subject) {
      const { tree, forms } = subject;
      const start = named(tree, forms);
      const steps = headLine(subject, start - 1);
      // A keyword dispatch value that dropped would be moved back by a transform.
      if (start === 3 && kindAt(tree, forms, 2) === Kind.Keyword) steps[2] = Step.Join;
      const parametersFollow =
        start < forms.length - 1 &&
        kindAt(tree, forms, start) !== Kind.String &&
        isParameters(tree, forms[start]);
      if (parametersFollow && start > 0) {
        steps[start] = mustHug(subject, start) ? Step.Join : Step.Fill;
      }
      if (kindAt(tree, forms, parametersAt(tree, forms)) !== Kind.Keyword) return only(steps);
      return only(inPairs(subject, steps, keywordPairsFrom(subject, start)));
    },
    mustBreak(tree, forms, length) {
      const start = named(tree, forms);
      if (kindAt(tree, forms, start) === Kind.Vector) {
        return isCrowded(tree, forms.slice(start + 1), length);
      }
      const hasDocstring = start < forms.length - 1 && kindAt(tree, forms, start) === Kind.String;
      return (
        hasDocstring ||
        (forms.length - start > 1 && isArity(tree, forms[start]) && isArity(tree, forms[start + 1]))
      );
    },
    shapeOfChild(tree, forms, index) {
      if (isArity(tree, forms[index]) && index >= named(tree, forms)) return ARITY;
      const isVector = kindAt(tree, forms, index) === Kind.Vector;
      return isVector && index < forms.length - 1 && index === parametersAt(tree, forms)
        ? PARAMETERS
        : undefined;
    },
  };
}

/** In a macro's template, parameters may be unquoted. */
function isParameters(tree: Tree, form: Node): boolean {
  const kind = tree.kind(withoutMeta(tree, form));
  return kind === Kind.Vector || kind === Kind.Unquote;
}

/** Parameters stay beside `fn`; and were they moved below a name, a comment would be left behind. */
function mustHug({ tree, forms }: Subject, index: number): boolean {
  const next = tree.next(forms[index]);
  return (
    tree.hasText(forms[index - 1], "fn") ||
    (tree.kind(next) === Kind.Comment && !tree.startsLine(next))
  );
}

const ARITY = callable(() => 0);
export const DEFN = callable(() => 2);
export const DEFMETHOD = callable(() => 3);
export const FN = callable((tree, forms) => (isSequential(kindAt(tree, forms, 1)) ? 1 : 2));

const METHOD: Shape = {
  ...callable(() => 1),
  plans(subject) {
    const { tree, forms } = subject;
    const isSignature = forms.every(
      (_, at) => at === 0 || [Kind.Vector, Kind.String].includes(kindAt(tree, forms, at)),
    );
    const vectors = forms.filter((_, at) => kindAt(tree, forms, at) === Kind.Vector).length;
    const hasParameters = forms.length > 1 && isParameters(tree, forms[1]);
    return only(headLine(subject, isSignature ? vectors : hasParameters ? 1 : 0));
  },
};

function shapeOfMethod(tree: Tree, forms: readonly Node[], index: number): Shape | undefined {
  const kind = kindAt(tree, forms, index);
  return kind === Kind.List ? METHOD : kind === Kind.Conditional ? CONDITIONAL_METHODS : undefined;
}

const METHOD_LIST: Shape = {
  ...ONE_TO_A_LINE,
  mustBreak: (_, forms) => forms.length > 1,
  shapeOfChild: shapeOfMethod,
};

const CONDITIONAL_METHODS: Shape = {
  ...PAIRS,
  shapeOfChild: (tree, forms, index) =>
    kindAt(tree, forms, index) === Kind.Vector ? METHOD_LIST : shapeOfMethod(tree, forms, index),
};

export const LETFN = withFirstVector(METHOD_LIST);

/** `deftype`, `reify` and their like. */
export function methods(distinguished: number): Shape {
  return {
    plans(subject) {
      const { tree, forms } = subject;
      const isOptionValue = (at: number): boolean =>
        at > distinguished + 1 &&
        kindAt(tree, forms, at - 1) === Kind.Keyword &&
        kindAt(tree, forms, at) !== Kind.List;
      return only(
        headLine(subject, distinguished).map((step, at) =>
          isOptionValue(at) ? Step.Prefer : step,
        ),
      );
    },
    mustBreak: (tree, forms) =>
      forms.some((_, at) => at > distinguished && shapeOfMethod(tree, forms, at)),
    shapeOfChild(tree, forms, index) {
      if (index > distinguished) return shapeOfMethod(tree, forms, index);
      return kindAt(tree, forms, index) === Kind.Vector ? PARAMETERS : undefined;
    },
  };
}
