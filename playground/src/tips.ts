import type { CommunitySwitch } from "../../src/core/options";

/** What each control does. A transform has its own summary. */
export const TIPS: Readonly<Record<CommunitySwitch | "style" | "layout" | "width", string>> = {
  style:
    "goclj chooses all spacing; community is the style of weavejester/cljfmt, and changes less",
  layout: "keep your line breaks, wrap the lines that are too long, or reflow everything",
  width: "the columns to fit; without a layout, it wraps",
  sortNsReferences: "sort the entries of ns clauses",
  splitKeypairsOverMultipleLines: "start a line at each map key",
  removeConsecutiveBlankLines: "leave at most one blank line in a row",
  removeSurroundingWhitespace: "remove whitespace just inside brackets",
  insertMissingWhitespace: "put a space between forms that touch",
  removeMultipleNonIndentingSpaces: "make runs of spaces inside a line one",
  indentation: "indent lines of code",
  indentLineComments: "indent ;; comment lines too",
  alignMapColumns: "line up the columns of maps",
  alignFormColumns: "line up the columns of binding vectors",
  alignSingleColumnLines: "when aligning, count an item that is alone on its line",
  blankLinesSeparateAlignment: "when aligning, start new columns after a blank line",
  removeTrailingWhitespace: "remove spaces at the ends of lines",
  removeBlankLinesInForms: "remove blank lines inside forms",
  normalizeNewlinesAtFileEnd: "end the file with exactly one line break",
};
