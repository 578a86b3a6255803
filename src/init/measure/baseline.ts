// How the project fares without a new config, which that config must not make worse.
import type { Config } from "../../config/config";
import type { Setting } from "../../config/edit/setting";
import { formatterFor } from "../../config/formatters";
import { Resolver, type ResolverOptions } from "../../config/resolver";
import { COMMON_STYLE } from "../../core/styles/choose";
import { paths } from "../../files/paths";
import { pathsToCheck } from "../../project/default-paths";
import { shownStyle } from "../existing/written";
import { withoutLayout } from "../learn/style";
import { LEARNED, type Proposal } from "../proposal";
import { isTakenBy, settingsUnder } from "../scope/settings";
import type { ProjectFile } from "../scope/sources";
import { type Source, sum, weightOf } from "./cost";
import { type Change, changeTo, NO_CHANGE, plus } from "./first-diff";

/** A way in which the team may be checking its code today. */
export interface Check {
  readonly settings: Config;
  readonly takes: (file: ProjectFile) => boolean;
}

/** `cljfmt --check .`, and `cljfmt check`. */
export function checksOf(
  root: string,
  resolving: ResolverOptions,
  plain: Config,
): [Check, ...Check[]] {
  const whole = { settings: plain, takes: (file: ProjectFile) => isTakenBy(plain, file) };
  const resolver = new Resolver({ ...resolving, flags: [], command: "check" }, () => undefined);
  const settings = resolver.settingsIn(root);
  const folders = pathsToCheck(settings.config, resolver).map((path) => paths.absolute(path));
  const isInPaths = ({ absolute }: ProjectFile): boolean =>
    folders.some((it) => paths.within(it, absolute) !== undefined);
  return [whole, { settings, takes: (file) => isTakenBy(settings, file) && isInPaths(file) }];
}

/** The files of each check that passes. */
export function pinnedBy(
  checks: readonly Check[],
  sources: ReadonlyMap<ProjectFile, Source>,
): Set<ProjectFile> {
  const pinned = checks.flatMap(({ settings, takes }) => {
    const taken = [...sources].filter(([file]) => takes(file));
    const differs = ({ path, text }: Source): boolean =>
      formatterFor(settings.config, path).wouldChange(text);
    return taken.some(([, source]) => differs(source)) ? [] : taken.map(([file]) => file);
  });
  return new Set(pinned);
}

/** These say which code is formatted, and not how. */
const SCOPE = ["include", "exclude", "ignore-markers", "since", "paths", "file-pattern"];

/**
 * What was learned, if the whole code bears it out: it changes no pinned file, and no more lines
 * than today's settings do. Else the best that is left once learned and guessed settings go.
 */
export function noWorseThanToday(
  learned: Proposal,
  sources: readonly Source[],
  today: ReadonlyMap<string, Change>,
  { choice }: Config,
): { proposal: Proposal; change: Change } {
  const limit = sum(sources.map(({ path }) => today.get(path)?.lines ?? 0));
  const passesToday = today.size > 0 && [...today.values()].every(({ files }) => files === 0);
  const trial = (proposal: Proposal): { proposal: Proposal; change: Change; excess: number } => {
    const settings = settingsUnder(proposal, "");
    const taken = sources.filter(({ path }) => settings.isSource(path));
    const changes = taken.map((source) => changeTo(source, proposal.options));
    // A file that only the new config takes makes no diff worse, but may make a check fail.
    const weights = taken.map((it) => (today.has(it.path) ? weightOf(it) : Number(passesToday)));
    const excess = sum(changes.map(({ lines }, at) => lines * weights[at])) - limit;
    return { proposal, change: changes.reduce(plus, NO_CHANGE), excess };
  };
  const stands = ({ key, origin, guess }: Setting): boolean =>
    SCOPE.includes(key) || (origin !== LEARNED && !guess && (key !== "style" || origin !== ""));
  const bare = learned.only(stands);
  const styled = (style: string): Proposal =>
    bare.with([{ key: "style", value: `:${style}`, origin: "" }]);
  const styles =
    shownStyle(bare.entries) === undefined
      ? [choice.style, COMMON_STYLE]
      : [shownStyle(bare.entries) ?? ""];
  const fallbacks = [
    withoutLayout(learned),
    learned.only(({ key, origin }) => key !== "extensions" || origin !== LEARNED),
    ...styles.map(styled),
  ];
  let best = trial(learned);
  for (const fallback of fallbacks) {
    if (best.excess <= 0) break;
    const other = trial(fallback);
    if (other.excess < best.excess) best = other;
  }
  return best;
}
