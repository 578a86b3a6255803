import { isDefault, type Setting } from "../config/edit/setting";
import { DEFAULT_EXTENSIONS } from "../config/keys";
import { configFailure, type ConfigFile } from "../config/load";
import { Resolver, type ResolverOptions } from "../config/resolver";
import { shortest } from "../config/search";
import { groupBy } from "../core/group-by";
import type { Diagnostic } from "../files/failure";
import { dirname, join } from "../files/path-syntax";
import { paths } from "../files/paths";
import { repositoryRootOf } from "../git/ignore";
import { type Carried, carryOver } from "./existing/carry-over";
import { afresh, ALREADY_THERE, toExtend } from "./existing/written";
import { learn, markerSetting } from "./learn/learn";
import { checksOf, noWorseThanToday, pinnedBy } from "./measure/baseline";
import { countLines, type Source, sum } from "./measure/cost";
import { type Change, changeTo, changeUnder, NO_CHANGE, plus } from "./measure/first-diff";
import type { Proposal } from "./proposal";
import {
  extensionSetting,
  flaggedExclusions,
  isTakenBy,
  scopeSettings,
  settingsUnder,
} from "./scope/settings";
import { findProject, type ProjectFile, readSource } from "./scope/sources";

/** All that `--init` has found out. Nothing has been written. */
export interface Findings {
  readonly path: string;
  readonly existing?: ConfigFile;
  /** The whole of a new config, or what an existing one lacks. */
  readonly added: readonly Setting[];
  readonly carried: readonly Carried[];
  /** What could not be carried over. */
  readonly warnings: readonly Diagnostic[];
  readonly read: { readonly files: number; readonly lines: number };
  /** For each config, the files under it that don't parse, from its folder. */
  readonly broken: ReadonlyMap<string, readonly string[]>;
  /** How many files only the new config takes. */
  readonly newlyTaken: number;
  /** Each of these holds what the configs further down change. */
  readonly before: Change;
  readonly after: Change;
  readonly nested: ReadonlyMap<string, Change>;
  readonly hasSince: boolean;
}

export function investigate(
  given: readonly string[],
  resolving: ResolverOptions,
  onStep: (step: string) => void,
): Findings {
  const here = paths.absolute("");
  // What it would warn of, such as a config written as code, is what `--init` is about to mend.
  const resolver = new Resolver({ ...resolving, flags: [], command: undefined }, () => undefined);
  const existing = existingConfig(resolver, here);
  const path = existing?.path ?? shortest(join(here, ".cljfmt.edn"));
  const root =
    existing && resolving.configPath === undefined ? paths.absolute(dirname(path)) : here;

  onStep("finding the files");
  const { files, governedBelow, toolFiles } = findProject(
    root,
    given.length > 0 ? given : [root],
    resolver,
  );
  const sources = new Map<ProjectFile, Source>();
  for (const file of [...files, ...governedBelow]) {
    const source = readSource(file);
    if (source) sources.set(file, source);
  }
  const sourcesOf = (some: readonly ProjectFile[]): Source[] =>
    some.flatMap((file) => sources.get(file) ?? []);
  const carried = carryOver(root, toolFiles, files);
  const written = existing
    ? toExtend(existing, resolving.flags, carried)
    : afresh(resolving.flags, carried);
  const scoped = written.with([
    ...flaggedExclusions(root, resolving.excluded ?? []),
    ...scopeSettings(root, written, carried, files, existing !== undefined),
  ]);

  const checks = checksOf(root, resolving, resolver.settingsIn(root));
  const pinned = pinnedBy(
    checks,
    new Map([...sources].filter(([file]) => file.settings === checks[0].settings)),
  );
  const start = existing ? scoped : withWhatIsInUse(scoped, path, files, carried, sourcesOf);
  const settings = settingsUnder(start, path);
  const taken = files.filter((file) => isTakenBy(settings, file));
  const evidence = taken.flatMap((file) =>
    sourcesOf([file]).map((it) => ({ ...it, isPinned: pinned.has(file) })),
  );

  const warnings = carried.flatMap(({ leftOut }) => leftOut);
  const learned = learn(start, evidence, {
    addsOnlyRules: existing !== undefined,
    onStep,
    onLeftOut: ({ path: name, text }, problem) =>
      warnings.push(
        ...configFailure(problem, { path: shortest(join(root, name)), source: text }).diagnostics,
      ),
  });

  onStep("counting what would change");
  const today = new Map(
    sourcesOf(files.filter(checks[0].takes)).map((it) => [
      it.path,
      changeTo(it, checks[0].settings.config),
    ]),
  );
  const { proposal, change } = noWorseThanToday(learned, evidence, today, checks[0].settings);
  const final = settingsUnder(proposal, path);
  const stillGoverned = governedBelow.filter(
    ({ absolute }) => !final.excludes(dirname(absolute), true),
  );
  const nested = new Map(
    [...groupBy(stillGoverned, (file) => file.settings)].map(([{ file = "", config }, some]) => [
      file,
      changeUnder(config, sourcesOf(some)),
    ]),
  );
  const all = [...taken.filter((file) => isTakenBy(final, file)), ...stillGoverned];
  const broken = groupBy(
    all.filter((file) => !sources.has(file)),
    (file) => (file.settings === checks[0].settings ? path : (file.settings.file ?? path)),
  );
  return {
    path,
    existing,
    added: proposal.settings.filter((it) => it.origin !== ALREADY_THERE && !isDefault(it)),
    carried,
    warnings,
    read: {
      files: sourcesOf(all).length,
      lines: sum(sourcesOf(all).map(({ text }) => countLines(text))),
    },
    broken: new Map(
      [...broken].map(([config, some]) => [
        config,
        some.map(({ absolute }) => paths.between(paths.absolute(dirname(config)), absolute)),
      ]),
    ),
    newlyTaken: evidence.filter((it) => final.isSource(it.path) && !today.has(it.path)).length,
    before: [...today.values(), ...nested.values()].reduce(plus, NO_CHANGE),
    after: [...nested.values()].reduce(plus, change),
    nested,
    hasSince: proposal.has("since"),
  };
}

/** The markers and the extensions that the code in scope has. */
function withWhatIsInUse(
  proposal: Proposal,
  path: string,
  files: readonly ProjectFile[],
  carried: readonly Carried[],
  sourcesOf: (files: readonly ProjectFile[]) => Source[],
): Proposal {
  const settings = settingsUnder(proposal, path);
  const inScope = files.filter(({ absolute }) => !settings.excludes(absolute));
  const marked = proposal.with([
    markerSetting(
      carried.map(({ tool }) => tool),
      sourcesOf(inScope),
    ),
  ]);
  if (proposal.has("file-pattern")) return marked;
  // Another tool's extensions are worth a line only where they choose other files than ours.
  const differs = ({ name }: ProjectFile): boolean =>
    settings.isSource(name) !== DEFAULT_EXTENSIONS.some((it) => name.endsWith(it));
  if (!proposal.get("extensions")) return marked.with([extensionSetting(inScope)]);
  return inScope.some(differs)
    ? marked
    : marked.only(({ key, guess }) => key !== "extensions" || !guess);
}

/** A config in the home folder, or above the repository, is not this project's to change. */
function existingConfig(resolver: Resolver, here: string): ConfigFile | undefined {
  const { file, isFallback } = resolver.filesFor(here);
  if (!file) return undefined;
  const folder = paths.absolute(dirname(file.path));
  const repository = repositoryRootOf(here);
  const isAbove =
    repository !== undefined &&
    repository !== folder &&
    paths.within(folder, repository) !== undefined;
  return folder === here || !(isFallback ?? isAbove) ? file : undefined;
}
