import { Gap, SPACE } from "../syntax/gap";
import { After, Before, type NamedTransform } from "./support/transform";

/**
 * Drops the commas between items.
 *
 *     {:a 1, :b 2}    →    {:a 1 :b 2}
 */
export const removeCommas: NamedTransform = {
  name: "remove-commas",
  onByDefault: true,
  summary: "drop commas between items",
  gap(gap, { after, before }) {
    if (gap.commas === "") return gap;
    const rest = gap.text.replaceAll(",", "");
    const separates = after >= After.Tag && before < Before.Closer;
    return rest === "" && separates ? SPACE : Gap.of(rest);
  },
};
