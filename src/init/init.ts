import { dirname, join } from "node:path";
import { configFailure, type ConfigFile } from "../config/load";
import { Resolver, type ResolverOptions } from "../config/resolver";
import { shortest } from "../config/search";
import { isDefault, type Setting } from "../config/written-setting";
import type { Diagnostic } from "../files/failure";
import { paths } from "../files/paths";
import { repositoryRootOf } from "../git/ignore";
import { type Carried, carryOver } from "./carry-over";
import { changedLines, type Source, sum } from "./cost";
import { learn } from "./learn";
import { findFiles, type ProjectFile, readSource } from "./project";
import { afresh, ALREADY_THERE, takenUnder, toExtend } from "./written";

export interface Change {
  readonly lines: number;
  readonly files: number;
}

/** All that `--init` has found out. Nothing has been written. */
export interface Findings {
  readonly path: string;
  readonly existing?: ConfigFile;
  /** The whole of a new config, or what an existing one lacks. */
  readonly added: readonly Setting[];
  readonly carried: readonly Carried[];
  readonly read: number;
  readonly broken: number;
  readonly before: Change;
  readonly after: Change;
}

export interface Listener {
  step(step: string): void;
  warn(warning: Diagnostic): void;
}

export function investigate(
  given: readonly string[],
  resolving: ResolverOptions,
  listener: Listener,
): Findings {
  const here = paths.absolute("");
  // What it would warn of, such as a config written as code, is what `--init` is about to mend.
  const resolver = new Resolver({ ...resolving, flags: [], command: undefined }, () => undefined);
  const existing = existingConfig(resolver, here);
  const path = existing?.path ?? shortest(join(here, ".cljfmt.edn"));
  const root =
    existing && resolving.configPath === undefined ? paths.absolute(dirname(path)) : here;

  listener.step("finding the files");
  const files = findFiles(root, given.length > 0 ? given : [root], resolver);
  const sources = new Map(files.map((file) => [file, readSource(file)]));
  const sourcesWhere = (takes: (file: ProjectFile) => boolean): Source[] =>
    files.filter(takes).flatMap((file) => sources.get(file) ?? []);
  const carried = carryOver(
    root,
    files.map(({ name }) => name),
  );
  for (const { leftOut } of carried) leftOut.forEach((warning) => listener.warn(warning));

  const start = existing
    ? toExtend(existing, carried)
    : afresh(
        resolving.flags,
        carried,
        files,
        sourcesWhere(() => true),
      );
  const isTaken = takenUnder(start, path);
  const taken = sourcesWhere(isTaken);
  const learned = learn(start, taken, {
    addsOnlyRules: existing !== undefined,
    onStep: (step) => listener.step(step),
    onLeftOut: ({ path: name, text }, problem) =>
      configFailure(problem, {
        path: shortest(join(root, name)),
        source: text,
      }).diagnostics.forEach((it) => listener.warn(it)),
  });

  listener.step("counting what would change");
  const today = resolver.settingsIn(root);
  return {
    path,
    existing,
    added: learned.settings.filter((it) => it.origin !== ALREADY_THERE && !isDefault(it)),
    carried,
    read: taken.length,
    broken: files.filter(isTaken).length - taken.length,
    before: changeOf(
      changedLines(
        today.config,
        sourcesWhere(({ name }) => today.isSource(name)),
      ),
    ),
    after: changeOf(changedLines(learned.options, taken)),
  };
}

function changeOf(counts: readonly (number | undefined)[]): Change {
  return { lines: sum(counts), files: counts.filter(Boolean).length };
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
