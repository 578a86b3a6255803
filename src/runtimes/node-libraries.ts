/* eslint-disable @typescript-eslint/no-require-imports */
// As src/files/libraries.ts, for what the native executable must not hold.
import type * as v8 from "node:v8";
import type * as workerThreads from "node:worker_threads";

export const libraries = {
  v8: () => require("node:v8") as typeof v8,
  workerThreads: () => require("node:worker_threads") as typeof workerThreads,
};
