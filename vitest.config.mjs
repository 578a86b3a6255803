import { defineConfig } from "vitest/config";

/** The settings that the runs against the executable and under Wine share with this one. */
export const common = {
  testTimeout: 120_000,
  // By default one core is left free, which is half of a small machine.
  maxWorkers: "100%",
  // A worker loads the source once, so a test must undo whatever it changes in a module.
  isolate: false,
};

export default defineConfig({ test: { ...common, include: ["test/**/*.test.ts"] } });
