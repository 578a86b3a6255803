import { BoundedText } from "../print/bounded-text";
import { unlessBroken } from "../syntax/errors";
import { isConstant, nameOf } from "../syntax/forms";
import { CLOSERS, isBracketed, isCall, isMeta, Kind, OPENERS } from "../syntax/kind";
import { Reader } from "../syntax/reader";
import { type Node, NONE, type Tree } from "../syntax/tree";

export const BRACKET_ROLES = ["bracket-1", "bracket-2", "bracket-3", "bracket-4"] as const;

/** What a stretch of source is, to the eye. */
export type Role =
  | "keyword"
  | "string"
  | "regex"
  | "character"
  | "number"
  | "constant"
  | "comment"
  | "discard"
  | "metadata"
  | "tag"
  | "definition"
  | "special"
  | (typeof BRACKET_ROLES)[number];

const ATOM_ROLES: Partial<Record<Kind, Role>> = {
  [Kind.Keyword]: "keyword",
  [Kind.String]: "string",
  [Kind.Regex]: "regex",
  [Kind.Character]: "character",
  [Kind.Number]: "number",
  [Kind.Comment]: "comment",
  [Kind.Marker]: "tag",
};

const DEFINITION = /^(?:ns$|def(?!ault|late|er))/;

/** The special forms, and the macros that read like them. */
const SPECIAL_FORMS = new Set(
  `. -> ->> and as-> binding case catch cond cond-> cond->> condp do doseq dotimes doto finally fn fn*
  for if if-let if-not if-some let let* letfn loop loop* monitor-enter monitor-exit new or proxy quote
  recur reify set! some-> some->> throw try var when when-let when-not when-some while`.split(
    /\s+/,
  ),
);

/** Gives each piece of the source to `paint` in order, and joins what it returns. Broken source will do. */
export function mapSpans(source: string, paint: (text: string, role?: Role) => string): string {
  // Source can be nested too deep to read.
  const tree = unlessBroken(() => new Reader(source).readFile());
  const result = new BoundedText();
  let reached = 0;
  const add = (start: number, end: number, role: Role | undefined): void => {
    if (role === undefined || start < reached || end <= start) return;
    if (start > reached) result.add(paint(source.slice(reached, start)));
    result.add(paint(source.slice(start, end), role));
    reached = end;
  };
  const visit = (within: Tree, node: Node, depth: number): void => {
    const [kind, start, end] = [within.kind(node), within.start(node), within.end(node)];
    const bracket = isBracketed(kind) ? BRACKET_ROLES[depth % BRACKET_ROLES.length] : undefined;
    let item = within.first(node);
    if (kind === Kind.Discard) {
      add(start, end, "discard");
      return;
    }
    if (isMeta(kind) && item !== NONE) {
      add(start, within.end(item), "metadata");
      item = within.next(item);
    }
    add(start, bracket ? start + OPENERS[kind].length : end, bracket ?? roleOfAtom(within, node));
    for (; item !== NONE; item = within.next(item)) {
      visit(within, item, bracket ? depth + 1 : depth);
    }
    if (bracket && source[end - 1] === CLOSERS[kind]) add(end - 1, end, bracket);
  };
  if (tree) visit(tree, tree.root, 0);
  tree?.release();
  result.add(paint(source.slice(reached)));
  return result.toString();
}

function roleOfAtom(tree: Tree, node: Node): Role | undefined {
  if (tree.kind(node) !== Kind.Symbol) return ATOM_ROLES[tree.kind(node)];
  const symbol = tree.text(node);
  if (isConstant(symbol)) return "constant";
  const list = tree.parent(node);
  if (!isCall(tree.kind(list)) || tree.first(list) !== node) return undefined;
  if (DEFINITION.test(nameOf(symbol))) return "definition";
  return SPECIAL_FORMS.has(symbol.replace(/^clojure\.core\//, "")) ? "special" : undefined;
}
