// A slip, in the terms that users and other programs get.
import type { Edit } from "../editing/edits";
import { type Position, positionAt } from "../syntax/lines";
import type { Slip } from "./repair";

/** Replaces some brackets. Its position is in the broken source. */
export interface Mend extends Position {
  readonly offset: number;
  /** The brackets that go, and those that come in their place. Either may be empty. */
  readonly removed: string;
  readonly text: string;
}

export function mendsOf(source: string, edits: readonly Edit[]): Mend[] {
  return edits.map(({ start, end, text }) => ({
    ...positionAt(source, start),
    offset: start,
    removed: source.slice(start, end),
    text,
  }));
}

/** What is probably wrong. */
export function helpFor(source: string, { edits, isSure }: Slip): string {
  if (!isSure) return "a bracket is probably wrong on this line, but more than one mend would fit";
  const [{ removed, text }, ...others] = mendsOf(source, edits);
  const more = others.map(({ line }) => `, and another bracket is wrong on line ${line}`).join("");
  if (removed === "") {
    return `${text.length === 1 ? "a " : ""}${text} is probably missing here${more}`;
  }
  return `this ${removed} ${text === "" ? "is probably too much" : `should probably be ${text}`}${more}`;
}

export function describeMend({ removed, text }: Mend): string {
  if (removed === "") return `add ${text}`;
  return text === "" ? `remove ${removed}` : `replace ${removed} with ${text}`;
}
