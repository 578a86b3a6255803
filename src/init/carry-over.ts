import { join } from "node:path";
import { loadClojureLsp } from "../config/clojure-lsp";
import { readJson } from "../config/json";
import { loadLeiningen, projectSetting, readProject } from "../config/leiningen";
import { configFailure, type ConfigFile, loadBorrowed, loadText } from "../config/load";
import { OtherTools, type ToolName } from "../config/other-tools";
import { CODE_NAMES, isFile, shortest } from "../config/search";
import { readLooseValue, type Value } from "../core/syntax/edn";
import type { Diagnostic } from "../files/failure";
import { paths } from "../files/paths";
import type { Setting } from "./proposal";
import { Carrier } from "./tools/carrier";
import { carryCljfmt } from "./tools/cljfmt";
import { carryCljstyle } from "./tools/cljstyle";
import { carryStandardClj } from "./tools/standard-clj";
import { carryZprint } from "./tools/zprint";

/** What one file of another tool comes to. */
export interface Carried {
  readonly tool: string;
  readonly path: string;
  readonly settings: readonly Setting[];
  readonly leftOut: readonly Diagnostic[];
}

/** Gives the file's text, into which the positions of what was left out point. */
type Reader = (path: string, carrier: Carrier) => Pick<ConfigFile, "path" | "source"> | undefined;

const ofOurKeys =
  (load: (path: string) => ConfigFile | undefined): Reader =>
  (path, carrier) => {
    const file = load(path);
    if (file) carryCljfmt(file, carrier);
    return file;
  };

const ofItsOwnKeys =
  (carry: (settings: Value, carrier: Carrier) => void, find = wholeFile): Reader =>
  (path, carrier) =>
    loadText(path, (source) => {
      const settings = find(source, path);
      if (settings) carry(settings, carrier);
      return settings && { path, source };
    });

function wholeFile(source: string, path: string): Value | undefined {
  return path.endsWith(".json")
    ? readJson(source)
    : (readLooseValue(source) ?? { type: "map", entries: [], offset: 0 });
}

const READERS: Readonly<Record<ToolName | "cljfmt", Reader>> = {
  cljfmt: ofOurKeys(loadBorrowed),
  leiningen: ofOurKeys(loadLeiningen),
  "clojure-lsp": ofOurKeys(loadClojureLsp),
  cljstyle: ofItsOwnKeys(carryCljstyle),
  zprint: ofItsOwnKeys(carryZprint),
  "lein-zprint": ofItsOwnKeys(carryZprint, (source) =>
    projectSetting(readProject(source), "zprint"),
  ),
  "standard-clj": ofItsOwnKeys(carryStandardClj),
};

/** Reads the other tools' files in and above the root, as data. The nearest and likeliest come first. */
export function carryOver(root: string, files: readonly string[]): Carried[] {
  const code = CODE_NAMES.map((name) => shortest(join(root, name))).filter(isFile);
  const found = [
    ...code.map((path) => ({ tool: "cljfmt" as const, path })),
    ...new OtherTools().above(root),
  ];
  return found.flatMap(({ tool, path }) => {
    const name = paths.between(root, paths.absolute(path));
    const carrier = new Carrier(`From ${name.replace(/[\r\n]/g, "?")}`, files);
    const file = READERS[tool](path, carrier);
    if (!file) return [];
    const leftOut = carrier.leftOut.flatMap((problem) => configFailure(problem, file).diagnostics);
    return { tool, path, settings: carrier.settings, leftOut };
  });
}
