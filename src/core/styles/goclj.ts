import { GocljIndenter } from "../indent/goclj-indenter";
import { GocljTable } from "../indent/goclj-table";
import type { FormatOptions } from "../options";
import { displayWidth } from "../syntax/width";
import { alignComments } from "../transforms/align-comments";
import { alignPairs } from "../transforms/align-pairs";
import { gocljSpacing } from "../transforms/goclj-spacing";
import { TRANSFORMS } from "../transforms/table";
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
    measure: displayWidth,
    alignment: chosen.includes(alignPairs)
      ? { ...ALIGNMENT, countsComments: !chosen.includes(alignComments) }
      : undefined,
    indenter: (tree, scope) => new GocljIndenter(tree, scope, table),
  };
}
