// The entry of the Node build, which bin/cljfmt.js and bin/worker.js load.
import { main as run } from "../cli/main";
import { libraries } from "../libraries";
import { work as doTasks } from "../threads/worker";
import { tuneFor, tuneForManyFiles } from "./v8-flags";

/** Where the installation's files are. */
interface Installation {
  readonly program: string;
  readonly worker: string;
}

export function main(args: readonly string[], { program, worker }: Installation): Promise<number> {
  return run(args, {
    program,
    interpreter: "node",
    startWorker: (workerData) => new (libraries.workerThreads().Worker)(worker, { workerData }),
    // A worker starts cold, and takes a core from the main thread's compiler and collector.
    workerPaysFrom: { files: 1500, seconds: 0.5 },
    prepareFor: tuneFor,
  });
}

export function work(): void {
  tuneForManyFiles();
  doTasks();
}
