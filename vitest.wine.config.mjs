import { defineConfig } from "vitest/config";

// The tests that run the command, against the Node build as on Windows. .ci/try-windows runs them.
export default defineConfig({
  test: {
    include: [
      "test/{cli,config,files,init,jobs,project}/*.test.ts",
      "test/runtimes/windows.test.ts",
    ],
    testTimeout: 120_000,
  },
});
