// The entry of the Node build, which bin/cljfmt.js and bin/worker.js load.
import { main as run } from "../cli/main";
import { namesOfProgram } from "../files/programs";
import type { WorkerListener, WorkerThread } from "../jobs/runtime";
import { taskHandler } from "../jobs/worker";
import { libraries } from "./node-libraries";
import { tuneFor, tuneForManyFiles } from "./v8-flags";

/** Where the installation's files are. */
interface Installation {
  readonly program: string;
  readonly worker: string;
}

export function main(args: readonly string[], { program, worker }: Installation): Promise<number> {
  return run(args, {
    launcher: () => ({
      programs: namesOfProgram(program, process.argv[1]),
      interpreters: namesOfProgram(process.execPath, process.argv0),
    }),
    startWorker: (listener) => startWorker(worker, listener),
    // Under Node, a worker must compile all code again, and takes a core from the main thread's
    // compiler and garbage collector. So it is worth starting only for a large job. The scheduler
    // estimates the work that is left once half of `seconds`, below, has passed. Any sooner, Node is
    // still warming up, and every job would look long.
    workerPaysFrom: { files: 1500, seconds: 1 },
    prepareFor: tuneFor,
  });
}

export function work(): void {
  tuneForManyFiles();
  const port = libraries.workerThreads().parentPort;
  port?.on(
    "message",
    taskHandler((results) => port.postMessage(results)),
  );
}

export function startWorker(script: string, listener: WorkerListener): WorkerThread {
  let reason = "it exited";
  return new (libraries.workerThreads().Worker)(script)
    .on("message", (message) => listener.onMessage(message))
    .on("error", (error) => (reason = error.message))
    .on("exit", () => listener.onEnd(reason));
}
