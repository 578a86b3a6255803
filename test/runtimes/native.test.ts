import { execSync } from "node:child_process";
import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { EXECUTABLE, MESSY, project, TIDY } from "../support/project";
import { hooked } from "../support/repository";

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

  test("installs a hook that needs no Node", () => {
    const { git, write, path } = hooked();
    mkdirSync(path("../bin"));
    symlinkSync(String(execSync("command -v git")).trim(), path("../bin/git"));
    write("a.clj", MESSY);
    git("commit -qam second", { env: { PATH: path("../bin") } });
    expect(git("show HEAD:a.clj")).toBe(TIDY);
  });
});
