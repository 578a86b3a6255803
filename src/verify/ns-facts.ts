import { asClause, type ClauseName } from "../namespace/clauses";
import { readLibspec } from "../namespace/libspec";
import type { Usage } from "../namespace/usage";
import { plainText, withoutMeta } from "../syntax/forms";
import { isSequential, Kind } from "../syntax/kind";
import type { Node, Tree } from "../syntax/tree";

/** One thing that an `ns` form does. */
export interface Fact {
  readonly text: string;
  /** The text of a fact that takes this one in, as `:refer :all` does a list of names. */
  readonly impliedBy?: string;
  /** Whether the file can do without it. */
  unneeded?(usage: Usage): boolean;
}

/** What an `ns` form does, whatever its order and spelling. */
export function nsFacts(tree: Tree, ns: Node): Fact[] {
  const others: string[] = [];
  const facts = elements(tree, ns).flatMap((item) => {
    const clause = asClause(tree, item);
    if (clause) return clauseFacts(tree, clause.name, elements(tree, item).slice(1));
    others.push(plainText(tree, item));
    return [];
  });
  const texts = new Set(facts.map(({ text }) => text));
  const ownFacts = facts.filter(
    ({ impliedBy }) => impliedBy === undefined || !texts.has(impliedBy),
  );
  return [{ text: others.join(" ") }, ...ownFacts];
}

function elements(tree: Tree, parent: Node): Node[] {
  return tree.children(parent).filter((item) => tree.kind(item) !== Kind.Comment);
}

function clauseFacts(tree: Tree, clause: ClauseName, entries: readonly Node[]): Fact[] {
  switch (clause) {
    case "require":
    case "use":
    case "require-macros":
      return entries.flatMap((entry) => libFacts(tree, clause, entry));
    case "import":
      return entries.flatMap((entry) => importFacts(tree, entry));
    default:
      return [{ text: [clause, ...entries.map((entry) => plainText(tree, entry))].join(" ") }];
  }
}

function libFacts(tree: Tree, clause: ClauseName, entry: Node): Fact[] {
  const spec = readLibspec(tree, entry, clause === "use" ? "use" : "require");
  if (!spec) return [{ text: `${clause} ${looseText(tree, entry)}` }];
  const { lib, aliases, refers } = spec;
  const subject = clause === "require-macros" ? `macros of ${lib}` : lib;
  const refersAll = `${subject} refers all names`;
  const names = refers === "all" ? [] : refers;
  return [
    {
      text: `${subject} loads`,
      unneeded: (usage: Usage) => !usage.needsLib(lib),
    },
    ...aliases.map((alias) => ({
      text: `${subject} is ${alias}`,
      unneeded: (usage: Usage) => !usage.usesAlias(alias),
    })),
    ...names.map((name) => ({
      text: `${subject} refers ${name}`,
      impliedBy: refersAll,
      unneeded: (usage: Usage) => !usage.usesName(name),
    })),
    ...(refers === "all" ? [{ text: refersAll }] : []),
  ];
}

function importFacts(tree: Tree, entry: Node): Fact[] {
  const parts = isSequential(tree.kind(entry)) ? elements(tree, entry) : [entry];
  if (parts.length === 0 || parts.some((part) => tree.kind(part) !== Kind.Symbol)) {
    return [{ text: `import ${looseText(tree, entry)}` }];
  }
  const [first, ...classes] = parts.map((part) => tree.text(part));
  if (parts[0] === entry) return [{ text: `import ${first}` }];
  if (classes.length === 0) return [{ text: `import nothing of ${first}` }];
  return classes.map((name) => ({ text: `import ${first}.${name}` }));
}

/** An entry's text, the same whether it or its parts are lists or vectors, or it a bare symbol. */
function looseText(tree: Tree, entry: Node): string {
  const asVector = (node: Node, partText: (part: Node) => string): string =>
    isSequential(tree.kind(node))
      ? `[${elements(tree, node).map(partText).join(" ")}]`
      : plainText(tree, node);
  const form = withoutMeta(tree, entry);
  if (tree.kind(form) === Kind.Symbol) return `[${plainText(tree, entry)}]`;
  const metadata = plainText(tree, entry).slice(0, -plainText(tree, form).length);
  return metadata + asVector(form, (part) => asVector(part, (inner) => plainText(tree, inner)));
}
