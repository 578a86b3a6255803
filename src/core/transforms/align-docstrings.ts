import { docstringOf } from "../syntax/docstrings";
import { Flag, NONE } from "../syntax/tree";
import type { NamedTransform } from "./support/transform";

/**
 * Moves a docstring's later lines under its opening quote. Only the printer knows that column,
 * so this marks the string for it.
 *
 *     (defn f               (defn f
 *       "One.        →        "One.
 *     Two."                   Two."
 *       [] …)                 [] …)
 */
export const alignDocstrings: NamedTransform = {
  name: "align-docstrings",
  onByDefault: true,
  summary: "indent a docstring's later lines to its opening quote",
  alters: "docstrings",
  topLevel(tree, form) {
    const docstring = docstringOf(tree, form);
    if (docstring !== NONE && !tree.has(docstring, Flag.Ignored)) {
      tree.mark(docstring, Flag.Docstring);
    }
  },
};
