// Costs are in lines.
import { isAtom, isCall, Kind } from "../syntax/kind";
import { type Plan, Step } from "./plan";

/** A line past the width: worse than any likely number of further lines. */
const OVERFLOW = 1000;
const PER_COLUMN_OVER = 0.25;

/** For a form that takes several lines where its plan wants it on one. */
export const NOT_BESIDE = 50;

/** A longer form is estimated, not searched, while its surroundings are chosen. */
export const LONGEST_SEARCHED = 20_000;

/** As a share of the width. */
const COMFORTABLE_INDENTATION = 0.375;
const SQUEEZE = 4;

const SPLIT = 5;
const TYPICAL_TOKEN = 8;

export function costOfLine(end: number, width: number): number {
  return end <= width ? 0 : OVERFLOW + (end - width) * PER_COLUMN_OVER;
}

/** Code that is squeezed against the right edge comes out ragged, so its lines count for more. */
export function costOfIndentation(column: number, width: number): number {
  return Math.max(0, Math.min(column, width) / width - COMFORTABLE_INDENTATION) * SQUEEZE;
}

/** The smaller a form is, the more its breaking looks like a lack of room. */
export function costOfSplitting(flatWidth: number, width: number): number {
  return Math.max(0, 1 - flatWidth / width) * SPLIT;
}

/** For an item that leaves its key or its head. A collection that drops reads as the next key. */
export function costOfDropping(step: Step, kind: Kind): number {
  if (step === Step.Hold) return OVERFLOW / 2;
  return isCall(kind) ? 5 : isAtom(kind) ? 5 : 20;
}

/** A guess for a form that starts `room` columns before the width, or beyond it. */
export function estimatedCost(length: number, room: number, width: number): number {
  return room <= 0
    ? (1 + length / TYPICAL_TOKEN) * costOfLine(width - room + TYPICAL_TOKEN, width)
    : length / Math.min(room, width * (1 - COMFORTABLE_INDENTATION));
}

export function leastCostOf({ steps, penalty }: Plan): number {
  return steps.reduce((cost: number, step) => cost + Number(step === Step.Break), penalty);
}
