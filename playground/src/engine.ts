import { marksOf } from "../../src/config/problems";
import type { Answer, Job } from "./messages";

/** The worker's bundle, which the build puts here: a page at a `file:` URL can't load one. */
declare const WORKER_SOURCE: string;

type Request = readonly [job: Job, receive: (answer: Answer) => void];

/** Gives the worker one job at a time. Of those that wait, only the newest of each task is kept. */
export class Engine {
  private readonly worker = new Worker(
    URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" })),
  );
  private readonly waiting = new Map<Job["task"], Request>();
  private current: Request | undefined;

  constructor() {
    this.worker.addEventListener("message", ({ data }: MessageEvent<Answer>) => this.finish(data));
    this.worker.addEventListener("error", ({ message }) =>
      this.finish({ marks: marksOf(message) }),
    );
  }

  run(job: Job, receive: (answer: Answer) => void): void {
    this.waiting.set(job.task, [job, receive]);
    if (!this.current) this.startNext();
  }

  private finish(answer: Answer): void {
    const finished = this.current;
    this.startNext();
    finished?.[1](answer);
  }

  private startNext(): void {
    this.current = [...this.waiting.values()].at(0);
    if (!this.current) return;
    this.waiting.delete(this.current[0].task);
    this.worker.postMessage(this.current[0]);
  }
}
