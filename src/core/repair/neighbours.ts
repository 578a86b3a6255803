// A file repeats itself. If a name or keyword opens a vector elsewhere, it most likely does here too.
import { isBracketed, Kind } from "../syntax/kind";
import type { Change } from "./candidates";
import type { Token } from "./tokens";

/** How many uses the habit of the whole file counts for, against those of one word. */
const SMOOTHING = 2;
/** Less than one, since the costs of shapes rest on some of the same evidence. */
const WEIGHT = 0.5;

/** The token before a word, or the one after it. */
type Side = -1 | 1;

/** Which brackets stand next to each name and keyword of a file. */
export class Neighbours {
  /** By a word, or by a kind of word, and then by the neighbour. */
  private readonly counts = new Map<string | Kind, Map<string, number>>();
  private readonly totals = new Map<Kind, number>();

  constructor(
    private readonly source: string,
    tokens: readonly Token[],
  ) {
    for (const [at, token] of tokens.entries()) {
      if (!isWord(token)) continue;
      this.totals.set(token.kind, (this.totals.get(token.kind) ?? 0) + 1);
      for (const key of [this.textOf(token), token.kind]) {
        this.add(key, neighbourOf(tokens, at, -1));
        this.add(key, neighbourOf(tokens, at, 1));
      }
    }
  }

  /** How much less usual a change makes the neighbours of the words on both sides of it. */
  cost(before: readonly Token[], after: readonly Token[], { at, removed, added }: Change): number {
    const costOn = (side: Side, from: number, to: number): number => {
      if (from < 0 || from >= before.length || !isWord(before[from])) return 0;
      const [old, fresh] = [neighbourOf(before, from, side), neighbourOf(after, to, side)];
      // The use in question is among those counted.
      return old === fresh ? 0 : this.fit(before[from], old, 1) - this.fit(before[from], fresh, 0);
    };
    return WEIGHT * (costOn(1, at - 1, at - 1) + costOn(-1, at + removed, at + added.length));
  }

  /** Grows with how much more often the word has that neighbour than other words of its kind do. */
  private fit(word: Token, neighbour: string, leftOut: number): number {
    const share = (this.count(word.kind, neighbour) + 1) / ((this.totals.get(word.kind) ?? 0) + 1);
    const uses = Math.max(0, this.count(this.textOf(word), neighbour) - leftOut);
    return Math.log(uses / share + SMOOTHING);
  }

  private add(key: string | Kind, neighbour: string): void {
    const counts = this.counts.get(key) ?? new Map<string, number>();
    this.counts.set(key, counts.set(neighbour, this.count(key, neighbour) + 1));
  }

  private count(key: string | Kind, neighbour: string): number {
    return this.counts.get(key)?.get(neighbour) ?? 0;
  }

  private textOf({ start, end }: Token): string {
    return this.source.slice(start, end);
  }
}

const isWord = ({ kind }: Token): boolean => kind === Kind.Symbol || kind === Kind.Keyword;

/** A closer before a word ends some other item, and says nothing of the word. */
function neighbourOf(tokens: readonly Token[], at: number, side: Side): string {
  const token = at + side >= 0 ? tokens.at(at + side) : undefined;
  if (token && isBracketed(token.kind)) return `${side} opens ${token.pair}`;
  return token?.kind === Kind.Closer && side > 0 ? `${side} closes ${token.pair}` : String(side);
}
