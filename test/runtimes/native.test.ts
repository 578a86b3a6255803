import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { EXECUTABLE, MESSY, project, TIDY } from "../support/project";

describe.runIf(EXECUTABLE)("the native executable", () => {
  const script = { "run.js": 'require("fs").writeFileSync("ran", "")', "a.clj": MESSY };

  test("reads none of its runtime's own files", () => {
    const { cljfmt, path } = project({
      ...script,
      "bunfig.toml": 'preload = ["./run.js"]',
      ".env": "CLJFMT_CONFIG_PATH=missing.edn",
      "tsconfig.json": "{ broken",
      "package.json": "{ broken",
    });
    expect(cljfmt(["-j2", "a.clj", "-"], { input: "" })).toMatchObject({
      status: 0,
      stdout: TIDY,
      stderr: "",
    });
    expect(existsSync(path("ran"))).toBe(false);
  });

  test.each([
    { BUN_BE_BUN: "1" },
    { BUN_OPTIONS: "--preload=./run.js" },
    { BUN_INSPECT_PRELOAD: "./run.js" },
    { NODE_OPTIONS: "--require ./run.js" },
  ])("runs no script under %j", (env) => {
    const { cljfmt, path } = project(script);
    cljfmt(["run.js"], { env });
    expect(existsSync(path("ran"))).toBe(false);
  });
});
