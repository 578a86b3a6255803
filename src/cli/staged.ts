import { existsSync } from "node:fs";
import type { Resolver } from "../config/resolver";
import { noticingUnreadSettings } from "../config/unread-settings";
import { decode, systemPath } from "../files/encoding";
import { Failure } from "../files/failure";
import { dirname, join, relative } from "../files/path-syntax";
import { borrowFile } from "../files/read";
import { replaceFile } from "../files/safe-write";
import { type Blob, checkedOut, contentsOf, withAttribute } from "../git/blobs";
import { changedFiles, type StagedFile, withoutFiltered } from "../git/changes";
import { Repository } from "../git/repository";
import { StagingArea } from "../git/staging-area";
import { type Outcome, runTask, type Task } from "../jobs/task";
import { pathFilter } from "../project/path-filter";
import type { Input } from "./keep-to-change";
import type { Run } from "./run";

interface Chosen extends StagedFile {
  readonly task: Input;
}

const PARTLY_STAGED =
  "partly staged: the staged content was formatted, and the work-tree file was left as it is";

/** Formats what is in git's index. Paths, if any are given, narrow that down. */
export async function formatStaged(run: Run, resolver: Resolver): Promise<void> {
  if (run.request.flags.lines) throw Failure.of("--lines can't be combined with --staged");
  const repository = new Repository();
  const index = new StagingArea(repository);
  const chosen = withoutFiltered(repository, choose(run, resolver, repository));
  const contents = contentsOf(repository, chosen);
  const tasks = run.change.withBases(chosen.map(({ task }) => task));
  const results = new Map<string, Uint8Array>();
  await run.format(
    (add) => tasks.forEach((task, at) => add({ ...task, content: contents[at] })),
    ({ path }, { after }) => void results.set(path, after),
  );
  if (results.size === 0) return;

  const changed = new Map<Chosen, Uint8Array>();
  for (const file of chosen) {
    const content = results.get(file.task.path);
    if (content) changed.set(file, content);
  }
  const edited = index.namesWithUnstagedEdits();
  const staged = index.stage(changed);
  const recoded = recodedContents(repository, staged);
  const names = new Set(staged.map(({ name }) => name));
  for (const [at, { name }] of chosen.entries()) {
    const task = tasks[at];
    if (!names.has(name)) continue;
    if (edited.has(name)) run.report.warn({ file: task.path, message: PARTLY_STAGED });
    else if (existsSync(systemPath(task.path))) await updateWorkTree(run, task, recoded.get(name));
  }
  index.refresh();
}

/** Only git knows how to write a file that has a `working-tree-encoding`. */
function recodedContents(repository: Repository, staged: readonly Blob[]): Map<string, Buffer> {
  const names = withAttribute(
    repository,
    staged.map(({ name }) => name),
    ["working-tree-encoding"],
  );
  const files = staged.filter(({ name }) => names.has(name));
  return new Map(checkedOut(repository, files).map((content, at) => [files[at].name, content]));
}

function choose({ request, report }: Run, resolver: Resolver, repository: Repository): Chosen[] {
  const attempt = <T>(path: string, action: () => T[]): T[] => {
    try {
      return action();
    } catch (error) {
      report.fail(Failure.from(error, path));
      return [];
    }
  };
  const settingsIn = noticingUnreadSettings(resolver, (message) => report.say(message));
  const files = changedFiles(repository);
  const absolutes = files.map(({ name }) => join(repository.root, name));
  const filters = (request.paths.length > 0 ? request.paths : [repository.root]).flatMap((path) =>
    attempt(path, () => [pathFilter(path, absolutes, settingsIn)]),
  );
  return files.flatMap((file, at) =>
    attempt(file.name, () => {
      const absolute = absolutes[at];
      if (!filters.some((takes) => takes(absolute))) return [];
      const options = settingsIn(dirname(absolute)).config;
      return [{ ...file, task: { path: relative("", absolute), nameInGit: file.name, options } }];
    }),
  );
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
