import fc from "fast-check";
import { test } from "vitest";

// PROPERTY_SCALE=100 runs a hundred times as many cases; PROPERTY_SEED picks others.
const scale = Number(process.env.PROPERTY_SCALE ?? 1);
const seed = Number(process.env.PROPERTY_SEED ?? 1);

export function holds(name: string, arbitraries, predicate) {
  test(name, { timeout: 120_000 * scale }, () => {
    fc.assert(fc.property(...arbitraries, predicate), { seed, numRuns: 400 * scale });
  });
}
