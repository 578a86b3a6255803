import { existsSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import type { Resolver } from "../config/resolver";
import { isSkippedName } from "../files/discover";
import { systemPath } from "../files/encoding";
import { Failure } from "../failure";
import { GitIndex, type StagedFile } from "../git/staging-area";
import { replaceFile } from "../files/safe-write";
import { runTask, type Task } from "../threads/task";
import type { Run } from "./run";

/** Formats what is in git's index. Paths, if any are given, narrow that down. */
export async function formatStaged(run: Run, resolver: Resolver): Promise<void> {
  if (run.request.flags.lines) throw Failure.of("--lines can't be combined with --staged");
  const index = new GitIndex();
  const chosen = index.stagedFiles().flatMap((file) => {
    try {
      const task = taskFor(file, index.root, run.request.paths, resolver);
      return task ? { file, task } : [];
    } catch (error) {
      run.report.fail(Failure.from(error, file.name));
      return [];
    }
  });
  const contents = index.contentsOf(chosen.map(({ file }) => file));
  const results = new Map<string, Uint8Array>();
  const tasks = chosen.map(({ task }, at) => ({ ...task, content: contents[at] }));
  await run.format(
    (add) => tasks.forEach(add),
    ({ path }, { after }) => results.set(path, after),
  );
  if (results.size === 0) return;

  const changed = chosen.flatMap(({ file, task }) => {
    const content = results.get(task.path);
    return content ? { file, task, content } : [];
  });
  const edited = index.namesWithUnstagedEdits();
  index.stage(new Map(changed.map(({ file, content }) => [file, content])));
  for (const { file, task } of changed) {
    const message =
      "partly staged: the staged content was formatted, and the work-tree file was left as it is";
    if (edited.has(file.name)) run.report.warn({ file: task.path, message });
    else if (existsSync(systemPath(task.path))) formatInWorkTree(run, task);
  }
  index.refresh();
}

function taskFor(
  { name }: StagedFile,
  root: string,
  paths: readonly string[],
  resolver: Resolver,
): Task | undefined {
  const absolute = join(root, name);
  const isWithin = (path: string): boolean => (absolute + sep).startsWith(join(resolve(path), sep));
  if (name.split("/").some(isSkippedName) || (paths.length > 0 && !paths.some(isWithin))) {
    return undefined;
  }
  const settings = resolver.settingsIn(dirname(absolute));
  if (!settings.isSource(name) || settings.excludes(absolute)) return undefined;
  return { path: relative("", absolute), options: settings.config };
}

/** The file is formatted by itself, since git may have converted its line endings for the index. */
function formatInWorkTree({ report }: Run, task: Task): void {
  const { rewrite, errors } = runTask(task, { wants: "changes" });
  if (errors) report.errors(errors);
  try {
    if (rewrite) replaceFile(task.path, rewrite);
  } catch (error) {
    report.fail(Failure.from(error, task.path));
  }
}
