// The entry of the native executable's worker threads.
import { taskHandler } from "../jobs/worker";
import type { Batch } from "../jobs/worker-pool";

declare function addEventListener(
  type: "message",
  listener: (event: { data: Batch }) => void,
): void;
declare function postMessage(message: unknown): void;

const handle = taskHandler((results) => postMessage(results));
addEventListener("message", ({ data }) => handle(data));
