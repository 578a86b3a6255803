import type { Worker } from "node:worker_threads";
import type { Task } from "./task";

/** All that differs between Node and the native executable. Each has an entry in `runtimes/`. */
export interface Runtime {
  /** The file that is this copy of cljfmt. */
  readonly program: string;
  /** What runs that file, unless it is an executable of its own. */
  readonly interpreter?: string;
  /** Starts a thread that calls `work`. */
  startWorker(workerData: unknown): Worker;
  /** How much there must be to do for each worker that is started: in files, or else in time. */
  readonly workerPaysFrom: { readonly files: number; readonly seconds: number };
  /** Readies the engine for these tasks. */
  prepareFor?(tasks: readonly Task[]): void;
}
