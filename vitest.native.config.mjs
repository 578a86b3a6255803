import { defineConfig } from "vitest/config";
import { common } from "./vitest.config.mjs";

// The tests that run the command, against the native executable.
export default defineConfig({
  test: {
    ...common,
    include: [
      "test/{cli,config,explain,files,git,init,project,lsp,runtimes,jobs}/*.test.ts",
      "test/core/syntax/limits.test.ts",
    ],
    // These never run the executable.
    exclude: [
      "test/explain/keeping.test.ts",
      "test/init/learn.test.ts",
      "test/runtimes/node.test.ts",
    ],
    env: { CLJFMT_EXECUTABLE: `native/dist/cljfmt${process.platform === "win32" ? ".exe" : ""}` },
  },
});
