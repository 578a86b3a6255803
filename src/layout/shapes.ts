import type { Indenter, Outline } from "../indent/indenter";
import { firstForm, isConstant, nameOf, withoutMeta } from "../syntax/forms";
import { isCall, Kind } from "../syntax/kind";
import type { Node, Tree } from "../syntax/tree";
import * as code from "./code-shapes";
import { CALL, ITEMS, PAIRS, VECTOR } from "./data-shapes";
import { DEFMETHOD, DEFN, FN, LETFN, methods } from "./definition-shapes";
import { NS } from "./ns-shapes";
import type { Shape } from "./plan";

/** What the indent rules don't tell about Clojure's own forms. */
const KNOWN: readonly (readonly [string, Shape])[] = [
  [
    "comment delay do dosync finally future go io! lazy-seq thread time try with-out-str",
    code.body(0),
  ],
  ["locking testing when when-not while", code.body(1)],
  ["doto if if-not", code.IF],
  ["if-let if-some", code.IF_LET],
  ["as-> catch", code.body(2)],
  [
    `binding doseq dotimes for go-loop let let* loop loop* when-first when-let
    when-some with-local-vars with-open with-redefs`,
    code.LET,
  ],
  ["letfn", LETFN],
  ["bound-fn fn fn*", FN],
  ["def definline defmacro defmulti defn defn- defonce", DEFN],
  ["defmethod", DEFMETHOD],

  ["definterface defprotocol extend-protocol extend-type reify", methods(1)],
  ["defrecord deftype proxy", methods(2)],
  ["cond", code.clauses(0)],
  ["case match", code.clauses(1)],
  ["condp defproject", code.clauses(2)],
  ["cond-> cond->>", code.CONDITIONAL_THREADING],
  ["assoc assoc!", code.SUBJECT_AND_PAIRS],
  ["->> .. and or some->>", code.THREADING],
  ["-> some->", code.THREAD_FIRST],
  ["send-off update update-in with-meta", CALL],
  ["are", code.TEMPLATE],
  ["ns", NS],
];

const BY_NAME = new Map(
  KNOWN.flatMap(([names, shape]) => names.split(/\s+/).map((name) => [name, shape])),
);

/** Gives each collection its shape: by its place if its parent has a say, else by its head. */
export class Shapes {
  private readonly byPlace = new Map<Node, Shape>();
  private readonly byHead = new Map<string, Shape>();

  constructor(
    private readonly tree: Tree,
    private readonly indenter: Indenter,
  ) {}

  of(node: Node): Shape {
    const { tree } = this;
    const kind = tree.kind(node);
    const given = this.byPlace.get(node);
    if (given) return given;
    if (!isCall(kind)) return kind === Kind.Map ? PAIRS : kind === Kind.Vector ? VECTOR : ITEMS;
    const head = withoutMeta(tree, firstForm(tree, node));
    const headKind = tree.kind(head);
    if (headKind === Kind.Symbol) return this.ofCall(tree.text(head));
    return headKind === Kind.Keyword || headKind === Kind.Unquote || headKind === Kind.Var
      ? CALL
      : ITEMS;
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

  /** Unless its place says more, a reader conditional's list is pairs. */
  giveToBranches(conditional: Node): void {
    const { tree } = this;
    if (!this.byPlace.has(tree.next(tree.first(conditional)))) this.give(conditional, PAIRS);
  }

  private ofCall(head: string): Shape {
    let shape = this.byHead.get(head);
    if (!shape) {
      shape = isConstant(head)
        ? ITEMS
        : (BY_NAME.get(nameOf(head)) ?? fromOutline(head, this.indenter.outline(head)));
      this.byHead.set(head, shape);
    }
    return shape;
  }
}

function fromOutline(head: string, outline: Outline | undefined): Shape {
  if (!outline) return head.endsWith("-case") ? code.clauses(1) : CALL;
  const { kind, distinguished } = outline;
  switch (kind) {
    case "body":
      if (distinguished !== undefined) return code.body(distinguished);
      return nameOf(head).startsWith("def") ? DEFN : code.SOME_BODY;
    case "let":
      return code.LET;
    case "letfn":
      return LETFN;
    case "methods":
      return methods(distinguished ?? 1);
    case "clauses":
      return code.clauses(distinguished ?? 0);
  }
}
