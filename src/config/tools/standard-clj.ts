import type { Value } from "../../core/syntax/edn";
import { type Carrier, stringsIn } from "./carrier";
import type { Tool } from "./tool";

/** Standard Clojure Style has no indent rules: how it has indented the code is learned instead. */
export const standardClj: Tool = {
  places: [{ names: [".standard-clj.edn", ".standard-clj.json"] }],
  markers: "standard-clj",
  carry: (path, carrier) => carrier.read(path, carrySettings),
};

function carrySettings(settings: Value, carrier: Carrier): void {
  carrier.translate(settings, {
    ":ignore": (value) =>
      carrier.exclude(value.type === "string" ? [value.text] : stringsIn(value)),
  });
}
