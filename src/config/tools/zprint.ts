import { BUILT_IN_INDENTS } from "../../core/indent/community-rules";
import { entriesOf, itemsOf, showValue, textOf, type Value, valueAt } from "../../core/syntax/edn";
import { ruleKey, showRules } from "../edit/setting";
import type { ImportedSettings } from "./imported-settings";
import { PROJECT_FILE, projectSetting, readProject } from "./leiningen";
import type { Tool } from "./tool";

export const zprint: Tool = {
  places: [{ names: [".zprintrc", ".zprint.edn"] }, { names: [PROJECT_FILE], sign: /:zprint\b/ }],
  markers: "zprint",
  carry: (path, imported) =>
    imported.read(path, carrySettings, path.endsWith(PROJECT_FILE) ? inProject : undefined),
};

const inProject = (source: string): Value | undefined =>
  projectSetting(readProject(source), "zprint");

/** The types of `:fn-map`, and the rules that are nearest to them. */
const RULES: readonly (readonly [RegExp, string])[] = [
  [/^arg1-extend/, "[[:block 1] [:inner 1]]"],
  [/^arg2-(?:extend|fn$)/, "[[:block 2] [:inner 1]]"],
  [/^(?:binding$|arg1(?:$|-body|-pair|-force-nl))/, "[[:block 1]]"],
  [/^arg2(?:$|-pair|-force-nl)/, "[[:block 2]]"],
  [/^(?:(?:none|flow|force-nl)-body|pair-fn)$/, "[[:block 0]]"],
  [/^fn$/, "[[:inner 0]]"],
  [/^extend$/, "[[:inner 0] [:inner 1]]"],
];

/** Its styles, and what each comes to. Ours keeps line breaks and blank lines anyhow. */
const STYLES: Readonly<
  Partial<Record<string, readonly [key: string, value: string, entry?: string] | null>>
> = {
  community: ["function-arguments-indentation", ":community"],
  justified: ["transforms", "true", ":align-pairs"],
  "indent-only": ["layout", ":keep"],
  "respect-nl": null,
  "respect-bl": null,
};

function carrySettings(settings: Value, imported: ImportedSettings): void {
  imported.translate(settings, {
    ":width": (value) =>
      value.type === "number" &&
      Number.isInteger(value.value) &&
      value.value > 0 &&
      imported.set("width", String(value.value)),
    ":style": (value, path) => {
      for (const style of value.type === "vector" ? value.items : [value]) {
        const setting = style.type === "keyword" ? STYLES[style.text] : undefined;
        if (setting) imported.set(...setting);
        else if (setting === undefined) imported.leaveOut(style, `${path} ${showValue(style)}`);
      }
      return true;
    },
    ":fn-map": (table, path) => {
      for (const [name, type] of entriesOf(table)) {
        carryFunction(name, type, table, `${path} ${showValue(name)}`, imported);
      }
      return table.type === "map";
    },
    // It only tells zprint to look for this file.
    ":search-config?": () => true,
  });
  // Wrapping keeps the breaks that zprint chose.
  imported.setDefault("layout", ":wrap");
  imported.setDefault("function-arguments-indentation", ":zprint");
}

function carryFunction(
  name: Value,
  given: Value,
  table: Value,
  path: string,
  imported: ImportedSettings,
): void {
  const rule = name.type === "string" ? ruleOf(given, table) : undefined;
  if (rule === undefined) {
    imported.leaveOut(name, `${path} ${showValue(itemsOf(given).at(0) ?? given)}`);
  } else imported.set("extra-indents", rule, ruleKey("extra-indents", textOf(name) ?? ""));
  for (const options of itemsOf(given).slice(1)) imported.translate(options, {}, path);
}

/** A type, a type with options, or the name of another function, whose type it takes. */
function ruleOf(given: Value, table: Value, followed: readonly string[] = []): string | undefined {
  const type = itemsOf(given).at(0) ?? given;
  if (type.type === "keyword") return RULES.find(([names]) => names.test(type.text))?.[1];
  if (type.type !== "string" || followed.includes(type.text)) return undefined;
  const other = valueAt(table, type.text);
  if (other) return ruleOf(other, table, [...followed, type.text]);
  const builtIn = BUILT_IN_INDENTS.find(([key]) => key === type.text);
  return builtIn && showRules(builtIn[1]);
}
