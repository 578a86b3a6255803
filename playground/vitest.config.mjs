import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["playground/test/*.test.ts"],
    testTimeout: 120_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 20_000 } },
  },
});
