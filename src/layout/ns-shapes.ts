import { asClause } from "../namespace/clauses";
import { isSequential, Kind } from "../syntax/kind";
import type { Node, Tree } from "../syntax/tree";
import { body } from "./code-shapes";
import { FILLED, hangingOrBelow, PAIRS } from "./data-shapes";
import { type Shape, Step } from "./plan";
import { headLine, inPairs, kindAt } from "./steps";

/** `[lib :as a :refer [x y]]`: each option starts a line, but the alias only if it must. */
const LIBSPEC: Shape = {
  plans({ tree, forms }) {
    const isOption = (at: number): boolean => at > 0 && tree.kind(forms[at]) === Kind.Keyword;
    const stepsWith = (beforeAlias: Step): Step[] =>
      forms.map((form, at) => {
        if (isOption(at - 1) && !isOption(at - 2)) {
          return tree.kind(form) === Kind.Symbol ? Step.Join : Step.Prefer;
        }
        if (tree.hasText(form, ":as")) return beforeAlias;
        return isOption(at) ? Step.Break : Step.Fill;
      });
    return [Step.Join, Step.Break].map((step) => ({ steps: stepsWith(step), penalty: 0 }));
  },
};

function entries(shape: Shape): Shape {
  return {
    plans: (subject) => hangingOrBelow(headLine(subject, 1)),
    mustBreak: (_, forms) => forms.length > 2,
    shapeOfChild: (tree, forms, index) =>
      isSequential(kindAt(tree, forms, index)) ? shape : undefined,
  };
}

const LIBS = entries(LIBSPEC);
const IMPORTS = entries(FILLED);
const OPTIONS: Shape = {
  plans: (subject) => hangingOrBelow(inPairs(subject, headLine(subject, 1), 1)),
};

function shapeOfClause(tree: Tree, forms: readonly Node[], index: number): Shape | undefined {
  if (tree.kind(forms[index]) === Kind.Conditional) return CONDITIONAL_CLAUSES;
  const name = asClause(tree, forms[index])?.name;
  if (name === "refer-clojure" || name === "gen-class") return OPTIONS;
  return name && (name === "import" ? IMPORTS : LIBS);
}

const CONDITIONAL_CLAUSES: Shape = { ...PAIRS, shapeOfChild: shapeOfClause };

export const NS: Shape = {
  ...body(1),
  mustBreak: (_, forms) => forms.length > 2,
  shapeOfChild: shapeOfClause,
};
