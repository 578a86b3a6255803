// Learns `:layout-as` and `:break-after`, for the heads that a layout breaks otherwise than the team.
import { ruleKey, type Setting } from "../../config/edit/setting";
import { KeyIndex } from "../../core/namespace/keys";
import { layoutOf, type Options } from "../../core/options";
import { costsOf, type Source, sum } from "../measure/cost";
import { LEARNED, type Proposal } from "../proposal";
import { type BreakHabit, breakHabitsIn } from "./break-habits";
import { CORE_NAMES } from "./core-names";
import { emptyScope } from "./rule-systems";

/** No rule from a handful of uses, and none for a team that doesn't agree with itself. */
const FEWEST_DIFFERING = 10;
const LEAST_AGREEMENT = 0.7;
/** In lines, and as a share of all that the layout changes in the forms that are tried. */
const LEAST_GAIN = 10;
const LEAST_SHARE_GAINED = 0.05;
/** These keep the config short, and the time that it takes. */
const MOST_HEADS = 60;
const SAMPLE_SIZE = 25_000;

export function learnBreaks(start: Proposal, sources: readonly Source[]): Proposal {
  if (layoutOf(start.options) === "keep") return start;
  const habits = [...breakHabitsIn(sources, underReflow(start))]
    .filter(([, { differing }]) => differing >= FEWEST_DIFFERING)
    .sort(([, a], [, b]) => b.differing - a.differing)
    .slice(0, MOST_HEADS);
  let proposal = start;
  for (const [name, habit] of habits) {
    const sample = sampleOf(habit);
    for (const candidates of [rulesFor(name, habit), modelsFor(name, habit)]) {
      const best = bestOf(
        proposal,
        candidates.filter((it) => isOpen(start, it.key, name)),
        sample,
      );
      if (best && !enlargesDiff(proposal, best, habit)) proposal = proposal.with([best]);
    }
  }
  return proposal;
}

/** Only `:reflow` shows all that a layout would do to a form, so that is what settings are tried under. */
const underReflow = ({ options }: Proposal): Options => ({ ...options, layout: "reflow" });

function isOpen({ options }: Proposal, key: string, name: string): boolean {
  const table = key === "break-after" ? options.breakAfter : options.layoutAs;
  return (
    new KeyIndex<unknown>(table ?? []).matching(name, emptyScope()).length === 0 &&
    !table?.some(([it]) => it === name)
  );
}

const settingFor = (key: string, name: string, value: string, evidence: string): Setting => ({
  key,
  entry: name.startsWith(":") ? name : ruleKey(key, name),
  value,
  origin: LEARNED,
  evidence,
});

function rulesFor(name: string, { beside }: BreakHabit): Setting[] {
  const uses = sum([...beside.values()]);
  return [...beside]
    .filter(([, agreeing]) => agreeing >= Math.max(FEWEST_DIFFERING, uses * LEAST_AGREEMENT))
    .map(([count, agreeing]) =>
      settingFor("break-after", name, String(count), `${agreeing} of ${uses} uses`),
    );
}

function modelsFor(name: string, { uses, alike }: BreakHabit): Setting[] {
  if (name.startsWith(":") || CORE_NAMES.has(name)) return [];
  return [...alike]
    .filter(([, count]) => count >= Math.max(FEWEST_DIFFERING, uses * LEAST_AGREEMENT))
    .map(([model, count]) => settingFor("layout-as", name, model, `${count} of ${uses} uses`));
}

/** Some of the forms that hold a use, from all over the project. */
function sampleOf({ forms }: BreakHabit): Source[] {
  const all = [...forms].map(([{ path }, texts]) => ({ path, text: [...texts].join("\n\n") }));
  const share = Math.min(1, SAMPLE_SIZE / sum(all.map(({ text }) => text.length)));
  return all.filter((_, at) => Math.ceil((at + 1) * share) > Math.ceil(at * share));
}

function bestOf(
  proposal: Proposal,
  candidates: readonly Setting[],
  sample: readonly Source[],
): Setting | undefined {
  if (candidates.length === 0) return undefined;
  const costWith = (added: readonly Setting[]): number =>
    sum(costsOf(underReflow(proposal.with(added)), sample));
  const now = costWith([]);
  const costs = candidates.map((candidate) => costWith([candidate]));
  const least = Math.min(...costs);
  return now - least >= Math.max(LEAST_GAIN, now * LEAST_SHARE_GAINED)
    ? candidates[costs.indexOf(least)]
    : undefined;
}

/** Under `:wrap`, a rule moves breaks that the layout would have left. */
function enlargesDiff(proposal: Proposal, setting: Setting, { forms }: BreakHabit): boolean {
  if (layoutOf(proposal.options) === "reflow") return false;
  const costUnder = ({ options }: Proposal): number => sum(costsOf(options, [...forms.keys()]));
  return costUnder(proposal.with([setting])) > costUnder(proposal);
}
