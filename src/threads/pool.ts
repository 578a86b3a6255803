import { libraries } from "../libraries";
import { claim, Crew, type Results, sharedNumber } from "./crew";
import { type Demand, type Outcome, runTask, type Task } from "./task";
import { tuneForManyFiles } from "../runtimes/v8-flags";

export interface Threads {
  /** How many threads to use, this one included. Without it, the size of the job decides. */
  readonly jobs?: number;
  /** The program that a worker runs. */
  readonly script: string;
}

// A worker starts cold, and takes a core from this thread's compiler and collector. It repays
// that on this many files, or on this much work once the pace is known.
const FILES_PER_WORKER = 1500;
const SECONDS_PER_WORKER = 0.5;
const PACE_KNOWN_AFTER_SECONDS = 0.25;

const FILES_WORTH_TUNING = 50;
const BATCH_SIZE = 250;
/** How long this thread works before it looks at messages and signals. */
const TURN_SECONDS = 0.025;

/** Runs tasks on this thread and, for a large job, on workers too. */
export class Pool {
  readonly tasks: Task[] = [];
  private readonly outcomes = new Map<number, Outcome>();
  private readonly unclaimed = sharedNumber();
  private readonly crew: Crew;
  private started = 0;
  private turnStarted = 0;
  private wake: (() => void) | undefined;

  constructor(
    private readonly demand: Demand,
    private readonly threads: Threads,
  ) {
    this.crew = new Crew(
      threads.script,
      { demand, unclaimed: this.unclaimed },
      this.tasks,
      (results: Results) => {
        for (const [index, outcome] of results) this.outcomes.set(index, outcome);
        this.wake?.();
      },
    );
  }

  /** Workers may start on the task while more are being found. */
  add(task: Task): void {
    if (this.tasks.push(task) % BATCH_SIZE !== 0) return;
    this.hireUpTo(Math.floor(this.tasks.length / FILES_PER_WORKER));
    this.crew.sendNewTasks(false);
  }

  /** Gives `receive` the outcomes, in an order of the tasks' indexes. It returns false to stop. */
  async run(
    order: readonly number[],
    receive: (task: Task, outcome: Outcome) => boolean,
  ): Promise<void> {
    this.hireUpTo(0);
    this.crew.sendNewTasks(true);
    if (this.tasks.length >= FILES_WORTH_TUNING) tuneForManyFiles();
    this.started = this.turnStarted = process.uptime();
    try {
      for (const index of order) {
        if (!receive(this.tasks[index], this.takeInThisTurn(index) ?? (await this.take(index)))) {
          break;
        }
      }
    } finally {
      this.crew.dismiss();
    }
  }

  private takeInThisTurn(index: number): Outcome | undefined {
    while (process.uptime() - this.turnStarted < TURN_SECONDS) {
      const outcome = this.outcomes.get(index);
      if (outcome) {
        this.outcomes.delete(index);
        return outcome;
      }
      // With no worker left, a missing outcome was lost, unsent, with one that died.
      const next =
        claim(this.unclaimed, this.tasks.length) ?? (this.crew.isWorking ? undefined : index);
      if (next === undefined) break;
      this.outcomes.set(next, runTask(this.tasks[next], this.demand));
    }
    return undefined;
  }

  private async take(index: number): Promise<Outcome> {
    for (;;) {
      const left = this.tasks.length - Atomics.load(this.unclaimed, 0);
      const mustWait = left === 0 && this.crew.isWorking && !this.outcomes.has(index);
      this.hireByPace(left);
      await new Promise<void>((resolve) =>
        mustWait ? (this.wake = resolve) : setImmediate(resolve),
      );
      this.turnStarted = process.uptime();
      const outcome = this.takeInThisTurn(index);
      if (outcome) return outcome;
    }
  }

  private hireByPace(left: number): void {
    const elapsed = process.uptime() - this.started;
    if (this.crew.hired > 0 || elapsed < PACE_KNOWN_AFTER_SECONDS) return;
    const secondsLeft = (elapsed / Math.max(1, this.tasks.length - left)) * left;
    this.hireUpTo(Math.min(left - 1, Math.floor(secondsLeft / SECONDS_PER_WORKER)));
    this.crew.sendNewTasks(true);
  }

  private hireUpTo(worthwhile: number): void {
    const { jobs } = this.threads;
    const byCores = (): number =>
      worthwhile > 0 ? Math.min(worthwhile, libraries.os().availableParallelism() - 1) : 0;
    const wanted = jobs === undefined ? byCores() : Math.min(jobs, this.tasks.length) - 1;
    while (this.crew.hired < wanted) this.crew.hire();
  }
}
