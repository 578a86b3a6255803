import type { ConfigOptions } from "../config/keys";
import { Failure } from "../files/failure";
import { relative } from "../files/path-syntax";
import { paths } from "../files/paths";
import { abandonWrites, type PendingWrite, type Rewrite } from "../files/safe-write";
import type { Runtime } from "../jobs/runtime";
import { Scheduler } from "../jobs/scheduler";
import type { Outcome, Task } from "../jobs/task";
import { KeepToChange } from "./keep-to-change";
import { type Actions, actionsOf } from "./manner";
import { nameInDiff, printDiff } from "./print-diff";
import { ExitCode, type Report } from "./report";
import type { Request } from "./request";
import { deferSignals } from "./signals";
import { stdout } from "./streams";
import { WriteQueue } from "./write-queue";

/** Stores a changed input, or begins to. */
export type Store = (task: Task, rewrite: Rewrite) => PendingWrite | undefined;

/** Formats inputs, wherever they came from, and acts on the outcomes. */
export class Run {
  readonly actions: Actions;
  readonly change: KeepToChange;

  constructor(
    readonly request: Request,
    /** That of the working directory: it says how the command itself behaves. */
    readonly config: ConfigOptions,
    readonly report: Report,
    private readonly runtime: Runtime,
    readonly printCode = (code: Uint8Array): void => report.print(code),
  ) {
    this.actions = actionsOf(request);
    this.change = new KeepToChange(request.flags.staged);
  }

  get exitCode(): ExitCode {
    if (this.report.failed > 0) return ExitCode.Error;
    return this.actions.check && this.report.changed > 0 ? ExitCode.Differs : ExitCode.Success;
  }

  /** Formats the tasks that `find` adds. Without a store, what would be written is printed. */
  async format(find: (add: (task: Task) => void) => void, store?: Store): Promise<void> {
    const { flags } = this.request;
    const { write, diff, print } = this.actions;
    const prints = print || (write && !store);
    const scheduler = new Scheduler(
      {
        wants: prints ? "content" : write || diff || this.report.findings ? "changes" : "verdict",
        lines: flags.lines,
        explains: this.config.verbose,
      },
      {
        jobs: flags.jobs ?? (this.config.parallel === false ? 1 : undefined),
        runtime: this.runtime,
      },
    );
    find((task) => scheduler.add(task));
    const { tasks } = scheduler;
    this.report.total += tasks.length;
    if (flags.lines && this.report.total > 1) throw Failure.of("--lines takes a single input");

    // Standard input among other paths is not the whole job.
    if (store ?? this.request.paths.length <= 1) this.runtime.prepareFor?.(tasks);
    const order = [...tasks.keys()];
    if (!prints) order.sort((a, b) => (tasks[a].path < tasks[b].path ? -1 : 1));
    const queue = new WriteQueue();
    const begin = (task: Task, { changed, rewrite }: Outcome): PendingWrite | undefined => {
      if (!write || !store || !changed || !rewrite) return undefined;
      deferSignals(() => this.report.flush());
      return store(task, rewrite);
    };
    try {
      await scheduler.run(order, (task, outcome) => {
        const pending = begin(task, outcome);
        const wait = queue.add(pending, () => {
          this.act(task, outcome, prints, pending);
          this.report.countFile();
        });
        return wait?.then(() => true) ?? (write || !stdout.closed);
      });
      await queue.drainTo(0);
    } finally {
      abandonWrites();
    }
  }

  conclude(): void {
    const { actions, report, request } = this;
    const mayFindNothing =
      request.flags.stdinFilepath !== undefined ||
      (request.flags.onlySources ?? this.change.isInUse);
    if (actions.check && report.total + report.failed === 0 && !mayFindNothing) {
      report.warn({ message: "no source file was found to check" });
    } else request.manner.conclude(report, actions);
  }

  private act(
    task: Task,
    { changed, rewrite, leftBecause, warnings, errors }: Outcome,
    prints: boolean,
    pending?: PendingWrite,
  ): void {
    const { actions, report, config } = this;
    if (config.verbose) report.say(`Processing ${this.shown(task.path)}`);
    if (leftBecause) report.say(`${this.shown(task.path)} is left as it is: ${leftBecause}`);
    if (errors) {
      report.unparsed++;
      return report.errors(errors);
    }
    warnings?.forEach(report.warn);
    if (prints && rewrite) this.printCode(rewrite.after);
    report.findings?.add(task.path, changed ? rewrite : undefined);
    if (!changed) return;
    try {
      pending?.finish();
    } catch (error) {
      return report.fail(Failure.from(error, task.path));
    }
    const line = this.request.manner.changeLine?.(this.shown(task.path), prints);
    if (line !== undefined) report.say(line);
    report.changed++;
    if (actions.list && !report.findings) report.list(this.shown(task.path));
    if (!actions.diff || !rewrite) return;
    const { nameInGit } = task;
    const name = nameInGit
      ? { path: nameInGit, isFromRoot: true }
      : nameInDiff(this.shown(task.path));
    printDiff(report, name, rewrite);
  }

  private shown(path: string): string {
    const { projectRoot } = this.config;
    return projectRoot === undefined
      ? path
      : relative(paths.absolute(projectRoot), paths.absolute(path));
  }
}
