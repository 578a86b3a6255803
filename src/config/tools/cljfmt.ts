import { showValue } from "../../core/syntax/edn";
import { literalGlob } from "../../files/glob";
import { settingsOf } from "../edit/setting";
import { configOf } from "../entries";
import { type ConfigFile, loadBorrowed } from "../load";
import { mergedEntries } from "../merge";
import type { Carrier } from "./carrier";
import type { Tool } from "./tool";

export const CODE_NAMES = [".cljfmt.clj", "cljfmt.clj"];

/** weavejester/cljfmt, with a config that is written as code. */
export const cljfmt: Tool = {
  places: [{ names: CODE_NAMES }],
  hasOurKeys: true,
  carry: (path, carrier) => carryCljfmt([loadBorrowed(path) ?? []].flat(), carrier),
};

const LEININGEN_PATHS = '["src" "test"]';

/** weavejester/cljfmt's keys are ours too, wherever they were kept. */
export function carryCljfmt(files: readonly ConfigFile[], carrier: Carrier): void {
  const known = mergedEntries(files);
  const adds = known.some(({ key, meaning }) => key.field === "legacyMergeIndents" && meaning);
  const worthKeeping = known.filter(
    ({ key, value }, at) =>
      key.field !== "legacyMergeIndents" &&
      // Of two, the later stands.
      !known.slice(at + 1).some((later) => later.key === key) &&
      !(key.field === "paths" && showValue(value) === LEININGEN_PATHS),
  );
  carrier.include(configOf(known).paths?.map(literalGlob) ?? []);
  for (const { key, entry, value } of settingsOf(worthKeeping, "")) {
    if (key !== "indents" || !adds) {
      carrier.set(key, value.replaceAll("[:default 0]", "[:default]"), entry);
    } else if (entry !== undefined) carrier.set("extra-indents", value, entry);
  }
  for (const file of files) carrier.finishFile(file, file.leftOut ?? []);
}
