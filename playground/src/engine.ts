import type { Input, Job, Reply, Task, Tasks } from "./messages";

/** The worker's bundle, which the build puts here: a page at a `file:` URL can't load one. */
declare const WORKER_SOURCE: string;

/** A worker that has run out of memory says nothing, so silence for this long counts as its end. */
const PATIENCE_MS = 60_000;

interface Request {
  readonly job: Job;
  readonly receive: (reply: Reply) => void;
}

/** Gives the worker one job at a time. Of those that wait, only the newest of each task is kept. */
export class Engine {
  private readonly script = URL.createObjectURL(
    new Blob([WORKER_SOURCE], { type: "text/javascript" }),
  );
  private readonly waiting = new Map<Task, Request>();
  private worker: Worker | undefined;
  private current: Request | undefined;
  private timer: number | undefined;

  /** Rejects if the worker fails. A job that a newer one replaces never settles. */
  run<T extends Task>(task: T, input: Input, line = 0): Promise<ReturnType<Tasks[T]>> {
    return new Promise((resolve, reject) => {
      const receive = (reply: Reply): void =>
        "failure" in reply
          ? reject(new Error(reply.failure))
          : resolve(reply.answer as ReturnType<Tasks[T]>);
      this.waiting.set(task, { job: { task, input, line }, receive });
      if (!this.current) this.startNext();
    });
  }

  private startWorker(): Worker {
    const worker = new Worker(this.script);
    worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => this.finish(data));
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      this.giveUp(event.message || "it could not start");
    });
    return worker;
  }

  /** The next job gets a new worker. */
  private giveUp(failure: string): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.finish({ failure });
  }

  private finish(reply: Reply): void {
    clearTimeout(this.timer);
    this.current?.receive(reply);
    this.startNext();
  }

  private startNext(): void {
    this.current = [...this.waiting.values()].at(0);
    if (!this.current) return;
    this.waiting.delete(this.current.job.task);
    this.timer = window.setTimeout(() => this.giveUp("it took too long"), PATIENCE_MS);
    (this.worker ??= this.startWorker()).postMessage(this.current.job);
  }
}
