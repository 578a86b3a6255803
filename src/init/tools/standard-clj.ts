import type { Value } from "../../core/syntax/edn";
import { type Carrier, stringsIn } from "./carrier";

/** Standard Clojure Style has no indent rules: how it has indented the code is learned instead. */
export function carryStandardClj(settings: Value, carrier: Carrier): void {
  carrier.translate(settings, {
    ":ignore": (value) =>
      carrier.exclude(value.type === "string" ? [value.text] : stringsIn(value)),
  });
}
