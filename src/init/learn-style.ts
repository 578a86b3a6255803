import { COMMUNITY_SWITCH_KEYS } from "../config/keys";
import type { Setting } from "../config/written-setting";
import { Formatter } from "../core/format";
import type { Options } from "../core/options";
import { TRANSFORMS } from "../core/transforms/table";
import { changedLines, changedLinesIn, type Source, sum } from "./cost";
import { LEARNED, type Proposal } from "./proposal";

const learned = (key: string, value: string, entry?: string): Setting => ({
  key,
  entry,
  value,
  origin: LEARNED,
});

const COMMUNITY = learned("style", ":community");
const argumentsAs = (name: string): Setting => learned("function-arguments-indentation", name);
const EVERY_LIST_A_BODY = learned("indents", "[[:inner 0]]", '#re ".*"');

/** Ways to indent a whole project. Of two that fit equally well, the earlier is taken. */
const BASES: readonly (readonly Setting[])[] = [
  [COMMUNITY],
  [learned("style", ":goclj")],
  [COMMUNITY, argumentsAs(":cursive")],
  [COMMUNITY, argumentsAs(":zprint")],
  [COMMUNITY, EVERY_LIST_A_BODY],
  [COMMUNITY, EVERY_LIST_A_BODY, argumentsAs(":cursive")],
  // Two spaces below a lone head, but one in `(:require`, as Standard Clojure Style has it.
  [COMMUNITY, learned("extra-indents", "[[:block 0]]", '#re "^(?!def|with-)"')],
];

/** For each style that what is written down allows, the proposal with its best base added. */
export function basesFor(
  written: Proposal,
  sample: readonly Source[],
  isBare: boolean,
): Proposal[] {
  const isFree = ({ key, value }: Setting): boolean =>
    key === "style"
      ? !written.has(key) || `:${written.options.style ?? ""}` === value
      : !isBare && !written.has(key === "extra-indents" ? "indents" : key);
  const candidates = BASES.filter((base) => base.every(isFree)).map((base) =>
    written.with(...base),
  );
  return [...new Set(candidates.map(({ options }) => options.style))].map((style) =>
    cheapest(
      candidates.filter(({ options }) => options.style === style),
      sample,
    ),
  );
}

/** The one that changes the fewest lines, where each setting must earn its place by a few. */
export function cheapest(candidates: readonly Proposal[], sample: readonly Source[]): Proposal {
  if (candidates.length === 1) return candidates[0];
  const costs = candidates.map(
    (it) => sum(changedLines(underKeep(it), sample)) + it.settings.length * LEAST_GAIN,
  );
  return candidates[costs.indexOf(Math.min(...costs))];
}

/** What a layout adds is the same whatever else is chosen, and takes most of the time. */
const underKeep = ({ options }: Proposal): Options => ({ ...options, layout: "keep" });

/** In lines: a switch must show a habit, and not a slip or two. */
const LEAST_GAIN = 3;
const LEAST_SHARE_OF_LINES = 0.001;

/** Tries each switch the other way, and keeps those that make the first diff clearly smaller. */
export function learnSwitches(base: Proposal, sample: readonly Source[]): Proposal {
  const lines = sum(sample.map(({ text }) => text.split("\n").length));
  const leastGain = Math.max(LEAST_GAIN, lines * LEAST_SHARE_OF_LINES);
  let best = base;
  let costs: Costs = changedLines(underKeep(best), sample);
  for (const flipped of switchesOf(base)) {
    const candidate = best.with(flipped);
    const trial = costsIfCheaper(underKeep(candidate), sample, costs, leastGain);
    if (trial) [best, costs] = [candidate, trial];
  }
  return best;
}

type Costs = readonly (number | undefined)[];

/** Starts with the files that have the most to gain, and stops once the rest can't make up for it. */
function costsIfCheaper(
  options: Options,
  sample: readonly Source[],
  costs: Costs,
  leastGain: number,
): Costs | undefined {
  const formatter = new Formatter(options);
  const trial = [...costs];
  const order = [...sample.keys()].sort((a, b) => (costs[b] ?? 0) - (costs[a] ?? 0));
  let bestCase = sum(costs);
  for (const at of order) {
    if (bestCase < leastGain) return undefined;
    trial[at] = changedLinesIn(formatter, sample[at]);
    bestCase -= trial[at] ?? 0;
  }
  return bestCase >= leastGain ? trial : undefined;
}

/** Switching indentation off is no way to a small diff. */
function switchesOf(base: Proposal): Setting[] {
  const isGoclj = base.options.style === "goclj";
  const options = COMMUNITY_SWITCH_KEYS.filter(
    ({ field }) => !isGoclj && field !== "indentation",
  ).map(({ name, defaultText }) => learned(name, String(defaultText !== "true")));
  const transforms = TRANSFORMS.map(({ name, onByDefault }) =>
    learned("transforms", String(!(onByDefault && isGoclj)), `:${name}`),
  );
  return [...options, ...transforms].filter(({ key, entry }) => !base.has(key, entry));
}
