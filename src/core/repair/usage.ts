import { firstForm, forms, symbolText, walk, withoutMeta } from "../syntax/forms";
import { isBracketed, isCall, isSequential, Kind } from "../syntax/kind";
import { type Node, NONE, type Tree } from "../syntax/tree";
import { knownArityOf, FUNCTION_FORMS, THREADING_FORMS } from "./known-calls";

/** How a file uses one name. */
interface Uses {
  asHead: number;
  elsewhere: number;
  /** How often it is called with each number of arguments. */
  readonly counts: Map<number, number>;
}

/** How the sound forms of a file use each name: the best evidence for what a broken one meant. */
export class NameUsage {
  private readonly uses = new Map<string, Uses>();
  /** For each function that the file defines, the fewest and the most arguments. */
  private readonly defined = new Map<string, readonly [number, number]>();

  /** `broken` is the text of the other forms, which still shows which names stand at a head. */
  constructor(sound: Tree, broken: string) {
    walk(sound, sound.root, (node) => {
      if (isBracketed(sound.kind(node))) this.read(sound, node);
    });
    for (const [, bracket, name] of broken.matchAll(/(\(?)([^\s,()[\]{}"'`~@^]+)/g)) {
      this.of(name)[bracket ? "asHead" : "elsewhere"]++;
    }
  }

  of(name: string): Uses {
    let uses = this.uses.get(name);
    if (!uses) this.uses.set(name, (uses = { asHead: 0, elsewhere: 0, counts: new Map() }));
    return uses;
  }

  arityOf(name: string): readonly [number, number] | undefined {
    return this.defined.get(name) ?? knownArityOf(name);
  }

  private read(tree: Tree, node: Node): void {
    const items = forms(tree, node);
    const head = isCall(tree.kind(node)) ? symbolText(tree, items.at(0) ?? NONE) : undefined;
    for (const item of items.slice(head === undefined ? 0 : 1)) {
      if (tree.kind(item) === Kind.Symbol) this.of(tree.text(item)).elsewhere++;
    }
    if (head === undefined) return;
    const uses = this.of(head);
    const count = argumentCount(tree, node, items);
    uses.asHead++;
    uses.counts.set(count, (uses.counts.get(count) ?? 0) + 1);
    if (FUNCTION_FORMS.has(head) && head !== "defmethod") this.readDefinition(tree, items);
  }

  private readDefinition(tree: Tree, items: readonly Node[]): void {
    const name = symbolText(tree, withoutMeta(tree, items.at(1) ?? NONE));
    const signatures = parametersIn(tree, items).map((vector) => forms(tree, vector));
    if (name === undefined || signatures.length === 0) return;
    const rests = signatures.map((parameters) =>
      parameters.findIndex((it) => tree.hasText(it, "&")),
    );
    const counts = signatures.map(({ length }, at) => (rests[at] < 0 ? length : rests[at]));
    this.defined.set(name, [
      Math.min(...counts),
      Math.max(...rests) < 0 ? Math.max(...counts) : Infinity,
    ]);
  }
}

/** The parameter vectors of a function: its one, or those of its arities. */
export function parametersIn(tree: Tree, items: readonly Node[]): Node[] {
  const bare = items.slice(1).map((item) => withoutMeta(tree, item));
  const first = bare.findIndex((item) => isSequential(tree.kind(item)));
  if (first >= 0 && tree.kind(bare[first]) === Kind.Vector) return [bare[first]];
  const vectors = bare.slice(first).map((arity) => withoutMeta(tree, firstForm(tree, arity)));
  return first >= 0 && vectors.every((vector) => tree.kind(vector) === Kind.Vector) ? vectors : [];
}

/** With the argument that a threading form adds. */
export function argumentCount(tree: Tree, call: Node, items: readonly Node[]): number {
  return items.length - 1 + Number(isThreadedInto(tree, call));
}

export function isThreadedInto(tree: Tree, node: Node): boolean {
  const parent = tree.parent(node);
  const head =
    tree.kind(parent) === Kind.File ? undefined : symbolText(tree, firstForm(tree, parent));
  if (head === undefined || !THREADING_FORMS.has(head)) return false;
  const step = forms(tree, parent).indexOf(node) - (isThreadedInto(tree, parent) ? 1 : 2);
  return step >= 0 && (!head.startsWith("cond") || step % 2 === 1);
}
