import { GocljIndenter } from "../indent/goclj-indenter";
import { GocljTable } from "../indent/goclj-table";
import type { FormatOptions } from "../options";
import { displayWidth } from "../print/width";
import { gocljSpacing } from "../transforms/goclj-spacing";
import { TRANSFORMS } from "../transforms/table";
import type { Style } from "./style";

export function gocljStyle(options: FormatOptions): Style {
  const table = new GocljTable(options.indentOverrides, options.threadFirstOverrides);
  const chosen = TRANSFORMS.filter(
    ({ name, onByDefault }) => options.transforms?.[name] ?? onByDefault,
  );
  return {
    transforms: [...chosen, gocljSpacing],
    measure: displayWidth,
    alignment: { countsLoneItems: false, blankLinesSeparate: false, maxGap: Infinity },
    indenter: (tree, scope) => new GocljIndenter(tree, scope, table),
  };
}
