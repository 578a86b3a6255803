import { Gap } from "../syntax/gap";
import type { NamedTransform } from "./support/transform";

/**
 * Leaves at most one blank line in a row.
 *
 *     (a)⏎⏎⏎⏎(b)    →    (a)⏎⏎(b)
 */
export const removeExtraBlankLines: NamedTransform = {
  name: "remove-extra-blank-lines",
  onByDefault: true,
  summary: "leave at most one blank line in a row",
  gap(gap) {
    if (gap.breaks <= 2) return gap;
    const commas = Gap.of(gap.throughLastBreak).commas;
    return Gap.of(`${commas}\n\n${gap.text.slice(gap.throughLastBreak.length)}`);
  },
};
