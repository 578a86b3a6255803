import type { ConfigFile } from "../../config/load";
import { showValue } from "../../core/syntax/edn";
import { settingsOf } from "../proposal";
import type { Carrier } from "./carrier";

const LEININGEN_PATHS = '["src" "test"]';

/** weavejester/cljfmt's keys are ours too, wherever they were kept. */
export function carryCljfmt({ known, leftOut = [] }: ConfigFile, carrier: Carrier): void {
  const adds = known.some(({ key, meaning }) => key.field === "legacyMergeIndents" && meaning);
  const worthKeeping = known.filter(
    ({ key, value }, at) =>
      key.field !== "legacyMergeIndents" &&
      // Of two, the later stands.
      !known.slice(at + 1).some((later) => later.key === key) &&
      !(key.field === "paths" && showValue(value) === LEININGEN_PATHS),
  );
  for (const { key, entry, value } of settingsOf(worthKeeping, "")) {
    if (key !== "indents" || !adds) {
      carrier.set(key, value.replaceAll("[:default 0]", "[:default]"), entry);
    } else if (entry !== undefined) carrier.set("extra-indents", value, entry);
  }
  carrier.leftOut.push(...leftOut);
}
