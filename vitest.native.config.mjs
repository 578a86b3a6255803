import { defineConfig } from "vitest/config";

// The tests that run the command, against the native executable.
export default defineConfig({
  test: {
    include: [
      "test/{cli,config,explain,files,git,init,project,lsp,runtimes,jobs}/*.test.ts",
      "test/core/syntax/limits.test.ts",
    ],
    env: { CLJFMT_EXECUTABLE: `native/dist/cljfmt${process.platform === "win32" ? ".exe" : ""}` },
    testTimeout: 120_000,
  },
});
