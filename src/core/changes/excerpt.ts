import { applyEdits } from "../editing/edits";
import type { Pipeline } from "../pipeline";

/** A stretch of the source, and where the base has the same. */
export interface Shared {
  readonly start: number;
  readonly end: number;
  readonly baseStart: number;
  readonly baseEnd: number;
}

/**
 * Two versions of a text, with each stretch that they share cut down to one symbol. That makes the
 * cost of all that follows depend on the change, and not on the file.
 */
export class Excerpt {
  readonly base: string;
  readonly source: string;
  private readonly hidden: readonly string[];

  /** `placeholder` starts each of those symbols. */
  constructor(
    pipeline: Pipeline,
    { base, source }: { readonly base: string; readonly source: string },
    shared: readonly Shared[],
    readonly placeholder: string,
  ) {
    // What a file doesn't use shows only in all of it.
    const needsAll = pipeline.style.transforms.some(({ alters }) => alters === "unused-requires");
    const cut =
      needsAll || source.includes(placeholder)
        ? []
        : shared.filter(({ start, end }) => !hasSay(pipeline, source.slice(start, end)));
    const edits = cut.map((stretch, at) => ({ ...stretch, text: placeholder + String(at) }));
    this.hidden = cut.map(({ start, end }) => source.slice(start, end));
    this.source = applyEdits(source, edits);
    this.base = applyEdits(
      base,
      edits.map(({ baseStart, baseEnd, text }) => ({ start: baseStart, end: baseEnd, text })),
    );
  }

  /** Puts the stretches back into a text that was made from `source`. */
  restore(text: string): string {
    if (this.hidden.length === 0) return text;
    return text.replace(
      new RegExp(`${this.placeholder}(\\d+)`, "g"),
      (_, at: string) => this.hidden[Number(at)],
    );
  }

  /** Whether the lines that stand for the stretches are in that text as they were. */
  areUnmovedIn(text: string): boolean {
    const starts = new RegExp(`^[ \\t]*${this.placeholder}`, "gm");
    return String(text.match(starts)) === String(this.source.match(starts));
  }
}

/** Whether some forms can decide how others are formatted. */
function hasSay({ markers, dialect }: Pipeline, text: string): boolean {
  return markers.some(({ sign }) => text.includes(sign)) || dialect.listsAreData?.(text) === false;
}
