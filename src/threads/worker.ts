import { libraries } from "../libraries";
import type { Options } from "../options";
import { type Batch, type Briefing, claim, type Results } from "./crew";
import { runTask, type Task } from "./task";

/** A message costs as much as a small file, so results go in bundles. */
const SEND_EVERY_SECONDS = 0.02;

/** A worker thread's whole life. It only reads and formats: the main thread does every write. */
export function work(): void {
  const threads = libraries.workerThreads();
  const { demand, unclaimed, current } = threads.workerData as Briefing;
  const port = threads.parentPort;
  const tasks: Task[] = [];
  const options: Options[] = [];

  port?.on("message", (batch: Batch) => {
    for (const [at, task] of batch.tasks.entries()) {
      tasks.push({ ...task, options: (options[batch.optionIds[at]] ??= task.options) });
    }
    const results: Results = [];
    let sentAt = process.uptime();
    for (let index; (index = claim(unclaimed, tasks.length)) !== undefined;) {
      Atomics.store(current, 0, index);
      results.push([index, runTask(tasks[index], demand)]);
      Atomics.store(current, 0, -1);
      if (process.uptime() - sentAt < SEND_EVERY_SECONDS) continue;
      port.postMessage(results.splice(0));
      sentAt = process.uptime();
    }
    port.postMessage(results);
    if (batch.isLast) port.close();
  });
}
