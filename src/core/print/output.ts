import { Char } from "../syntax/characters";
import type { Int } from "../syntax/int";
import { BoundedText } from "./bounded-text";

/** Where a printer's text goes. */
export interface Output {
  /** Writes a stretch of the source. */
  copy(start: number, end: number): void;
  write(text: string): void;
  spaces(count: number): void;
}

/** Works like `startsWith`, but is quicker for the one or two characters that most texts have. */
function standsAt(source: string, offset: Int, text: string): boolean {
  if (text.length > 2) return source.startsWith(text, offset);
  if (offset + text.length > source.length) return false;
  for (let at = 0; at < text.length; at++) {
    if (source.charCodeAt(offset + at) !== text.charCodeAt(at)) return false;
  }
  return true;
}

/** How many spaces stand at an offset, up to `most`. */
function spacesAt(source: string, offset: Int, most: Int): Int {
  const end = offset + most < source.length ? (offset + most) | 0 : source.length;
  let at = offset | 0;
  while (at < end && (source.charCodeAt(at) as Char) === Char.Space) at++;
  return (at - offset) | 0;
}

/** A check's output throws this, to stop the printer however deep it is in a form. */
export const DIFFERENCE = new Error("the output differs from the source");

/**
 * Builds the result. Most of it is as the source was, so text that repeats the source only
 * lengthens a run of it, and a file that is already formatted is never copied.
 */
export class TextOutput implements Output {
  private readonly text = new BoundedText();
  private runStart: Int = 0;
  private runEnd: Int = 0;

  constructor(
    private readonly source: string,
    /** If this is set, the output throws `DIFFERENCE` as soon as it departs from the source. */
    private readonly isCheck = false,
  ) {}

  get isAtEndOfSource(): boolean {
    return this.runEnd === this.source.length;
  }

  copy(start: number, end: number): void {
    if (start === this.runEnd) this.runEnd = end | 0;
    else this.copyFromElsewhere(start, end);
  }

  write(text: string): void {
    if (standsAt(this.source, this.runEnd, text)) this.runEnd = (this.runEnd + text.length) | 0;
    else this.insert(text);
  }

  spaces(count: number): void {
    const present = spacesAt(this.source, this.runEnd, count | 0);
    this.runEnd = (this.runEnd + present) | 0;
    if (present < count) this.insert(" ".repeat(count - present));
  }

  toString(): string {
    this.endRun();
    return this.text.toString();
  }

  /**
   * Copies source text that doesn't start at `runEnd`. A check still compares it with the source
   * there, since a transform may put a node in the place of one with the same text.
   */
  private copyFromElsewhere(start: number, end: number): void {
    const { source, runEnd } = this;
    if (this.isCheck && source.startsWith(source.slice(start, end), runEnd)) {
      this.runEnd = (runEnd + end - start) | 0;
      return;
    }
    this.endRun();
    this.runStart = start | 0;
    this.runEnd = end | 0;
  }

  private insert(text: string): void {
    this.endRun();
    this.text.add(text);
  }

  private endRun(): void {
    if (this.isCheck) throw DIFFERENCE;
    if (this.runEnd > this.runStart) this.text.add(this.source.slice(this.runStart, this.runEnd));
    this.runStart = this.runEnd;
  }
}
