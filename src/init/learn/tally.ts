/** What a rule must show before it is written down. */
export interface Bar {
  /** The uses that it mends. */
  readonly mended: number;
  /** The share of all uses that it explains wholly. */
  readonly agreement: number;
  /** The uses that no one rule explains, before a head is left as it is written. */
  readonly otherWay: number;
}

export const BARS = {
  /** One use could be a slip. */
  projectsOwn: { mended: 2, agreement: 1 / 2, otherWay: 3 },
  coreMacro: { mended: 2, agreement: 4 / 5, otherWay: 10 },
  /** A reviewer would balk at a rule for `map`. */
  coreFunction: { mended: 25, agreement: 9 / 10, otherWay: 50 },
} satisfies Record<string, Bar>;

/** The share of a head's uses that its rarer way must have. */
const REAL_SHARE = 0.15;

/** How well one way of indenting fits a head's uses. */
export class Fit {
  /** The uses that it explains wholly, and those of them that the config so far doesn't. */
  explained = 0;
  mended = 0;
  /** In lines. */
  saved = 0;

  add(misses: number, missesNow: number, weight: number): void {
    this.explained += Number(misses === 0);
    this.mended += Number(misses === 0 && missesNow > 0);
    this.saved += (missesNow - misses) * weight;
  }

  clears({ mended, agreement }: Bar, uses: number): boolean {
    return this.saved > 0 && this.mended >= mended && this.explained >= uses * agreement;
  }
}

/** What is known of one head. */
export class Tally {
  uses = 0;
  readonly now = new Fit();
  readonly asWritten = new Fit();
  readonly candidates: Fit[] = [];

  add([now, asWritten, ...byCandidate]: readonly number[], weight: number): void {
    this.uses++;
    this.now.add(now, now, weight);
    this.asWritten.add(asWritten, now, weight);
    for (const [at, misses] of byCandidate.entries()) {
      (this.candidates[at] ??= new Fit()).add(misses, now, weight);
    }
  }

  /** The index of the candidate that clearly beats the config, if one does. */
  winner(bar: Bar): number | undefined {
    const { candidates, uses } = this;
    const clear = [...candidates.keys()].filter((at) => candidates[at].clears(bar, uses));
    return clear.sort((a, b) => candidates[b].saved - candidates[a].saved).at(0);
  }

  /** How many uses the best rule would leave wrong, if those are a way of their own. */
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
