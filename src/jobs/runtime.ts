import type { Launcher } from "../git/launcher";
import type { Task } from "./task";

/** What the main thread hears of a worker. */
export interface WorkerListener {
  onMessage(message: unknown): void;
  /** Once, after its last message. */
  onEnd(reason: string): void;
}

export interface WorkerThread {
  postMessage(message: unknown): void;
  terminate(): unknown;
}

/** All that differs between Node and the native executable. Each has an entry in `runtimes/`. */
export interface Runtime {
  /** The paths of this copy of cljfmt, and of what runs it unless it is an executable of its own. */
  launcher(): Launcher;
  /** Starts a thread that gives its messages to `taskHandler`. */
  startWorker(listener: WorkerListener): WorkerThread;
  /** How much there must be to do for each worker that is started: in files, or else in time. */
  readonly workerPaysFrom: { readonly files: number; readonly seconds: number };
  /** Readies the engine for these tasks. */
  prepareFor?(tasks: readonly Task[]): void;
}
