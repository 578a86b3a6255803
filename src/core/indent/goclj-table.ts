import type { SymbolKey } from "../namespace/keys";
import type { Scope } from "../namespace/scope";
import { nameOf, namespaceOf } from "../syntax/forms";
import {
  BODY_NAME,
  BUILT_IN_RULES,
  BUILT_IN_THREADING,
  GOCLJ_RULES,
  type GocljRule,
  type ThreadingKind,
} from "./goclj-rules";

/** The built-in rules with a project's overrides. */
export class GocljTable {
  private readonly rules = new Map<string, GocljRule>();
  private readonly threading: ReadonlyMap<string, ThreadingKind>;
  private readonly hasQualifiedNames: boolean;

  constructor(
    overrides: Readonly<Record<string, GocljRule>> = {},
    threadingOverrides: Readonly<Record<string, ThreadingKind>> = {},
  ) {
    for (const rule of GOCLJ_RULES) {
      for (const name of BUILT_IN_RULES[rule]?.split(/\s+/) ?? []) this.rules.set(name, rule);
    }
    for (const [name, rule] of Object.entries(overrides)) this.rules.set(name, rule);
    this.threading = new Map(Object.entries({ ...BUILT_IN_THREADING, ...threadingOverrides }));
    this.hasQualifiedNames = Object.keys(overrides).some((name) => namespaceOf(name) !== undefined);
  }

  ruleFor(symbol: string, scope: Scope): GocljRule {
    const rule = this.rules.get(this.fullKeyFor(symbol, scope) ?? nameOf(symbol));
    return rule ?? (BODY_NAME.test(nameOf(symbol)) ? "list-body" : "list");
  }

  /** What a symbol has its rule by, if it has one of its own. */
  keyFor(symbol: string, scope: Scope): SymbolKey | undefined {
    const key = this.fullKeyFor(symbol, scope) ?? nameOf(symbol);
    return this.rules.has(key) ? key : BODY_NAME.test(key) ? BODY_NAME : undefined;
  }

  threadingOf(symbol: string): ThreadingKind | undefined {
    return this.threading.get(symbol);
  }

  private fullKeyFor(symbol: string, scope: Scope): string | undefined {
    if (!this.hasQualifiedNames) return undefined;
    const namespace = scope.namespaceOf(symbol);
    if (namespace === undefined) return undefined;
    if (namespaceOf(symbol) !== undefined && this.rules.has(symbol)) return symbol;
    const resolved = `${namespace}/${nameOf(symbol)}`;
    return this.rules.has(resolved) ? resolved : undefined;
  }
}
