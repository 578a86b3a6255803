import { ruleKey } from "../config/written-setting";
import { Formatter } from "../core/format";
import { headSymbol } from "../core/namespace/keys";
import { Scope } from "../core/namespace/scope";
import { isConstant, nameOf } from "../core/syntax/forms";
import { readUnlessIgnored } from "../core/syntax/ignore";
import type { Node } from "../core/syntax/tree";
import { CORE_NAMES } from "./core-names";
import type { Source } from "./cost";
import { Witness } from "./evidence";
import { LEARNED, type Proposal } from "./proposal";
import { type RuleSystem, ruleSystemOf } from "./rule-systems";

/** One use could be a slip. */
const LEAST_USES = 2;
/** The share of a head's uses that a rule must explain wholly. */
const AGREEMENT = { ofClojure: 4 / 5, ofOthers: 1 / 2 };
const MAX_ROUNDS = 5;

/** What is known of one head. Each array has a count for each candidate rule. */
class Tally {
  uses = 0;
  /** Uses that the rule explains wholly; those of them that the config so far doesn't; lines saved. */
  readonly explained: number[] = [];
  readonly mended: number[] = [];
  readonly saved: number[] = [];
  /** Of the lists directly inside it: methods that the config gets wrong, and lists that hang. */
  methods = 0;
  hanging = 0;

  add([now, ...byCandidate]: readonly number[]): void {
    this.uses++;
    for (const [at, misses] of byCandidate.entries()) {
      this.explained[at] = (this.explained[at] ?? 0) + Number(misses === 0);
      this.mended[at] = (this.mended[at] ?? 0) + Number(misses === 0 && now > 0);
      this.saved[at] = (this.saved[at] ?? 0) + now - misses;
    }
  }

  /** The index of the candidate that clearly beats the config, if one does. */
  winner(agreement: number): number | undefined {
    const clear = [...this.saved.keys()].filter(
      (at) =>
        this.saved[at] > 0 &&
        this.mended[at] >= LEAST_USES &&
        this.explained[at] >= this.uses * agreement,
    );
    return clear.sort((a, b) => this.saved[b] - this.saved[a]).at(0);
  }

  get hasMethods(): boolean {
    return this.methods >= LEAST_USES && this.hanging <= this.methods / 4;
  }
}

/**
 * Adds a rule for each head that the authors indent in their own way. A rule can change what the
 * evidence says of others, so this goes on until a second `--init` would find nothing.
 */
export function learnRules(
  start: Proposal,
  written: Proposal,
  sources: readonly Source[],
): Proposal {
  let proposal = start;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const system = ruleSystemOf(proposal.options, written.options);
    const { table } = system;
    const tallies = [...gather(proposal, system, sources)].filter(
      ([name]) => !proposal.has(table, ruleKey(table, name)),
    );
    // Methods come first, or each of their names would get a rule of its own.
    const holders = tallies.filter(([name, tally]) => tally.hasMethods && !CORE_NAMES.has(name));
    const rules = (holders.length > 0 ? holders : tallies).flatMap(([name, tally]) => {
      const winner = tally.winner(CORE_NAMES.has(name) ? AGREEMENT.ofClojure : AGREEMENT.ofOthers);
      const own = winner === undefined ? undefined : system.candidates[winner].rule;
      const value = holders.length > 0 ? system.withMethods(own) : own;
      return value === undefined
        ? []
        : { key: table, entry: ruleKey(table, name), value, origin: LEARNED };
    });
    if (rules.length === 0) break;
    proposal = proposal.with(...rules);
  }
  return proposal;
}

function gather(
  { options }: Proposal,
  system: RuleSystem,
  sources: readonly Source[],
): Map<string, Tally> {
  const { style, markers } = new Formatter(options);
  const tallies = new Map<string, Tally>();
  for (const { text } of sources) {
    const tree = readUnlessIgnored(text, { markers });
    if (!tree) continue;
    const scope = new Scope(tree, style.scopeOverrides);
    const tallyOf = (list: Node): Tally | undefined => {
      const symbol = headSymbol(tree, list);
      if (symbol === undefined || isConstant(symbol) || system.hasRule(symbol, scope)) {
        return undefined;
      }
      const name = keyOf(symbol, scope);
      if (!tallies.has(name)) tallies.set(name, new Tally());
      return tallies.get(name);
    };
    const indenters = [style, ...system.candidates].map((each) => each.indenter(tree, scope));
    new Witness(tree, indenters, style.measure, ({ list, misses, holder, shape }) => {
      tallyOf(list)?.add(misses);
      const outer = shape === "body" ? undefined : tallyOf(holder);
      if (outer && shape === "hanging") outer.hanging++;
      else if (outer && misses[0] > 0 && !CORE_NAMES.has(headSymbol(tree, list) ?? "")) {
        outer.methods++;
      }
    }).run();
    tree.release();
  }
  return tallies;
}

/** The bare name, unless that would also be a rule for Clojure's own form of that name. */
function keyOf(symbol: string, scope: Scope): string {
  const name = nameOf(symbol);
  const namespace = CORE_NAMES.has(name) ? scope.namespaceOf(symbol) : undefined;
  return namespace === undefined || /^(?:clojure|cljs)\.core$/.test(namespace)
    ? name
    : `${namespace}/${name}`;
}
