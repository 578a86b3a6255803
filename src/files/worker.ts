import { libraries } from "../libraries";
import type { Assignment, Result } from "./pool";
import { runTask } from "./task";

/** A worker thread's whole life. It only reads and formats: the main thread does every write. */
export function work(): void {
  const threads = libraries.workerThreads();
  const { tasks, demand, next } = threads.workerData as Assignment;
  for (let index = Atomics.add(next, 0, 1); index < tasks.length; index = Atomics.add(next, 0, 1)) {
    threads.parentPort?.postMessage([index, runTask(tasks[index], demand)] satisfies Result);
  }
}
