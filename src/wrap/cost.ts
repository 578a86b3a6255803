// Costs are in lines.

/** A line past the width: worse than any likely number of further lines. */
const OVERFLOW = 1000;
const PER_COLUMN_OVER = 0.1;

/** How many lines a value must save by starting below its key. */
export const DROPPED_VALUE = 1.5;

/** A longer form is estimated, not searched, while its surroundings are chosen. */
export const LONGEST_SEARCHED = 20_000;

const TYPICAL_TOKEN = 8;

export function costOfLine(end: number, width: number): number {
  return end <= width ? 0 : OVERFLOW + (end - width) * PER_COLUMN_OVER;
}

/** A guess for a form that starts `room` columns before the width, or beyond it. */
export function estimatedCost(length: number, room: number): number {
  const tokens = length / TYPICAL_TOKEN;
  return room <= 0 ? tokens * OVERFLOW : length / room;
}
