import { defineConfig } from "vitest/config";

// These need `npm run build:packages` first.
export default defineConfig({
  test: { include: ["launchers/test/*.test.ts"], testTimeout: 120_000 },
});
