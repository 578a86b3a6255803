// Costs are in lines.
import { type Plan, Step } from "./plan";

/** A line past the width: worse than any likely number of further lines. */
const OVERFLOW = 1000;
const PER_COLUMN_OVER = 0.25;
/** In widths. */
export const FAR_PAST = 3;

/** How many lines a value must save by starting below its key. */
export const DROPPED_VALUE = 1.5;

/** What a distinguished argument must save by leaving the head's line: an overflow. */
export const DROPPED_ARGUMENT = OVERFLOW / 2;

/** A longer form is estimated, not searched, while its surroundings are chosen. */
export const LONGEST_SEARCHED = 20_000;

/** As a share of the width. */
const COMFORTABLE_INDENTATION = 0.375;
const SQUEEZE = 4;

const TYPICAL_TOKEN = 8;

export function costOfLine(end: number, width: number): number {
  if (end <= width) return 0;
  // Far past the width, one line is as bad as the several that it could have been.
  const furtherLines = Math.max(0, end / width - FAR_PAST) * 4;
  return OVERFLOW * (1 + furtherLines) + (end - width) * PER_COLUMN_OVER;
}

/** Code that is squeezed against the right edge comes out ragged, so its lines count for more. */
export function costOfIndentation(column: number, width: number): number {
  return Math.max(0, Math.min(column, width) / width - COMFORTABLE_INDENTATION) * SQUEEZE;
}

/** A guess for a form that starts `room` columns before the width, or beyond it. */
export function estimatedCost(length: number, room: number, width: number): number {
  const tokens = length / TYPICAL_TOKEN;
  return room <= 0
    ? tokens * OVERFLOW
    : length / Math.min(room, width * (1 - COMFORTABLE_INDENTATION));
}

export function leastCostOf({ steps, penalty }: Plan): number {
  return steps.reduce((cost: number, step) => cost + Number(step === Step.Break), penalty);
}
