import { firstForm, nextForm } from "../syntax/forms";
import { isAtom, isMeta, Kind } from "../syntax/kind";
import type { Node, Tree } from "../syntax/tree";
import { ALWAYS, NEVER, type Plan, type Shape, Step, type Subject } from "./plan";
import {
  callsFrom,
  coreKind,
  fillingRuns,
  headLine,
  inPairs,
  isSmallAtom,
  isWordAt,
  keywordPairsFrom,
  kindAt,
  only,
} from "./steps";
import { ANNOTATES, DESTRUCTURES, LEADS_PARAMETER, OPENS_CLAUSES, OPENS_QUERY } from "./words";

export const ONE_TO_A_LINE: Shape = { plans: (subject) => only(headLine(subject, 0)) };

export const FILLED: Shape = { plans: ({ forms }) => only(forms.map(() => Step.Fill)) };

export const PAIRS: Shape = { plans: (subject) => only(inPairs(subject, headLine(subject, 0), 0)) };

/** Pairs that never share a line. */
export const ENTRIES: Shape = {
  ...PAIRS,
  breaksFrom: ({ forms }) => (forms.length > 2 ? ALWAYS : NEVER),
};

export const MAP: Shape = {
  ...PAIRS,
  breaksFrom(subject) {
    const { tree, forms } = subject;
    if (forms.length < 4 || isDestructuring(subject)) return NEVER;
    if (isMeta(tree.kind(tree.parent(tree.parent(forms[0]))))) return 30;
    if (!forms.every((form) => isAtom(coreKind(tree, form)))) return 40;
    // Where keys and values look alike, only lines tell them apart.
    return forms.every((form) => tree.kind(form) === tree.kind(forms[0])) ? 30 : 55;
  },
};

function isDestructuring(subject: Subject): boolean {
  const bindsName = kindAt(subject, 0) === Kind.Symbol && kindAt(subject, 1) === Kind.Keyword;
  return bindsName || subject.forms.some((_, at) => isWordAt(subject, at, DESTRUCTURES));
}

/** A set, or a list that is no call. */
export const ITEMS: Shape = {
  plans(subject) {
    const { forms } = subject;
    if (forms.every((form) => isSmallAtom(subject, form))) return FILLED.plans(subject);
    return only(fillingRuns(subject, headLine(subject, 0), 0, forms.length));
  },
};

/** Parameters or a destructuring vector: filled, or with annotations one to a line. */
export const PARAMETERS: Shape = {
  plans(subject) {
    const { forms } = subject;
    const between = forms.some((_, at) => isWordAt(subject, at, ANNOTATES))
      ? Step.Break
      : Step.Fill;
    const stepAt = (at: number): Step => {
      if (isWordAt(subject, at, ANNOTATES)) return Step.Join;
      return isWordAt(subject, at - 1, LEADS_PARAMETER) ? Step.Hold : between;
    };
    return only(forms.map((_, at) => stepAt(at)));
  },
  breaksFrom: (subject) =>
    subject.forms.filter((_, at) => isWordAt(subject, at, ANNOTATES)).length > 1 ? 40 : NEVER,
};

/** What a vector holds shows in its first items. */
export const VECTOR: Shape = {
  plans(subject) {
    const { forms } = subject;
    if (isWordAt(subject, 0, OPENS_QUERY)) return only(querySteps(subject));
    if (hasTagAndAttributes(subject)) return besideOrBelow(headLine(subject, 0), subject);
    if (looksLikeBindings(subject)) return PAIRS.plans(subject);
    const pairsFrom = keywordPairsFrom(subject, 0);
    // `[:a 1 :b 2]` and `[lib "1.0" :scope "test"]` hold options; `[:p text]` does not.
    const isOptions =
      pairsFrom === 0
        ? forms.length > 2
        : pairsFrom < forms.length && kindAt(subject, 0) === Kind.Symbol;
    if (!isOptions) return ITEMS.plans(subject);
    return only(
      inPairs(subject, headLine(subject, 0).fill(Step.Fill, 1, Math.min(2, pairsFrom)), pairsFrom),
    );
  },
  breaksFrom(subject) {
    const { tree, forms } = subject;
    if (forms.length < 2 || isAtom(tree.kind(forms[forms.length - 1]))) return NEVER;
    const count = (is: (tree: Tree, form: Node) => boolean): number =>
      forms.filter((form) => is(tree, form)).length;
    if (isWordAt(subject, 0, OPENS_QUERY)) return count(isVector) > 1 ? ALWAYS : NEVER;
    return count(isElement) > 1 || count(isDependency) > 1 ? ALWAYS : 62;
  },
};

/** Names and what they stand for, as some macro has them; or one key and its value. */
function looksLikeBindings(subject: Subject): boolean {
  const { forms } = subject;
  const isName = (at: number): boolean =>
    kindAt(subject, at) === Kind.Symbol || (at > 0 && kindAt(subject, at) !== Kind.List);
  return (
    forms.length % 2 === 0 &&
    callsFrom(subject, 0) > 0 &&
    forms.every((_, at) => at % 2 === 1 || isName(at))
  );
}

const isVector = (tree: Tree, form: Node): boolean => tree.kind(form) === Kind.Vector;

/** `[:li …]` or a component in an element; or a route in a route. */
function isElement(tree: Tree, form: Node): boolean {
  if (!isVector(tree, form)) return false;
  const [tag, outerTag] = [form, tree.parent(form)].map((vector) =>
    tree.kind(firstForm(tree, vector)),
  );
  if (outerTag === Kind.Keyword) return tag === Kind.Keyword || tag === Kind.Symbol;
  return outerTag === Kind.Symbol
    ? tag === Kind.Keyword
    : outerTag === Kind.String && tag === Kind.String;
}

/** `[group/name "1.0" …]`. */
function isDependency(tree: Tree, form: Node): boolean {
  const name = firstForm(tree, form);
  return (
    isVector(tree, form) &&
    tree.kind(name) === Kind.Symbol &&
    tree.kind(nextForm(tree, name)) === Kind.String
  );
}

function hasTagAndAttributes(subject: Subject): boolean {
  const startsAnotherPair = subject.forms.length > 3 && kindAt(subject, 2) === Kind.Keyword;
  return kindAt(subject, 1) === Kind.Map && isAtom(kindAt(subject, 0)) && !startsAnotherPair;
}

const WIDEST_TAG_TO_HUG = 16;

/** Attributes hug their tag, but not one so long that it would squeeze them. */
function besideOrBelow(steps: readonly Step[], subject: Subject): Plan[] {
  const isShort = subject.widthOf(subject.forms[0]) <= WIDEST_TAG_TO_HUG;
  return [
    { steps: steps.with(1, isShort ? Step.Join : Step.Beside), penalty: 0 },
    { steps, penalty: 1 },
  ];
}

/** Each section of a datalog query starts a line, with its variables beside it. */
function querySteps(subject: Subject): Step[] {
  let inSection = Step.Fill;
  return subject.forms.map((_, at) => {
    if (kindAt(subject, at) !== Kind.Keyword) return inSection;
    inSection = isWordAt(subject, at, OPENS_CLAUSES) ? Step.Break : Step.Fill;
    return Step.Break;
  });
}

/** A tag stays with its form. */
export const TAGGED: Shape = { plans: () => only([Step.Join, Step.Join]) };

/** A hint or a flag leads its form. A map, or anything above a definition, gets a line of its own. */
export const METADATA: Shape = {
  plans(subject) {
    const { tree, forms } = subject;
    const [value, form] = forms;
    const kind = tree.kind(form);
    const isTopLevel = tree.parent(tree.parent(form)) === tree.root;
    const leads = tree.kind(value) !== Kind.Map && !isAtom(kind) && !isMeta(kind) && !isTopLevel;
    return only([Step.Join, leads ? Step.Hold : Step.Fill]);
  },
};
