import type { Scope } from "../namespace/scope";
import { lastChild } from "../syntax/forms";
import { isAtom, isMarked, isRider, isWrapper, Kind } from "../syntax/kind";
import { Flag, type Node, NONE, type Tree } from "../syntax/tree";
import { Respacer } from "./respacer";
import { After, Before, type Transform } from "./transform";

/** Applies a list of transforms to trees, all of them in one walk. */
export class Transformer {
  private readonly topLevel: readonly Transform[];
  private readonly collection: readonly Transform[];
  private readonly afterSpacing: readonly Transform[];
  private readonly respacer: Respacer;

  constructor(transforms: readonly Transform[]) {
    const having = (hook: keyof Transform): Transform[] => transforms.filter((it) => hook in it);
    this.topLevel = having("topLevel");
    this.collection = having("collection");
    this.afterSpacing = having("afterSpacing");
    this.respacer = new Respacer(having("gap"));
  }

  apply(tree: Tree, scope: Scope): void {
    for (let item = tree.first(tree.root); item !== NONE; item = tree.next(item)) {
      let form = item;
      while (isRider(tree.kind(form)) && !tree.has(form, Flag.Ignored))
        form = lastChild(tree, form);
      if (tree.kind(form) !== Kind.List || tree.has(form, Flag.Ignored)) continue;
      for (const transform of this.topLevel) transform.topLevel?.(tree, form);
    }
    this.visit(tree, tree.root, scope);
  }

  private visit(tree: Tree, node: Node, scope: Scope): void {
    const { collection, afterSpacing, respacer } = this;
    for (const transform of collection) transform.collection?.(tree, node, scope);

    const kind = tree.kind(node);
    let item = tree.first(node);
    let after = afterOpening(kind, tree.kind(item));
    if (isMarked(kind)) item = tree.next(item);
    for (; item !== NONE; item = tree.next(item)) {
      const itemKind = tree.kind(item);
      const before = itemKind === Kind.Comment ? Before.Comment : Before.Form;
      tree.setGapId(item, respacer.respace(tree, tree.gapId(item), after, before));
      if (before === Before.Form) after = After.Form;
      else after = after <= After.HeaderComment ? After.HeaderComment : After.Comment;
      if (!isAtom(itemKind) && !tree.has(item, Flag.Ignored)) this.visit(tree, item, scope);
    }
    if (!isWrapper(kind)) {
      const before = kind === Kind.File ? Before.FileEnd : Before.Closer;
      tree.setClosingGapId(node, respacer.respace(tree, tree.closingGapId(node), after, before));
    }

    for (const transform of afterSpacing) transform.afterSpacing?.(tree, node);
  }
}

function afterOpening(kind: Kind, firstChild: Kind): After {
  if (!isWrapper(kind)) return kind === Kind.File ? After.FileStart : After.Opener;
  if (isMarked(kind)) return kind === Kind.Tagged ? After.Tag : After.Marker;
  if (kind === Kind.Unquote && firstChild === Kind.Deref) return After.UnquoteOfDeref;
  return kind === Kind.Discard ? After.DiscardPrefix : After.Prefix;
}
