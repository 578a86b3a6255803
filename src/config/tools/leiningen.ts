import { itemsOf, type MapValue, toLooseValue, type Value, valueAt } from "../../core/syntax/edn";
import { forms, isCallTo } from "../../core/syntax/forms";
import { Kind } from "../../core/syntax/kind";
import { read } from "../../core/syntax/reader";
import { dirname, join } from "../../files/path-syntax";
import { borrowEntries, impliedEntry, withAddingIndents } from "../borrowed";
import type { Entry } from "../entries";
import { type ConfigFile, loadText } from "../load";
import { carryCljfmt } from "./cljfmt";
import type { Tool } from "./tool";

export const PROJECT_FILE = "project.clj";

/** The plugin lein-cljfmt. */
export const leiningen: Tool = {
  places: [{ names: [PROJECT_FILE], sign: /:cljfmt\b(?!\/)/ }],
  carry: (path, carrier) => carryCljfmt(loadLeiningen(path), carrier),
};

/** The keys and values of `defproject`, as a map. Nothing in the file is evaluated. */
export function readProject(source: string): MapValue {
  const tree = read(source);
  const project = forms(tree, tree.root).find((form) => isCallTo(tree, form, "defproject"));
  // The name and the version come first.
  const items = project === undefined ? [] : forms(tree, project).slice(3);
  const entries: [Value, Value][] = [];
  for (let at = 0; at + 1 < items.length; at++) {
    if (tree.kind(items[at]) !== Kind.Keyword) continue;
    entries.push([toLooseValue(tree, items[at]), toLooseValue(tree, items[++at])]);
  }
  return { type: "map", entries, offset: 0 };
}

/** A key of the project, or of the profile that Leiningen uses by default. */
export function projectSetting(project: Value, name: string): Value | undefined {
  return valueAt(project, name) ?? valueAt(project, "profiles", "dev", name);
}

/** What lein-cljfmt would take from a `project.clj`, if that has a `:cljfmt` key. */
export function loadLeiningen(path: string): ConfigFile | undefined {
  return loadText(path, (source) => {
    // Someone's broken project.clj is no reason to stop, unless the settings are in it.
    const project = source.includes(":cljfmt") ? readProject(source) : undefined;
    const settings = project && projectSetting(project, "cljfmt");
    if (!settings) return undefined;
    const { known, leftOut } = borrowEntries(settings);
    // From 0.11 on, the plugin has this name, and its `:indents` replace the built-in ones.
    const isRecent =
      source.includes("dev.weavejester/lein-cljfmt") || valueAt(settings, "extra-indents");
    const entries = isRecent ? known : withAddingIndents(known);
    return {
      path,
      source,
      known: [...entries, ...pathsOf(project, settings, path)],
      unknown: [],
      leftOut,
    };
  });
}

function pathsOf(project: Value, settings: Value, path: string): Entry[] {
  const folders = (given: Value | undefined, otherwise: string[]): string[] =>
    given?.type === "vector"
      ? itemsOf(given).flatMap((item) => (item.type === "string" ? item.text : []))
      : otherwise;
  const all = folders(valueAt(settings, "paths"), [
    ...folders(valueAt(project, "source-paths"), ["src"]),
    ...folders(valueAt(project, "test-paths"), ["test"]),
  ]);
  const items = all.map((text): Value => ({
    type: "string",
    text: join(dirname(path), text),
    offset: 0,
  }));
  return impliedEntry("paths", { type: "vector", items, offset: 0 });
}

/** Whether the plugin is told to read the config file too, under the project's own keys. */
export const loadsConfigFile = ({ known }: ConfigFile): boolean =>
  known.some(
    ({ key, value }) => key.name === "load-config-file?" && value.type === "boolean" && value.value,
  );
