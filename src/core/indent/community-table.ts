import { KeyIndex, keyText, rankOfKey, type SymbolKey } from "../namespace/keys";
import type { Scope } from "../namespace/scope";
import type { CommunityRule, IndentTable } from "./community-rules";

export interface RankedRule {
  readonly kind: CommunityRule[0];
  /** How many levels above the line's list the matching form is. */
  readonly depth: number;
  /** The `k` of a block rule, or the `i` of an inner rule that has one. */
  readonly index: number | undefined;
  /** Of the rules that give a column, the one of the lowest rank wins. */
  readonly rank: number;
  /** As the table has them. */
  readonly key: SymbolKey;
  readonly rule: CommunityRule;
}

/** An indent table, with its rules in the order in which they are tried. */
export class CommunityTable {
  readonly maxDepth: number;
  private readonly index: KeyIndex<RankedRule>;

  constructor(table: IndentTable) {
    const entries = table
      .map(([key, rules]) => ({
        key,
        rules,
        depth: deepest(rules),
        sort: rankOfKey(key),
        text: keyText(key),
      }))
      .sort((a, b) => b.depth - a.depth || a.sort - b.sort || (a.text < b.text ? -1 : 1));
    const rules = entries.flatMap(({ key, rules }) => rules.map((rule) => ({ key, rule })));
    this.index = new KeyIndex(rules.map(({ key, rule }, rank) => [key, ranked(key, rule, rank)]));
    this.maxDepth = entries.at(0)?.depth ?? 0;
  }

  rulesFor(symbol: string, scope: Scope): readonly RankedRule[] {
    return this.index.matching(symbol, scope);
  }
}

const depthOf = (rule: CommunityRule): number => (rule[0] === "inner" ? rule[1] : 0);

const deepest = (rules: readonly CommunityRule[]): number => Math.max(0, ...rules.map(depthOf));

function ranked(key: SymbolKey, rule: CommunityRule, rank: number): RankedRule {
  const index = rule[0] === "block" ? rule[1] : rule[0] === "inner" ? rule[2] : undefined;
  return { kind: rule[0], depth: depthOf(rule), index, rank, key, rule };
}
