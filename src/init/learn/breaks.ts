// Learns `:layout-as` and `:break-after`, where a layout and the team break lines differently.
import type { Setting } from "../../config/edit/setting";
import { head as headNameIn } from "../../config/tables";
import { type Family, familyOf } from "../../core/forms/family";
import { groupBy } from "../../core/group-by";
import { KeyIndex } from "../../core/namespace/keys";
import { emptyScope } from "../../core/namespace/scope";
import { layoutOf } from "../../core/options";
import { literal, symbol } from "../../core/syntax/edn";
import { costsOf, type Source, sum } from "../measure/cost";
import { excerptsOf, sampleOfForms, type TopLevelForm } from "../measure/excerpts";
import { learnedFor, type Proposal } from "../proposal";
import { type BreakHabit, breakHabitsIn } from "./break-habits";
import { isCoreName } from "./core-names";

/** A head is considered only if the layout changes this many uses. As many must agree with a rule. */
const FEWEST_DIFFERING = 10;
/** This share of a head's uses must agree with a rule. */
const LEAST_AGREEMENT = 0.7;
/** A rule must shrink the diff by this many lines. */
const LEAST_GAIN = 10;
/** A rule must also save this many lines for each top-level form that it is tried on. */
const LEAST_GAIN_PER_FORM = 0.25;

type Head = readonly [name: string, habit: BreakHabit];

export function learnBreaks(start: Proposal, sources: readonly Source[]): Proposal {
  if (layoutOf(start.options) === "keep") return start;
  // Only `:reflow` shows all that a layout would do to a form, so settings are tried under that layout.
  const habits = [...breakHabitsIn(sources, start.optionsUnder("reflow"))];
  const differingIn = (heads: readonly Head[]): number => sum(heads.map(([, it]) => it.differing));
  const groups = [...groupBy(habits, ([name]) => familyOf(name) ?? name).values()]
    .filter((heads) => differingIn(heads) >= FEWEST_DIFFERING)
    .sort((a, b) => differingIn(b) - differingIn(a));
  let proposal = start;
  const learnFrom = (heads: readonly Head[], candidates: readonly Setting[][]): void => {
    const forms = new Set(heads.flatMap(([, habit]) => [...habit.forms]));
    const open = candidates
      .map((settings) => settings.filter((setting) => isOpen(proposal, setting)))
      .filter((settings) => settings.length > 0);
    const best = bestOf(proposal, open, forms);
    if (best && !enlargesDiff(proposal, best, forms)) proposal = proposal.with(best);
  };
  for (const heads of groups) {
    const family = familyOf(heads[0][0]);
    if (family) learnFrom(heads, rulesFor(heads, family));
    for (const head of heads.filter(([, { differing }]) => differing >= FEWEST_DIFFERING)) {
      learnFrom([head], rulesFor([head]));
      learnFrom([head], modelsFor(head));
    }
  }
  return proposal;
}

function isOpen({ options }: Proposal, { field, entry }: Setting): boolean {
  const name = entry ? headNameIn(entry) : "";
  const table = field === "breakAfter" ? options.breakAfter : options.layoutAs;
  return (
    new KeyIndex<unknown>(table ?? []).matching(name, emptyScope()).length === 0 &&
    !table?.some(([it]) => it === name)
  );
}

const usesOf = ({ beside }: BreakHabit): number => sum([...beside.values()]);

/**
 * Lists the `:break-after` rules that most uses agree with. A family's rule goes to each of its
 * members, except those whose own uses mostly disagree.
 */
function rulesFor(heads: readonly Head[], family?: Family): Setting[][] {
  const uses = sum(heads.map(([, habit]) => usesOf(habit)));
  const counts = new Set(heads.flatMap(([, { beside }]) => [...beside.keys()]));
  const unused = family?.members.filter((member) => !heads.some(([name]) => name === member)) ?? [];
  return [...counts].flatMap((count) => {
    const agreeingIn = ({ beside }: BreakHabit): number => beside.get(count) ?? 0;
    const agreeing = sum(heads.map(([, habit]) => agreeingIn(habit)));
    if (agreeing < Math.max(FEWEST_DIFFERING, uses * LEAST_AGREEMENT)) return [];
    const following = heads.filter(([, habit]) => agreeingIn(habit) * 2 >= usesOf(habit));
    const evidence = `${agreeing} of ${uses} uses${family ? ` in the ${family.name} family` : ""}`;
    const names = [...following.map(([name]) => name), ...unused];
    return [names.map((name) => learnedFor("breakAfter", name, literal(count), evidence))];
  });
}

function modelsFor([name, { uses, alike }]: Head): Setting[][] {
  if (name.startsWith(":") || isCoreName(name)) return [];
  return [...alike]
    .filter(([, count]) => count >= Math.max(FEWEST_DIFFERING, uses * LEAST_AGREEMENT))
    .map(([model, count]) => [
      learnedFor("layoutAs", name, symbol(model), `${count} of ${uses} uses`),
    ]);
}

function bestOf(
  proposal: Proposal,
  candidates: readonly Setting[][],
  forms: Iterable<TopLevelForm>,
): Setting[] | undefined {
  if (candidates.length === 0) return undefined;
  const sampled = sampleOfForms(forms);
  // The sample drops `isPinned`, since the project's own check may not use `:reflow`.
  const sample = excerptsOf(sampled).map(({ path, text }) => ({ path, text }));
  const costWith = (added: readonly Setting[]): number =>
    sum(costsOf(proposal.with(added).optionsUnder("reflow"), sample));
  const costs = candidates.map(costWith);
  const least = Math.min(...costs);
  return costWith([]) - least >= Math.max(LEAST_GAIN, sampled.length * LEAST_GAIN_PER_FORM)
    ? candidates[costs.indexOf(least)]
    : undefined;
}

/** Under `:wrap`, a rule can enlarge the diff, since it moves breaks that the layout would have left. */
function enlargesDiff(
  proposal: Proposal,
  added: readonly Setting[],
  forms: Iterable<TopLevelForm>,
): boolean {
  if (layoutOf(proposal.options) === "reflow") return false;
  const affected = excerptsOf(forms);
  const costUnder = ({ options }: Proposal): number => sum(costsOf(options, affected));
  return costUnder(proposal.with(added)) > costUnder(proposal);
}
