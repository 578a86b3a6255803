import { entriesOf, itemsOf, showValue, type Value } from "../../core/syntax/edn";
import { literalGlob } from "../../files/glob";
import { indentTable, pattern } from "../tables";
import {
  decodes,
  type ImportedSettings,
  isOff,
  stringsIn,
  type Translation,
} from "./imported-settings";
import type { Tool } from "./tool";

export const cljstyle: Tool = {
  places: [{ names: [".cljstyle", ".cljstyle.edn", ".cljstyle.clj"] }],
  markers: "cljstyle",
  carry: (path, imported) => imported.read(path, carrySettings),
};

const WHITESPACE = [
  "remove-surrounding-whitespace?",
  "remove-trailing-whitespace?",
  "insert-missing-whitespace?",
];
const BLANK_LINES = "remove-consecutive-blank-lines?";
/** Its rules that change more than we do: switching one off asks for nothing. */
const OTHER_RULES = ["comments", "eof-newline", "functions", "namespaces", "types", "vars"];

const EXTENSIONS = ["clj", "cljs", "cljc", "cljx"];
const showExtensions = (names: readonly string[]): string =>
  `[${names.map((name) => JSON.stringify(`.${name}`)).join(" ")}]`;

/** Those that differ from the community style's. */
const BUILT_IN_RULES = [
  ["defrecord", "[[:block 1] [:inner 1]]"],
  ["deftype", "[[:block 1] [:inner 1]]"],
  ["as->", "[[:block 1]]"],
  ["thrown?", "[[:block 1]]"],
  ["thrown-with-msg?", "[[:block 2]]"],
  ['#re "^def"', "[[:inner 0]]"],
];

function carrySettings(settings: Value, imported: ImportedSettings): void {
  const offSwitch =
    (...keys: string[]): Translation =>
    (value) => {
      if (isOff(value)) for (const key of keys) imported.set(key, "false");
      return true;
    };
  const listIndent: Translation = (value) =>
    value.type === "number" &&
    [1, 2].includes(value.value) &&
    imported.set("function-arguments-indentation", value.value === 2 ? ":cursive" : ":community");
  const mostBlankLines: Translation = (value) =>
    value.type === "number" && imported.set(BLANK_LINES, String(value.value <= 1));
  const indents: Translation = (table, path) => carryIndents(table, path, imported);
  const ignore: Translation = (value, path) => carryIgnored(value, path, imported);

  imported.translate(settings, {
    ":rules :indentation :enabled?": offSwitch("indentation?"),
    ":rules :indentation :indents": indents,
    ":rules :indentation :list-indent": listIndent,
    ":rules :whitespace :enabled?": offSwitch(...WHITESPACE),
    ":rules :whitespace :remove-surrounding?": offSwitch(WHITESPACE[0]),
    ":rules :whitespace :remove-trailing?": offSwitch(WHITESPACE[1]),
    ":rules :whitespace :insert-missing?": offSwitch(WHITESPACE[2]),
    ":rules :blank-lines :enabled?": offSwitch(BLANK_LINES),
    ":rules :blank-lines :trim-consecutive?": offSwitch(BLANK_LINES),
    ":rules :blank-lines :max-consecutive": mostBlankLines,
    ":rules :blank-lines :insert-padding?": isOff,
    ...Object.fromEntries(OTHER_RULES.map((rule) => [`:rules :${rule} :enabled?`, isOff])),
    ":files :ignore": ignore,
    ":files :extensions": (value) => {
      const all = new Set([...(value.replaces ? [] : EXTENSIONS), ...stringsIn(value)]);
      return all.size > 0 && imported.set("extensions", showExtensions([...all]));
    },
    // As its older versions spell them.
    ":indents": indents,
    ":list-indent-size": listIndent,
    ":max-consecutive-blank-lines": mostBlankLines,
    ":file-ignore": ignore,
    ...Object.fromEntries(
      [...WHITESPACE, BLANK_LINES, "indentation?"].map((key) => [`:${key}`, offSwitch(key)]),
    ),
  });
  // Its defaults, where they aren't ours.
  imported.setDefault("function-arguments-indentation", ":cursive");
  imported.setDefault(BLANK_LINES, "false");
  imported.setDefault("extensions", showExtensions(EXTENSIONS));
  for (const [entry, rules] of BUILT_IN_RULES) {
    imported.setDefault("extra-indents", rules, { entry, guess: "possible" });
  }
}

function carryIndents(table: Value, path: string, imported: ImportedSettings): boolean {
  for (const [key, given] of entriesOf(table)) {
    const rules = withoutStairs(given);
    if (decodes(() => indentTable({ type: "map", entries: [[key, rules]], offset: 0 }))) {
      imported.set(table.replaces ? "indents" : "extra-indents", showValue(rules), showValue(key));
    } else imported.leaveOut(key, `${path} ${showValue(key)}`);
  }
  return table.type === "map";
}

function withoutStairs(value: Value): Value {
  if (value.type === "vector") return { ...value, items: value.items.map(withoutStairs) };
  return value.type === "keyword" && value.text === "stair" ? { ...value, text: "block" } : value;
}

/** A string is the whole name of a file or folder, and a pattern is searched for in the path. */
function carryIgnored(ignored: Value, path: string, imported: ImportedSettings): boolean {
  const globs = itemsOf(ignored).flatMap((item) => {
    if (item.type === "string") return `**/${literalGlob(item.text)}`;
    if (item.type === "regex" && decodes(() => pattern(item))) {
      return globOf(item.text) ?? imported.matchesToday(pattern(item));
    }
    imported.leaveOut(item, `${path} ${showValue(item)}`);
    return [];
  });
  return "items" in ignored && imported.exclude(globs);
}

/** For a pattern that is plain text between its anchors. */
function globOf(regex: string): string | undefined {
  const parts = /^(\^?)(\.\*)?((?:[\w/-]|\\[./-])+)(\.\*)?(\$?)$/.exec(regex);
  if (!parts) return undefined;
  const text = parts[3].replaceAll("\\", "");
  const start = parts[1] && !parts[2] ? "" : text.startsWith("/") ? "*/**" : "**/*";
  return start + text + (parts[5] && !parts[4] ? "" : "*");
}
