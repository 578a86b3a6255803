import type { Worker } from "node:worker_threads";
import type { Options } from "../options";
import type { Runtime } from "./runtime";
import type { Demand, Outcome, Task } from "./task";

/** What a worker starts with. */
export interface Briefing {
  readonly demand: Demand;
  /** The index of the first task that no thread has claimed. */
  readonly unclaimed: Int32Array;
  /** The index of the task that this worker is on. */
  readonly current: Int32Array;
}

/** More tasks. Copying gives options a new identity each time, so each task has an id for them. */
export interface Batch {
  readonly tasks: readonly Task[];
  readonly optionIds: readonly number[];
  readonly isLast: boolean;
}

export type Results = (readonly [index: number, outcome: Outcome])[];

export const sharedNumber = (): Int32Array => new Int32Array(new SharedArrayBuffer(4));

/** Takes the next of the first `count` tasks for this thread, if any is left. */
export function claim(unclaimed: Int32Array, count: number): number | undefined {
  for (let index = Atomics.load(unclaimed, 0); index < count; index = Atomics.load(unclaimed, 0)) {
    if (Atomics.compareExchange(unclaimed, 0, index, index + 1) === index) return index;
  }
  return undefined;
}

/** The worker threads of a run. Each is sent every task, and claims those that it gets to first. */
export class Crew {
  hired = 0;
  /** For each living worker, how many tasks it has been sent. */
  private readonly sent = new Map<Worker, number>();
  private readonly optionIds = new Map<Options, number>();

  constructor(
    private readonly runtime: Runtime,
    private readonly briefing: Omit<Briefing, "current">,
    private readonly tasks: readonly Task[],
    /** Hears of results, and of each worker's end. */
    private readonly receive: (results: Results) => void,
  ) {}

  get isWorking(): boolean {
    return this.sent.size > 0;
  }

  hire(): void {
    const current = sharedNumber().fill(-1);
    const workerData: Briefing = { ...this.briefing, current };
    const worker = this.runtime.startWorker(workerData);
    let reason = "it exited";
    this.hired++;
    this.sent.set(worker, 0);
    worker.on("message", this.receive);
    worker.on("error", (error) => (reason = error.message));
    worker.on("exit", () => {
      this.sent.delete(worker);
      const index = Atomics.load(current, 0);
      const message = `the thread that was formatting this file died: ${reason}`;
      this.receive(
        index < 0
          ? []
          : [[index, { changed: false, errors: [{ file: this.tasks[index].path, message }] }]],
      );
    });
  }

  sendNewTasks(isLast: boolean): void {
    for (const [worker, count] of this.sent) {
      const tasks = this.tasks.slice(count);
      worker.postMessage({
        tasks,
        optionIds: tasks.map(({ options }) => this.idOf(options)),
        isLast,
      } satisfies Batch);
      this.sent.set(worker, this.tasks.length);
    }
  }

  dismiss(): void {
    for (const worker of this.sent.keys()) void worker.terminate();
  }

  private idOf(options: Options): number {
    const id = this.optionIds.get(options) ?? this.optionIds.size;
    this.optionIds.set(options, id);
    return id;
  }
}
