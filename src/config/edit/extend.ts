import { readValues, textOf, type Value } from "../../core/syntax/edn";
import { firstForm, forms, lastChild, withoutMeta } from "../../core/syntax/forms";
import { isBracketed, Kind } from "../../core/syntax/kind";
import { lineEnd, lineEnding, lineStart } from "../../core/syntax/lines";
import { read } from "../../core/syntax/reader";
import { type Node, NONE, type Tree } from "../../core/syntax/tree";
import { entryLines, keyLines, type Line, renderConfig, showLine } from "./render";
import { bracketsOf, byKey, isList, type Setting } from "./setting";

/** Adds to an EDN config by inserting lines, so that all of it stays. Nothing if its shape forbids. */
export function extendConfig(source: string, added: readonly Setting[]): string | undefined {
  let text: string | undefined = source;
  if (readValues(source).length === 0) {
    const separator = /^\ufeff?$|[\r\n]$/.test(source) ? "" : "\n";
    return source + (separator + renderConfig(added)).replaceAll("\n", lineEnding(source));
  }
  for (const [key, settings] of byKey(added)) text &&= withKey(text, key, settings);
  return text;
}

function withKey(source: string, key: string, settings: readonly Setting[]): string | undefined {
  const tree = read(source);
  const [config] = forms(tree, tree.root);
  if (tree.kind(config) !== Kind.Map) return undefined;
  const items = forms(tree, config);
  const isKey = (item: Node, at: number): boolean =>
    at % 2 === 0 && tree.text(item).replace(/^"?:?|"$/g, "") === key;
  const at = items.findIndex(isKey);
  if (at < 0) return withLinesAtEnd(tree, config, keyLines(settings));
  const table = withoutMeta(tree, items[at + 1]);
  return isBracketed(tree.kind(table))
    ? withLinesAtEnd(tree, table, entryLines(settings))
    : undefined;
}

/** The new lines start in the column of the collection's first form. */
function withLinesAtEnd(tree: Tree, collection: Node, lines: readonly Line[]): string {
  const { source } = tree;
  const last = lastChild(tree, collection);
  const [first = NONE] = forms(tree, collection);
  const inside = first === NONE ? tree.start(collection) + 1 : tree.start(first);
  const margin = source.slice(lineStart(source, inside), inside).replace(/[^\t]/g, " ");
  const newLine = lineEnding(source) + margin;
  const end = last === NONE ? inside : tree.end(last);
  // A comment that follows the closers is about the last item, and stays beside it.
  const rest = source.slice(end, lineEnd(source, end));
  const [, closers = rest, remark = ""] = /^([\s)\]}]*?)([ \t]*;.*)?$/.exec(rest) ?? [];
  const { code, note } = lines[lines.length - 1];
  const ending =
    /^[\s)\]}]*$/.test(closers) || note === undefined
      ? showLine({ code: code + closers, note })
      : showLine({ code, note }) + newLine + closers;
  const added = [...lines.slice(0, -1).map(showLine), ending].join(newLine);
  const inserted = last === NONE ? added + remark : remark + newLine + added;
  return source.slice(0, end) + inserted + source.slice(end + rest.length);
}

/** The additions as the members of a JSON object, for someone to paste. */
export function asJson(added: readonly Setting[]): string {
  const members = [...byKey(added)].map(([key, settings]) => {
    const values = settings.map(({ entry, value }) =>
      [entry, value].flatMap((text) => (text ? [plain(readValues(text)[0])] : [])),
    );
    const value =
      settings[0].entry === undefined
        ? values[0][0]
        : bracketsOf(key) === "[]"
          ? values.flat()
          : (Object.fromEntries(values) as unknown);
    return `  ${JSON.stringify(key)}: ${JSON.stringify(value)}`;
  });
  return `{\n${members.join(",\n")}\n}\n`;
}

function plain(value: Value): unknown {
  if ("items" in value) return value.items.map(plain);
  return "value" in value ? value.value : textOf(value);
}

/** Where a config has a setting: its key or entry, and its value. */
function find(
  tree: Tree,
  { key, entry }: Omit<Setting, "value" | "origin">,
): [name: Node, value: Node] | undefined {
  const pairIn = (collection: Node, name: string): [Node, Node] | undefined => {
    const items = forms(tree, withoutMeta(tree, collection));
    const at = items.findLastIndex((item, index) => index % 2 === 0 && tree.hasText(item, name));
    return at < 0 || at + 1 === items.length ? undefined : [items[at], items[at + 1]];
  };
  const pair = pairIn(firstForm(tree, tree.root), `:${key}`);
  return entry === undefined || !pair ? pair : isList(key) ? undefined : pairIn(pair[1], entry);
}

const spliced = ({ source }: Tree, start: number, end: number, text: string): string =>
  source.slice(0, start) + text + source.slice(end);

/** Sets one value in an EDN config, and leaves the rest of its text. Nothing if its shape forbids. */
export function withSetting(source: string, setting: Setting): string | undefined {
  const tree = read(source);
  const old = find(tree, setting)?.[1];
  if (old !== undefined) return spliced(tree, tree.start(old), tree.end(old), setting.value);
  // `nil` is a config, or a table, with nothing in it.
  const config = firstForm(tree, tree.root);
  const empty = [config, find(tree, { key: setting.key })?.[1] ?? NONE].find((node) =>
    tree.hasText(node, "nil"),
  );
  const brackets = empty === config ? "{}" : bracketsOf(setting.key);
  return extendConfig(
    empty ? spliced(tree, tree.start(empty), tree.end(empty), brackets) : source,
    [setting],
  );
}

/** Takes a setting out, and its table too if that leaves it empty. */
export function withoutSetting(source: string, place: Omit<Setting, "value" | "origin">): string {
  const tree = read(source);
  const pair = find(tree, place);
  if (!pair) return source;
  const [name, value] = pair;
  const siblings = tree.children(tree.parent(name));
  if (place.entry !== undefined && siblings.length === 2) {
    return withoutSetting(source, { key: place.key });
  }
  const previous = siblings.at(siblings.indexOf(name) - 1) ?? NONE;
  // The line break that ends a comment must stay.
  if (name !== siblings[0] && tree.kind(previous) !== Kind.Comment) {
    return spliced(tree, tree.end(previous), tree.end(value), "");
  }
  const next = tree.next(value);
  return spliced(tree, tree.start(name), next === NONE ? tree.end(value) : tree.start(next), "");
}
