import type { Indenter, Outline } from "../indent/indenter";
import type { KeyIndex } from "../namespace/keys";
import type { Scope } from "../namespace/scope";
import { firstForm, isConstant, nameOf, withoutMeta } from "../syntax/forms";
import { isCall, isMeta, Kind } from "../syntax/kind";
import type { Node, Tree } from "../syntax/tree";
import { body, LET, plainBody, ruledBody, SOME_BODY } from "./body-shapes";
import { breakingAfter, type BreakRule } from "./break-rules";
import { CALL } from "./call-shapes";
import { BRANCHES, clauses } from "./clause-shapes";
import { ITEMS, MAP, METADATA, TAGGED } from "./data-shapes";
import { DEFN, LETFN, methods } from "./definition-shapes";
import { BODIES, DEFINITION_NAME, KNOWN_FORMS, KNOWN_PATTERNS } from "./known-forms";
import { ADD_NO_BREAKS, type Shape } from "./plan";
import { VECTOR } from "./vector-shapes";

const BY_NAME = new Map(
  [...BODIES.map(([names, count]) => [names, plainBody(count)] as const), ...KNOWN_FORMS].flatMap(
    ([names, shape]) => names.split(/\s+/).map((name) => [name, shape]),
  ),
);

const PREFIXED: Shape = { plans: () => [ADD_NO_BREAKS] };

/** Where the shapes of a file's heads come from, besides the table of known forms. */
export interface Knowledge {
  readonly indenter: Indenter;
  readonly scope: Scope;
  /** For a head, the form that it is laid out like. */
  readonly layoutAs: KeyIndex<string>;
  readonly breakRuleOf: (list: Node) => BreakRule | undefined;
}

/** Gives each form its shape: by its place if its parent has a say, else by its head or kind. */
export class Shapes {
  private readonly byPlace = new Map<Node, Shape>();
  private readonly byHead = new Map<string, Shape>();

  constructor(
    private readonly tree: Tree,
    private readonly knowledge: Knowledge,
  ) {}

  of(node: Node): Shape {
    const shape = this.byPlace.get(node) ?? this.ownShape(node, this.tree.kind(node));
    const rule = this.knowledge.breakRuleOf(node);
    if (!rule) return shape;
    // For a plain body, the rule says all that there is to know.
    return breakingAfter(shape.isPlainBody ? body(rule.count) : shape, rule.count);
  }

  /** A shape given to a reader conditional is for its list. */
  give(form: Node, shape: Shape): void {
    const { tree } = this;
    const node = withoutMeta(tree, form);
    this.byPlace.set(
      tree.kind(node) === Kind.Conditional ? tree.next(tree.first(node)) : node,
      shape,
    );
  }

  private ownShape(node: Node, kind: Kind): Shape {
    const { tree } = this;
    if (kind === Kind.Map) return MAP;
    if (kind === Kind.Vector) return VECTOR;
    if (kind === Kind.Set) return ITEMS;
    if (!isCall(kind)) return isMeta(kind) ? METADATA : kind === Kind.Tagged ? TAGGED : PREFIXED;
    if (tree.kind(tree.parent(node)) === Kind.Conditional) return BRANCHES;
    const head = withoutMeta(tree, firstForm(tree, node));
    const headKind = tree.kind(head);
    if (headKind === Kind.Symbol) return this.ofCall(tree.text(head));
    return headKind === Kind.Keyword || headKind === Kind.Unquote || headKind === Kind.Var
      ? CALL
      : ITEMS;
  }

  private ofCall(head: string): Shape {
    let shape = this.byHead.get(head);
    if (!shape) this.byHead.set(head, (shape = isConstant(head) ? ITEMS : this.lookUp(head)));
    return shape;
  }

  private lookUp(head: string): Shape {
    const { indenter, scope, layoutAs } = this.knowledge;
    const like = layoutAs.matching(head, scope).at(-1) ?? head;
    const name = nameOf(like);
    // A library's variant of a form, such as `try+`, keeps its shape.
    const known = BY_NAME.get(name.replace(/\+$/, ""));
    if (known) return known;
    const outline = indenter.outline(like);
    if (outline) return fromOutline(name, outline);
    return KNOWN_PATTERNS.find(([pattern]) => pattern.test(name))?.[1] ?? CALL;
  }
}

function fromOutline(name: string, { kind, distinguished }: Outline): Shape {
  switch (kind) {
    case "body":
      if (distinguished !== undefined) return ruledBody(distinguished);
      return DEFINITION_NAME.test(name) ? DEFN : SOME_BODY;
    case "let":
      return LET;
    case "letfn":
      return LETFN;
    case "methods":
      return methods(distinguished ?? 1);
    case "clauses":
      return clauses(distinguished ?? 0);
  }
}
