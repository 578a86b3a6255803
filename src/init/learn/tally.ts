import { weightOf } from "../measure/cost";
import type { TopLevelForm } from "../measure/excerpts";
import { isCoreMacro, isCoreName } from "./core-names";
import type { Use } from "./evidence";
import type { RuleSystem } from "./rule-systems";

/** What a rule must show before it is written down. */
export interface Bar {
  /** How many uses the rule must get right that the config gets wrong. */
  readonly mended: number;
  /** The share of all uses in which the rule must place every line as it is written. */
  readonly agreement: number;
  /** How many uses must defy the best rule before the head is listed in `:as-written`. */
  readonly otherWay: number;
}

export const BARS = {
  /** A project's own macro needs two uses, since a single one could be a slip. */
  projectsOwn: { mended: 2, agreement: 1 / 2, otherWay: 3 },
  coreMacro: { mended: 2, agreement: 4 / 5, otherWay: 10 },
  /** The bar for Clojure's functions is high, since a reviewer would balk at a rule for `map`. */
  coreFunction: { mended: 25, agreement: 9 / 10, otherWay: 50 },
} satisfies Record<string, Bar>;

export function barFor(name: string, system: RuleSystem): Bar {
  if (isCoreName(name)) return isCoreMacro(name) ? BARS.coreMacro : BARS.coreFunction;
  return system.isBuiltIn(name) ? BARS.coreMacro : BARS.projectsOwn;
}

/** Any rule must be right in this share of the uses that it indents differently from the config. */
const LEAST_SHARE_MENDED = 1 / 2;

/** A head counts as written in two ways only if the rarer way has this share of its uses. */
const REAL_SHARE = 0.15;

/** How well one way of indenting fits a head's uses. */
export class Fit {
  /** How many uses it gets wholly right. */
  explained = 0;
  /** How many of those uses the config so far gets wrong. */
  mended = 0;
  /** How many fewer lines it moves than the config does. */
  saved = 0;
  /** For each use that it indents otherwise than the config does, the top-level form around that use. */
  readonly decided: TopLevelForm[] = [];

  add(misses: number, missesNow: number, differs: boolean, form: TopLevelForm): void {
    this.explained += Number(misses === 0);
    this.mended += Number(misses === 0 && missesNow > 0);
    this.saved += (missesNow - misses) * weightOf(form.source);
    if (differs) this.decided.push(form);
  }

  /** Says how many of the `decided` uses it gets right, as in "41 of 44". */
  get score(): string {
    return `${this.mended} of ${this.decided.length}`;
  }

  clears({ mended, agreement }: Bar, uses: number): boolean {
    return (
      this.saved > 0 &&
      this.mended >= mended &&
      this.explained >= uses * agreement &&
      this.mended >= this.decided.length * LEAST_SHARE_MENDED
    );
  }
}

/** Counts how well the config, `:as-written` and each candidate rule fit the uses of one head. */
export class Tally {
  uses = 0;
  readonly now = new Fit();
  readonly asWritten = new Fit();
  readonly candidates: Fit[] = [];

  /** The use's arrays must be in this order: the config, `:as-written`, and then each candidate. */
  add({ misses, differs }: Use, form: TopLevelForm): void {
    this.uses++;
    while (this.candidates.length < misses.length - 2) this.candidates.push(new Fit());
    for (const [at, fit] of [this.now, this.asWritten, ...this.candidates].entries()) {
      fit.add(misses[at], misses[0], differs[at], form);
    }
  }

  /** The index of the candidate that clearly beats the config, if one does. */
  winner(bar: Bar): number | undefined {
    const { candidates, uses } = this;
    const clear = [...candidates.keys()].filter((at) => candidates[at].clears(bar, uses));
    return clear.sort((a, b) => candidates[b].saved - candidates[a].saved).at(0);
  }

  /** Counts the uses that the best rule would get wrong, if they are enough to be a habit of their own. */
  otherWay(bar: Bar): number | undefined {
    const best = [this.now, ...this.candidates].reduce((a, b) =>
      b.explained > a.explained ? b : a,
    );
    const others = this.asWritten.explained - best.explained;
    const isReal =
      others >= bar.otherWay && Math.min(others, best.explained) >= this.uses * REAL_SHARE;
    return isReal && this.asWritten.saved > best.saved ? others : undefined;
  }
}
