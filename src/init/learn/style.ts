import { renderConfig } from "../../config/edit/render";
import type { Setting } from "../../config/edit/setting";
import { switchKeyName } from "../../config/keys";
import { isSwitchOn, type Options } from "../../core/options";
import { definitionOf, isTransformOn } from "../../core/styles/choose";
import { moveCommentsWithCode } from "../../core/transforms/move-comments-with-code";
import { TRANSFORMS } from "../../core/transforms/table";
import { costOf, costsOf, countLines, type Source, sum } from "../measure/cost";
import { LEARNED, type Proposal } from "../proposal";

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
  [COMMUNITY, argumentsAs(":community")],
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
  const texts = new Set<string>();
  const candidates = BASES.filter((base) => base.every(isFree))
    .map((base) => written.with(base))
    .filter(({ settings }) => {
      const text = renderConfig(settings);
      return !texts.has(text) && texts.add(text);
    });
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
  const learnedIn = ({ settings }: Proposal): number =>
    settings.filter((it) => it.origin === LEARNED).length;
  let [best, least] = [candidates[0], Infinity];
  for (const candidate of candidates) {
    const options = underKeep(candidate);
    let cost = learnedIn(candidate) * LEAST_GAIN;
    for (let at = 0; at < sample.length && cost < least; at++) cost += costOf(options, sample[at]);
    if (cost < least) [best, least] = [candidate, cost];
  }
  return best;
}

/** What a layout adds is the same whatever else is chosen, and takes most of the time. */
const underKeep = ({ options }: Proposal): Options => ({ ...options, layout: "keep" });

/** In lines: a switch must show a habit, and not a slip or two. */
const LEAST_GAIN = 3;
const LEAST_SHARE_OF_LINES = 0.001;

function leastGainIn(sample: readonly Source[]): number {
  const lines = sum(sample.map(({ text }) => countLines(text)));
  return Math.max(LEAST_GAIN, lines * LEAST_SHARE_OF_LINES);
}

/** Tries each switch the other way, and keeps those that make the first diff clearly smaller. */
export function learnSwitches(base: Proposal, sample: readonly Source[]): Proposal {
  const leastGain = leastGainIn(sample);
  let best = base;
  let costs = costsOf(underKeep(best), sample);
  for (const flipped of switchesOf(base)) {
    const candidate = best.with([flipped]);
    const trial = costsIfCheaper(underKeep(candidate), sample, costs, leastGain);
    if (trial) [best, costs] = [candidate, trial];
  }
  return best;
}

/** It adds to the first diff, but a comment that its code has left behind is worse. */
export function withCommentsMoving(proposal: Proposal): Proposal {
  const leavesComments = definitionOf(proposal.options).switches.includes("indentLineComments");
  const setting = {
    key: "transforms",
    entry: `:${moveCommentsWithCode.name}`,
    value: "true",
    origin: "Comments move with their code",
  };
  return leavesComments ? proposal.with([setting]) : proposal;
}

/** A layout that stands for another tool's goes, if the code has many lines that it would break. */
export function tryLayout(proposal: Proposal, sample: readonly Source[]): Proposal {
  if (!proposal.get("layout")?.guess) return proposal;
  const added = sum(costsOf(proposal.options, sample)) - sum(costsOf(underKeep(proposal), sample));
  return added < leastGainIn(sample) ? proposal : withoutLayout(proposal);
}

export const withoutLayout = (proposal: Proposal): Proposal =>
  proposal.get("layout")?.guess ? proposal.with([learned("layout", ":keep")]) : proposal;

/** Starts with the files that have the most to gain, and stops once the rest can't make up for it. */
function costsIfCheaper(
  options: Options,
  sample: readonly Source[],
  costs: readonly number[],
  leastGain: number,
): number[] | undefined {
  const trial = [...costs];
  const order = [...sample.keys()].sort((a, b) => costs[b] - costs[a]);
  let bestCase = sum(costs);
  for (const at of order) {
    if (bestCase < leastGain) return undefined;
    trial[at] = costOf(options, sample[at]);
    bestCase -= trial[at];
  }
  return bestCase >= leastGain ? trial : undefined;
}

/** These can keep what the rest of a style would change. Any other only adds to the diff. */
const PRESERVING = [
  "indent-line-comments?",
  ":align-pairs",
  ":align-comments",
  ":keep-rich-comment-closer",
];

/** Switching indentation off is no way to a small diff. */
function switchesOf(base: Proposal): Setting[] {
  const flipped = (key: string, isOn: boolean, entry?: string): Setting =>
    learned(key, String(!isOn), entry);
  const options = definitionOf(base.options)
    .switches.filter((name) => name !== "indentation")
    .map((name) => flipped(switchKeyName(name), isSwitchOn(base.options, name)));
  const transforms = TRANSFORMS.map((it) =>
    flipped("transforms", isTransformOn(base.options, it), `:${it.name}`),
  );
  return [...options, ...transforms].filter(
    ({ key, entry, value }) =>
      !base.has(key, entry) && (value === "false" || PRESERVING.includes(entry ?? key)),
  );
}
