import { Gap } from "../syntax/gap";
import { After, Before, type NamedTransform } from "./support/transform";

/**
 * Ends a file that isn't empty with exactly one line break.
 *
 *     (a)    →    (a)⏎
 */
export const finalNewline: NamedTransform = {
  name: "final-newline",
  onByDefault: false,
  summary: "end the file with exactly one line break",
  gap(gap, { after, before }) {
    if (before !== Before.FileEnd || (after === After.FileStart && gap.text === "")) return gap;
    return Gap.of(after === After.Form ? `${gap.commas}\n` : "\n");
  },
};
