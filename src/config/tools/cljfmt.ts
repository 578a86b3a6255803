import { showValue } from "../../core/syntax/edn";
import { literalGlob } from "../../files/glob";
import { settingsOf } from "../edit/setting";
import { type ConfigFile, optionsOf } from "../entries";
import { loadBorrowed } from "../load";
import { mergedEntries } from "../merge";
import type { ImportedSettings } from "./imported-settings";
import type { Tool } from "./tool";

export const CODE_NAMES = [".cljfmt.clj", "cljfmt.clj"];

/** weavejester/cljfmt, with a config that is written as code. */
export const cljfmt: Tool = {
  places: [{ names: CODE_NAMES }],
  hasOurKeys: true,
  carry: (path, imported) => carryCljfmt([loadBorrowed(path) ?? []].flat(), imported),
};

const LEININGEN_PATHS = '["src" "test"]';

/** weavejester/cljfmt's keys are ours too, wherever they were kept. */
export function carryCljfmt(files: readonly ConfigFile[], imported: ImportedSettings): void {
  const known = mergedEntries(files.flatMap((file) => file.known));
  const adds = known.some(({ key, meaning }) => key.field === "legacyMergeIndents" && meaning);
  const worthKeeping = known.filter(
    ({ key, value }, at) =>
      key.field !== "legacyMergeIndents" &&
      // Of two, the later stands.
      !known.slice(at + 1).some((later) => later.key === key) &&
      !(key.field === "paths" && showValue(value) === LEININGEN_PATHS),
  );
  imported.include(optionsOf(known).paths?.map(literalGlob) ?? []);
  for (const { key, entry, value } of settingsOf(worthKeeping, "")) {
    if (key !== "indents" || !adds) {
      imported.set(key, value.replaceAll("[:default 0]", "[:default]"), entry);
    } else if (entry !== undefined) imported.set("extra-indents", value, entry);
  }
  for (const file of files) imported.finishFile(file, file.leftOut ?? []);
}
