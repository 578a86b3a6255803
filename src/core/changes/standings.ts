import { Frame } from "../indent/frame";
import { type Indenter, KEEP } from "../indent/indenter";
import { Survey } from "../indent/survey";
import { Scope } from "../namespace/scope";
import type { Style } from "../styles/style";
import { offsetOf } from "../syntax/forms";
import { Lines } from "../syntax/lines";
import { type Node, Tree } from "../syntax/tree";

/** Where a line stands in the form around it. */
export interface Standing {
  readonly parent: Node;
  /** What starts the line: `NONE` for the parent's closer. */
  readonly item: Node;
  readonly column: number;
  /** Where the parent starts. */
  readonly bracket: number;
  /** Where the rule puts it; or, if the rule leaves it as it is, where it would put code. */
  readonly rule: number;
}

/** The standing of each line that starts with a token, by the line's index. */
export function standingsIn(tree: Tree, lines: Lines, style: Style): Map<number, Standing> {
  const indenter = style.indenter(tree, new Scope(tree, style.scopeOverrides));
  const standings = new Map<number, Standing>();
  new Survey(tree, style.measure, {
    atLine(frame, item, column) {
      const { node: parent, column: bracket } = frame;
      const rule = ruleColumn(indenter, frame, item);
      standings.set(lines.at(offsetOf(tree, parent, item)), {
        parent,
        item,
        column,
        bracket,
        rule,
      });
    },
  }).run();
  return standings;
}

export function ruleColumn(indenter: Indenter, frame: Frame, item: Node): number {
  const column = indenter.column(frame, item);
  return column === KEEP ? (indenter.blankLineColumn?.(frame) ?? KEEP) : column;
}

export const isOnRule = ({ column, rule }: Standing): boolean => column === rule;

export const distanceOf = ({ column, bracket }: Standing): number => column - bracket;
