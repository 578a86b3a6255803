import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["editors/vscode/test/*.test.ts"],
    testTimeout: 120_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 30_000, interval: 200 } },
  },
});
