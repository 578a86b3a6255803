import { FormatError } from "./errors";
import { forms, isConstant, lastChild, withoutMeta } from "./forms";
import { Kind } from "./kind";
import { read } from "./reader";
import type { Node, Tree } from "./tree";

/** A piece of data, and the offset at which it was written. */
export type Value = { readonly offset: number } & (
  | { readonly type: "nil" }
  | { readonly type: "boolean"; readonly value: boolean }
  | { readonly type: "number"; readonly value: number }
  /** A keyword's text has no colon; a regex's is the pattern. */
  | { readonly type: "string" | "symbol" | "keyword" | "regex"; readonly text: string }
  | { readonly type: "vector" | "set"; readonly items: readonly Value[] }
  | { readonly type: "map"; readonly entries: readonly (readonly [Value, Value])[] }
  /** Code or a tagged value, which is never evaluated. */
  | { readonly type: "other"; readonly source: string }
);

/** The values in a source, read as data. Lists read as vectors, and metadata is dropped. */
export function readValues(source: string): Value[] {
  const tree = read(source);
  return forms(tree, tree.root).map((form) => toValue(tree, form));
}

function toValue(tree: Tree, form: Node): Value {
  const node = withoutMeta(tree, form);
  const offset = tree.start(node);
  const text = tree.text(node);
  const items = (): Value[] => forms(tree, node).map((item) => toValue(tree, item));
  switch (tree.kind(node)) {
    case Kind.Symbol:
      if (!isConstant(text)) return { type: "symbol", text, offset };
      if (text === "nil") return { type: "nil", offset };
      return { type: "boolean", value: text === "true", offset };
    case Kind.Keyword:
      return { type: "keyword", text: text.slice(1), offset };
    case Kind.Number:
      if (Number.isNaN(Number(text))) break;
      return { type: "number", value: Number(text), offset };
    case Kind.String:
      return { type: "string", text: unescape(tree, node), offset };
    case Kind.Regex:
      return { type: "regex", text: text.slice(2, -1), offset };
    case Kind.List:
    case Kind.Vector:
      return { type: "vector", items: items(), offset };
    case Kind.Set:
      return { type: "set", items: items(), offset };
    case Kind.Map:
      return { type: "map", entries: inPairs(tree.source, items()), offset };
    case Kind.Tagged: {
      const pattern = lastChild(tree, node);
      if (!tree.hasText(tree.first(node), "#re") || tree.kind(pattern) !== Kind.String) break;
      return { type: "regex", text: unescape(tree, pattern), offset };
    }
  }
  return { type: "other", source: text, offset };
}

function inPairs(source: string, items: readonly Value[]): [Value, Value][] {
  if (items.length % 2 === 1) {
    const { offset } = items[items.length - 1];
    throw new FormatError(source, [{ offset, message: "this key has no value" }]);
  }
  return items.flatMap((key, at): [Value, Value][] => (at % 2 === 0 ? [[key, items[at + 1]]] : []));
}

const ESCAPES: Readonly<Partial<Record<string, string>>> = {
  '"': '"',
  "\\": "\\",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
};

function unescape(tree: Tree, string: Node): string {
  const body = tree.text(string).slice(1, -1);
  return body.replace(/\\(u[0-9a-fA-F]{4}|[0-7]{1,3}|[^])/g, (escape, code: string, at: number) => {
    if (/^u./.test(code)) return String.fromCharCode(parseInt(code.slice(1), 16));
    if (/^[0-7]/.test(code)) return String.fromCharCode(parseInt(code, 8));
    const character = ESCAPES[code];
    if (character !== undefined) return character;
    const message = `\`${escape}\` is not an escape: write a backslash in a string as \`\\\\\``;
    throw new FormatError(tree.source, [{ offset: tree.start(string) + 1 + at, message }]);
  });
}

/** A value as EDN, on one line. */
export function showValue(value: Value): string {
  switch (value.type) {
    case "nil":
      return "nil";
    case "boolean":
    case "number":
      return String(value.value);
    case "string":
      return JSON.stringify(value.text);
    case "symbol":
      return value.text;
    case "keyword":
      return `:${value.text}`;
    case "regex":
      return `#re ${JSON.stringify(value.text)}`;
    case "vector":
      return `[${value.items.map(showValue).join(" ")}]`;
    case "set":
      return `#{${value.items.map(showValue).join(" ")}}`;
    case "map":
      return `{${value.entries.flat().map(showValue).join(" ")}}`;
    case "other":
      return value.source;
  }
}
