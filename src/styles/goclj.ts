import { GocljIndenter } from "../indent/goclj-indenter";
import { GocljTable } from "../indent/goclj-table";
import { type FormatOptions, layoutOf } from "../options";
import { displayWidth } from "../print/width";
import { alignPairs } from "../transforms/align-pairs";
import { gocljSpacing } from "../transforms/goclj-spacing";
import { TRANSFORMS } from "../transforms/table";
import { wrapComments } from "../transforms/wrap-comments";
import type { Style } from "./style";

const ALIGNMENT = {
  countsLoneItems: false,
  blankLinesSeparate: false,
  maxGap: Infinity,
  widensFirstRow: false,
};

export function gocljStyle(options: FormatOptions): Style {
  const table = new GocljTable(options.indentOverrides, options.threadFirstOverrides);
  const chosen = TRANSFORMS.filter(
    ({ name, onByDefault }) => options.transforms?.[name] ?? onByDefault,
  );
  return {
    transforms: [...chosen, gocljSpacing],
    // Wrapped comments can narrow an aligned column, and the `ns` transforms that aren't the
    // defaults can leave a layout different work the next time.
    needsSettling:
      chosen.includes(wrapComments) ||
      (layoutOf(options) !== "keep" &&
        TRANSFORMS.some((it) => it.onByDefault !== chosen.includes(it))),
    measure: displayWidth,
    alignment: chosen.includes(alignPairs) ? ALIGNMENT : undefined,
    indenter: (tree, scope) => new GocljIndenter(tree, scope, table),
  };
}
