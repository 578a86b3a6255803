import type { Measure } from "../../syntax/width";
import type { Output } from "../output";

/** An output that notes how long each line gets, and passes the text on to `output`, if any. */
export class Ruler implements Output {
  /** The width of every line so far, the unfinished one last. */
  private readonly widths: number[];
  /** Where the last token on the unfinished line ends. */
  private tokenEnd = 0;
  /** The finished lines that are wider than all the finished lines after them, in order. */
  private readonly peaks: number[] = [];

  constructor(
    private readonly source: string,
    private readonly measure: Measure,
    private readonly countsComments: boolean,
    column: number,
    private readonly output?: Output,
  ) {
    this.widths = [column];
  }

  get line(): number {
    return this.widths.length - 1;
  }

  /** The first line is measured from `column`, and the others from their start. */
  widestSince(line: number, column: number): number {
    return Math.max(this.widths[line] - column, this.widestFrom(line + 1));
  }

  widestFrom(line: number): number {
    const { peaks, widths } = this;
    const peak = peaks.at(peaks.findLastIndex((it) => it < line) + 1);
    return Math.max(widths[this.line], peak === undefined ? 0 : widths[peak]);
  }

  copy(start: number, end: number): void {
    this.output?.copy(start, end);
    this.count(this.source.slice(start, end));
  }

  write(text: string): void {
    this.output?.write(text);
    this.count(text);
  }

  spaces(count: number): void {
    this.output?.spaces(count);
    this.widths[this.line] += count;
  }

  private startLine(): void {
    const { peaks, widths, line } = this;
    while (peaks.length > 0 && widths[peaks[peaks.length - 1]] <= widths[line]) peaks.pop();
    peaks.push(line);
    widths.push((this.tokenEnd = 0));
  }

  private count(text: string): void {
    if (!/[\r\n]/.test(text)) return this.countOnLine(text);
    for (const [at, line] of text.split(/\r\n?|\n/).entries()) {
      if (at > 0) this.startLine();
      this.countOnLine(line);
    }
  }

  /** A comment that starts in the first column adds nothing to the width of the code around it. */
  private countOnLine(text: string): void {
    // Calling `this.measure(…)` would expose the ruler and its output: see `Printer`.
    const { measure, widths, line } = this;
    const isComment = text.startsWith(";");
    if (isComment && !this.countsComments) widths[line] = this.tokenEnd;
    else if (!isComment || widths[line] > 0) widths[line] += measure(text);
    if (text.trim() !== "") this.tokenEnd = widths[line];
  }
}
