import { entriesOf, itemsOf, showValue, type Value } from "../../core/syntax/edn";
import { InvalidValue } from "../decoders";
import { indentTable, pattern } from "../tables";
import { type Carrier, isOff, stringsIn, type Translation } from "./carrier";
import type { Tool } from "./tool";

export const cljstyle: Tool = {
  places: [{ names: [".cljstyle", ".cljstyle.edn", ".cljstyle.clj"] }],
  markers: "cljstyle",
  carry: (path, carrier) => carrier.read(path, carrySettings),
};

const WHITESPACE = [
  "remove-surrounding-whitespace?",
  "remove-trailing-whitespace?",
  "insert-missing-whitespace?",
];
const BLANK_LINES = "remove-consecutive-blank-lines?";
/** Its rules that change more than we do: switching one off asks for nothing. */
const OTHER_RULES = ["comments", "eof-newline", "functions", "namespaces", "types", "vars"];

function carrySettings(settings: Value, carrier: Carrier): void {
  const offSwitch =
    (...keys: string[]): Translation =>
    (value) => {
      if (isOff(value)) for (const key of keys) carrier.set(key, "false");
      return true;
    };
  const listIndent: Translation = (value) =>
    value.type === "number" &&
    [1, 2].includes(value.value) &&
    carrier.set("function-arguments-indentation", value.value === 2 ? ":cursive" : ":community");
  const mostBlankLines: Translation = (value) =>
    value.type === "number" && carrier.set(BLANK_LINES, String(value.value <= 1));
  const indents: Translation = (table, path) => carryIndents(table, path, carrier);
  const ignore: Translation = (value, path) => carryIgnored(value, path, carrier);

  carrier.translate(settings, {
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
    ":files :extensions": (value) =>
      stringsIn(value).length > 0 &&
      carrier.set(
        "extensions",
        `[${stringsIn(value)
          .sort()
          .map((it) => JSON.stringify(`.${it}`))
          .join(" ")}]`,
      ),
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
  carrier.set("function-arguments-indentation", ":cursive");
  carrier.set(BLANK_LINES, "false");
}

function carryIndents(table: Value, path: string, carrier: Carrier): boolean {
  for (const [key, given] of entriesOf(table)) {
    const rules = withoutStairs(given);
    if (decodes(() => indentTable({ type: "map", entries: [[key, rules]], offset: 0 }))) {
      carrier.set(table.replaces ? "indents" : "extra-indents", showValue(rules), showValue(key));
    } else carrier.leaveOut(key, `${path} ${showValue(key)}`);
  }
  return table.type === "map";
}

function withoutStairs(value: Value): Value {
  if (value.type === "vector") return { ...value, items: value.items.map(withoutStairs) };
  return value.type === "keyword" && value.text === "stair" ? { ...value, text: "block" } : value;
}

function decodes(decode: () => unknown): boolean {
  try {
    decode();
    return true;
  } catch (error) {
    if (error instanceof InvalidValue) return false;
    throw error;
  }
}

const escaped = (name: string): string => name.replace(/[\\*?[\]{}()!+@|]/g, "\\$&");

/** A string is the whole name of a file or folder, and a pattern is searched for in the path. */
function carryIgnored(ignored: Value, path: string, carrier: Carrier): boolean {
  const globs = itemsOf(ignored).flatMap((item) => {
    if (item.type === "string") return `**/${escaped(item.text)}`;
    if (item.type === "regex" && decodes(() => pattern(item))) {
      return globOf(item.text) ?? matchesToday(pattern(item), carrier.files);
    }
    carrier.leaveOut(item, `${path} ${showValue(item)}`);
    return [];
  });
  return "items" in ignored && carrier.exclude(globs);
}

/** For a pattern that is plain text between its anchors. */
function globOf(regex: string): string | undefined {
  const parts = /^(\^?)(\.\*)?((?:[\w/-]|\\[./-])+)(\.\*)?(\$?)$/.exec(regex);
  if (!parts) return undefined;
  const text = parts[3].replaceAll("\\", "");
  const start = parts[1] && !parts[2] ? "" : text.startsWith("/") ? "*/**" : "**/*";
  return start + text + (parts[5] && !parts[4] ? "" : "*");
}

/** No glob says what other patterns do, so the files and folders that they match are named. */
function matchesToday(regex: RegExp, files: readonly string[]): string[] {
  const shortestMatch = (file: string): string[] =>
    file
      .split("/")
      .map((_, at, names) => names.slice(0, at + 1).join("/"))
      .filter((path) => regex.test(path))
      .slice(0, 1);
  return [...new Set(files.flatMap(shortestMatch))].map(escaped);
}
