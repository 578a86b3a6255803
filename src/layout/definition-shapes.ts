import { commentBeside, firstForm, withoutMeta } from "../syntax/forms";
import { isSequential, Kind } from "../syntax/kind";
import { type Node, NONE, type Tree } from "../syntax/tree";
import { isCrowded, PARAMETERS, withFirstVector } from "./code-shapes";
import { ONE_TO_A_LINE, PAIRS } from "./data-shapes";
import { type Shape, Step, type Subject } from "./plan";
import { headLine, inPairs, keywordPairsFrom, kindAt, only } from "./steps";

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
        start > 0 && start < forms.length - 1 && isParameters(tree, forms[start]);
      if (parametersFollow) {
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
  return tree.hasText(forms[index - 1], "fn") || commentBeside(tree, forms[index]) !== NONE;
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
