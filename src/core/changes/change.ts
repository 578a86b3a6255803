import { distanceOf, isOnRule, type LineStart } from "./line-starts";
import { matchLines, UNMATCHED } from "./match-lines";
import { linesOf, type TopLevel, type Version } from "./version";

/** What a change did to the lines of a file. One that it added or altered is "own", and the rest "old". */
export class Change {
  private readonly matches: Int32Array;

  constructor(
    private readonly base: Version,
    readonly now: Version,
  ) {
    this.matches = matchLines(base, now);
  }

  isOwn(line: number): boolean {
    // What follows the last line break is no line, and goes with the one above it.
    const { lines } = this.now;
    if (line > 0 && line === lines.count - 1 && lines.text(line) === "") {
      return this.isOwn(line - 1);
    }
    return !this.isSame(line) && !this.hasFollowed(line);
  }

  /** Where an old line stood at the base. */
  stood(line: number): LineStart | undefined {
    return this.isOwn(line) ? undefined : this.base.lineStarts.get(this.matches[line]);
  }

  /** Whether the form has a line that differs, or has lost one. */
  touches(form: TopLevel): boolean {
    const start = this.matches[form.first];
    return linesOf(form).some(
      (line, at) => !this.isSame(line) || this.matches[line] !== start + at,
    );
  }

  /** The lines of the base that the form's code was on. */
  originsOf(form: TopLevel): number[] {
    return linesOf(form)
      .filter((line) => this.matches[line] !== UNMATCHED && this.now.lines.text(line).trim() !== "")
      .map((line) => this.matches[line]);
  }

  private isSame(line: number): boolean {
    const match = this.matches[line];
    return match !== UNMATCHED && this.base.lines.text(match) === this.now.lines.text(line);
  }

  /** A line that has only moved with its form is still old, or a second run would do more to it. */
  private hasFollowed(line: number): boolean {
    const [stood, stands] = [
      this.base.lineStarts.get(this.matches[line]),
      this.now.lineStarts.get(line),
    ];
    if (!stood || !stands) return false;
    return isOnRule(stood) ? isOnRule(stands) : distanceOf(stood) === distanceOf(stands);
  }
}
