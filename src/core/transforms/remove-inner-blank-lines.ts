import { removeBlankLinesInForms } from "./community/remove-blank-lines-in-forms";
import { BLANK_LINE_FORMS, type FormTable } from "./support/form-table";
import type { NamedTransform } from "./support/transform";

const SPACIOUS_FORMS: FormTable = [
  ...BLANK_LINE_FORMS,
  ...["let*", "loop*", "letfn", "if-let", "when-let"].map((name) => [name, [0]] as const),
  ...["alt!", "alt!!", "case", "cond->", "cond->>", "condp", "match"].map(
    (name) => [name, "all"] as const,
  ),
];

/**
 * Removes the blank lines inside forms, but among bindings, map entries and clauses, and in
 * `comment`.
 *
 *     (defn f []
 *                     →     (defn f []
 *       (g))                  (g))
 */
export const removeInnerBlankLines: NamedTransform = {
  ...removeBlankLinesInForms(SPACIOUS_FORMS, { keepsOneAfterComment: false }),
  name: "remove-inner-blank-lines",
  onByDefault: false,
  summary: "remove blank lines inside forms, but among pairs and clauses",
};
