import { headSymbol, type KeyedTable, KeyIndex } from "../../namespace/keys";
import type { Scope } from "../../namespace/scope";
import { nthForm } from "../../syntax/forms";
import { Kind } from "../../syntax/kind";
import { type Node, NONE, type Tree } from "../../syntax/tree";

/** For each head, the indexes of some of its arguments, or "all" for the list itself. */
export type FormTable = KeyedTable<readonly number[] | "all">;

export const BINDING_FORMS: FormTable = [
  "binding",
  "doseq",
  "for",
  "go-loop",
  "let",
  "loop",
  "with-local-vars",
  "with-open",
  "with-redefs",
].map((name) => [name, [0]]);

export const BLANK_LINE_FORMS: FormTable = [...BINDING_FORMS, ["comment", "all"], ["cond", "all"]];

export class FormSelector {
  private readonly index: KeyIndex<readonly number[] | "all">;

  constructor(table: FormTable) {
    this.index = new KeyIndex(table);
  }

  /** What the table picks out of a list: some of its arguments, or the list itself. */
  select(tree: Tree, list: Node, scope: Scope): Node[] {
    const head = tree.kind(list) === Kind.List ? headSymbol(tree, list) : undefined;
    if (head === undefined) return [];
    return this.index
      .matching(head, scope)
      .flatMap((picked) =>
        picked === "all" ? list : picked.map((at) => nthForm(tree, list, at + 1)),
      )
      .filter((node) => node !== NONE);
  }
}
