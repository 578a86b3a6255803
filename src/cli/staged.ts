import { existsSync } from "node:fs";
import { WrongVersion } from "../config/required-version";
import { decode, systemPath } from "../files/encoding";
import { Failure } from "../files/failure";
import { borrowFile } from "../files/read";
import { replaceFile } from "../files/safe-write";
import { type Blob, checkedOut, withAttribute } from "../git/blobs";
import { NEEDS_CONFIG } from "../git/launcher";
import { Repository } from "../git/repository";
import { StagingArea } from "../git/staging-area";
import { type Outcome, runTask, type Task, taskFor } from "../jobs/task";
import type { StagedSource } from "../project/staged";
import type { Report } from "./report";
import type { Run } from "./run";

const PARTLY_STAGED =
  "partly staged: the staged content was formatted, and the work-tree file was left as it is";

/** Formats what is in git's index. Paths, if any are given, narrow that down. */
export async function formatStaged(run: Run): Promise<void> {
  const { action, project, report } = run;
  const repository = new Repository();
  const index = new StagingArea(repository);
  const fail = (failure: Failure): void => {
    // Nothing may be done before another version has had its chance.
    if (failure.cause instanceof WrongVersion) throw failure;
    report.fail(failure);
  };
  const staged = project.findStaged(repository, action.paths, fail).filter((file) => {
    if (file.skipped) report.skipped(file.path, file.skipped);
    return !file.skipped;
  });
  const chosen = process.env[NEEDS_CONFIG] ? withConfig(staged, report) : staged;
  const [bases, committed] = [project.basesOf(chosen), project.lastCommittedOf(chosen)];
  const tasks = chosen.map((file, at) => ({
    ...taskFor(file),
    nameInGit: file.name,
    base: bases[at],
    committed: committed[at],
  }));
  const results = new Map<string, Uint8Array>();
  await run.format(
    (add) => tasks.forEach((task, at) => add({ ...task, content: chosen[at].content })),
    ({ path }, { after }) => void results.set(path, after),
  );
  if (results.size === 0) return;

  const changed = new Map<StagedSource, Uint8Array>();
  for (const file of chosen) {
    const content = results.get(file.path);
    if (content) changed.set(file, content);
  }
  const edited = index.namesWithUnstagedEdits();
  const blobs = index.stage(changed);
  const recoded = recodedContents(repository, blobs);
  const names = new Set(blobs.map(({ name }) => name));
  for (const [at, { name }] of chosen.entries()) {
    const task = tasks[at];
    if (!names.has(name)) continue;
    if (edited.has(name)) report.warn({ file: task.path, message: PARTLY_STAGED });
    else if (existsSync(systemPath(task.path))) await updateWorkTree(run, task, recoded.get(name));
  }
  index.refresh();
}

/** On a branch from before the config, the default style is one that nobody chose. */
function withConfig(files: readonly StagedSource[], report: Report): StagedSource[] {
  const kept = files.filter(({ config }) => !config.origin.isFallback);
  if (kept.length < files.length) {
    report.say(
      "cljfmt: this branch has no config for what is staged, so the hook left it as it is",
    );
  }
  return kept;
}

/** Only git knows how to write a file that has a `working-tree-encoding`, or an `$Id$`. */
function recodedContents(repository: Repository, staged: readonly Blob[]): Map<string, Buffer> {
  const names = withAttribute(
    repository,
    staged.map(({ name }) => name),
    ["working-tree-encoding", "ident"],
  );
  const files = staged.filter(({ name }) => names.has(name));
  return new Map(checkedOut(repository, files).map((content, at) => [files[at].name, content]));
}

/** Any other file is formatted by itself, since git may have converted its line endings. */
async function updateWorkTree({ report }: Run, task: Task, recoded?: Buffer): Promise<void> {
  try {
    const { rewrite, errors } = recoded
      ? asOutcome(task.path, recoded)
      : runTask(task, { wants: "changes" });
    if (errors) report.warn({ file: task.path, message: PARTLY_STAGED });
    if (rewrite) await replaceFile(task.path, rewrite);
  } catch (error) {
    report.fail(Failure.from(error, task.path));
  }
}

function asOutcome(path: string, after: Buffer): Outcome {
  const before = Buffer.from(borrowFile(path));
  return { changed: true, rewrite: { before, after, encoding: decode(before).encoding } };
}
