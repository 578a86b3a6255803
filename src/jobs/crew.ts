import type { Options } from "../core/options";
import type { Runtime, WorkerThread } from "./runtime";
import type { Demand, Outcome, Task } from "./task";

/** What a worker goes by. */
export interface Briefing {
  readonly demand: Demand;
  /** The index of the first task that no thread has claimed. */
  readonly unclaimed: Int32Array;
  /** The index of the task that this worker is on. */
  readonly current: Int32Array;
}

/** More tasks. Many share their options, which are sent once and then named by their index. */
export interface Batch {
  readonly briefing: Briefing;
  readonly newOptions: readonly Options[];
  readonly tasks: readonly (Pick<Task, "path" | "content" | "base"> & {
    readonly optionsId: number;
  })[];
}

/** A living worker, and how much it has been sent. */
interface Member {
  readonly thread: WorkerThread;
  readonly briefing: Briefing;
  tasks: number;
  options: number;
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
  private readonly members = new Set<Member>();
  private readonly optionIds = new Map<Options, number>();

  constructor(
    private readonly runtime: Runtime,
    private readonly briefing: Omit<Briefing, "current">,
    private readonly tasks: readonly Task[],
    /** Hears of results, and of each worker's end. */
    private readonly receive: (results: Results) => void,
  ) {}

  get isWorking(): boolean {
    return this.members.size > 0;
  }

  hire(): void {
    const current = sharedNumber().fill(-1);
    const thread = this.runtime.startWorker({
      onMessage: (results) => this.receive(results as Results),
      onEnd: (reason) => {
        this.members.delete(member);
        const index = Atomics.load(current, 0);
        const message = `the thread that was formatting this file died: ${reason}`;
        this.receive(
          index < 0
            ? []
            : [[index, { changed: false, errors: [{ file: this.tasks[index].path, message }] }]],
        );
      },
    });
    const member = { thread, briefing: { ...this.briefing, current }, tasks: 0, options: 0 };
    this.members.add(member);
    this.hired++;
  }

  sendNewTasks(): void {
    for (const member of this.members) {
      const tasks = this.tasks.slice(member.tasks).map(({ path, content, base, options }) => ({
        path,
        content,
        base,
        optionsId: this.idOf(options),
      }));
      const newOptions = [...this.optionIds.keys()].slice(member.options);
      member.thread.postMessage({ briefing: member.briefing, newOptions, tasks } satisfies Batch);
      [member.tasks, member.options] = [this.tasks.length, this.optionIds.size];
    }
  }

  dismiss(): void {
    for (const { thread } of this.members) thread.terminate();
  }

  private idOf(options: Options): number {
    const id = this.optionIds.get(options) ?? this.optionIds.size;
    this.optionIds.set(options, id);
    return id;
  }
}
