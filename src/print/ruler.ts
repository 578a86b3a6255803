import type { Output } from "./output";
import type { Measure } from "./width";

/** An output that keeps no text, only the furthest column that any of its lines reached. */
export class Ruler implements Output {
  widest = 0;
  private column = 0;

  constructor(
    private readonly source: string,
    private readonly measure: Measure,
  ) {}

  restartAt(column: number): void {
    this.widest = this.column = column;
  }

  copy(start: number, end: number): void {
    this.write(this.source.slice(start, end));
  }

  write(text: string): void {
    for (const [at, line] of text.split(/\r\n?|\n/).entries()) {
      if (at > 0) this.column = 0;
      if (this.column > 0 || !line.startsWith(";")) this.spaces(this.measure(line));
    }
  }

  spaces(count: number): void {
    this.column += count;
    this.widest = Math.max(this.widest, this.column);
  }
}
