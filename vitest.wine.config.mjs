import { defineConfig } from "vitest/config";
import { common } from "./vitest.config.mjs";

// The tests that run the command, against the Node build as on Windows. .ci/try-windows runs them.
export default defineConfig({
  test: {
    ...common,
    include: [
      "test/{cli,config,files,init,jobs,project}/*.test.ts",
      "test/runtimes/windows.test.ts",
    ],
    // This one never runs the command.
    exclude: ["test/init/learn.test.ts"],
  },
});
