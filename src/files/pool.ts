import type { Worker } from "node:worker_threads";
import { libraries } from "../libraries";
import { type Demand, type Outcome, runTask, type Task } from "./task";

/** What every thread gets. Each claims its next task by adding one to `next`. */
export interface Assignment {
  readonly tasks: readonly Task[];
  readonly demand: Demand;
  readonly next: Int32Array;
}

export type Result = readonly [index: number, outcome: Outcome];

export interface Threads {
  /** How many threads to use, this one included. Without it, the size of the job decides. */
  readonly jobs?: number;
  /** The program that a worker runs. */
  readonly script: string;
}

/** How long this thread works before it looks at messages, signals and the clock. */
const TURN_MS = 25;
/** A worker starts cold, and takes a core from the compiler and collector of this thread. */
const WORTH_A_WORKER_MS = 400;

/** Runs the tasks, and gives `receive` the outcomes in order. It stops the run by returning false. */
export async function runTasks(
  tasks: readonly Task[],
  demand: Demand,
  threads: Threads,
  receive: (task: Task, outcome: Outcome) => boolean,
): Promise<void> {
  const pool = new Pool({ tasks, demand, next: new Int32Array(new SharedArrayBuffer(4)) }, threads);
  try {
    for (const [index, task] of tasks.entries()) {
      if (!receive(task, pool.takeReady(index) ?? (await pool.take(index)))) break;
    }
  } finally {
    pool.close();
  }
}

const now = (): number => process.uptime() * 1000;

class Pool {
  private readonly outcomes = new Map<number, Outcome>();
  private readonly workers = new Set<Worker>();
  private readonly started = now();
  private turnStarted = this.started;
  private hasSpawned = false;
  private deathReason = "it exited";
  private wake: (() => void) | undefined;

  constructor(
    private readonly assignment: Assignment,
    private readonly threads: Threads,
  ) {
    if (threads.jobs !== undefined) this.spawn(threads.jobs - 1);
  }

  /** Works on until the outcome is there, or until it is time to let the event loop turn. */
  takeReady(index: number): Outcome | undefined {
    const { tasks, demand, next } = this.assignment;
    while (now() - this.turnStarted < TURN_MS) {
      const outcome = this.outcomes.get(index);
      if (outcome) {
        this.outcomes.delete(index);
        return outcome;
      }
      if (!this.hasUnclaimed()) break;
      const claimed = Atomics.add(next, 0, 1);
      if (claimed < tasks.length) this.outcomes.set(claimed, runTask(tasks[claimed], demand));
    }
    return undefined;
  }

  async take(index: number): Promise<Outcome> {
    for (;;) {
      this.spawnIfWorthIt();
      const mustWait = !this.outcomes.has(index) && !this.hasUnclaimed();
      if (mustWait && this.workers.size === 0) return this.lost(index);
      await new Promise<void>((resolve) =>
        mustWait ? (this.wake = resolve) : setImmediate(resolve),
      );
      this.turnStarted = now();
      const outcome = this.takeReady(index);
      if (outcome) return outcome;
    }
  }

  close(): void {
    for (const worker of this.workers) void worker.terminate();
  }

  private hasUnclaimed(): boolean {
    return Atomics.load(this.assignment.next, 0) < this.assignment.tasks.length;
  }

  private lost(index: number): Outcome {
    const message = `the thread that was formatting this file died: ${this.deathReason}`;
    return { changed: false, errors: [{ file: this.assignment.tasks[index].path, message }] };
  }

  private spawnIfWorthIt(): void {
    if (this.hasSpawned) return;
    const { tasks, next } = this.assignment;
    const done = Math.max(1, Atomics.load(next, 0));
    const remaining = ((now() - this.started) / done) * (tasks.length - done);
    const worthwhile = Math.floor(remaining / WORTH_A_WORKER_MS);
    if (worthwhile > 0) this.spawn(Math.min(worthwhile, libraries.os().availableParallelism() - 1));
  }

  private spawn(wanted: number): void {
    this.hasSpawned = true;
    for (let left = Math.min(wanted, this.assignment.tasks.length - 1); left > 0; left--) {
      const worker = new (libraries.workerThreads().Worker)(this.threads.script, {
        workerData: this.assignment,
      });
      this.workers.add(worker);
      worker.on("message", ([index, outcome]: Result) => {
        this.outcomes.set(index, outcome);
        this.wake?.();
      });
      worker.on("error", (error) => (this.deathReason = error.message));
      worker.on("exit", () => {
        this.workers.delete(worker);
        this.wake?.();
      });
    }
  }
}
