import { headEntry } from "../../config/edit/setting";
import { Formatter } from "../../core/format";
import { headName } from "../../core/forms/call";
import { isNsForm } from "../../core/namespace/clauses";
import type { Scope } from "../../core/namespace/scope";
import { isConstant, nameOf } from "../../core/syntax/forms";
import type { Node, Tree } from "../../core/syntax/tree";
import type { Proposal } from "../proposal";
import { isCoreName } from "./core-names";
import { type RuleSystem, ruleSystemOf } from "./rule-systems";

/** Tells which heads are still open to learning, because a proposal has no settled rule for them. */
export class OpenHeads {
  readonly formatter: Formatter;
  readonly system: RuleSystem;

  /** `written` has only what the team wrote down. */
  constructor(
    private readonly proposal: Proposal,
    written: Proposal,
  ) {
    this.formatter = new Formatter(proposal.options);
    this.system = ruleSystemOf(proposal.options, written.options);
  }

  /** Gives the name under which a rule for a symbol would be written, unless that head is settled. */
  nameFor(symbol: string, scope: Scope): string | undefined {
    const { system, proposal } = this;
    const name = keyOf(symbol, scope);
    const isSettled =
      isConstant(symbol) ||
      system.hasRule(symbol, scope) ||
      proposal.has(system.table, headEntry(system.table, name));
    return isSettled ? undefined : name;
  }

  /** Makes a function that gives `nameFor` of a list's head, with a cache for one tree. */
  namer(tree: Tree, scope: Scope): (list: Node) => string | undefined {
    const known = new Map<string, string | undefined>();
    return (list) => {
      const symbol = headName(tree, list);
      if (symbol === undefined) return undefined;
      if (symbol.startsWith(":") && !isNsForm(tree, tree.parent(list))) return undefined;
      if (!known.has(symbol)) known.set(symbol, this.nameFor(symbol, scope));
      return known.get(symbol);
    };
  }
}

/** A rule's key is the bare name, but with its namespace if Clojure has a form of the same name. */
export function keyOf(symbol: string, scope: Scope): string {
  const name = nameOf(symbol);
  const namespace = isCoreName(name) ? scope.namespaceOf(symbol) : undefined;
  return namespace === undefined || /^(?:clojure|cljs)\.core$/.test(namespace)
    ? name
    : `${namespace}/${name}`;
}
