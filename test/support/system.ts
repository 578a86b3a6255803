import { spawnSync, type SpawnSyncOptions } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { TestRunner } from "vitest";

/** A `node.exe`. With it, the tests run on Linux, and the command under Wine. */
export const WINDOWS_NODE = process.env.CLJFMT_WINDOWS_NODE;

/** What the command under test runs on. */
export const SYSTEM = WINDOWS_NODE ? "win32" : process.platform;
export const IS_POSIX = SYSTEM !== "win32";

/** Skips the test that is running, unless the system has what it needs. */
export function needs(what: string, isThere: boolean) {
  if (!isThere) TestRunner.getCurrentTest().context.skip(`needs ${what}`);
}

/** What no program starts without, on Windows and under Wine. */
export const SYSTEM_ENV = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => /^(?:SystemRoot|ComSpec|WINE.*)$/i.test(name)),
);

const FOLDERS = /(?:[\w.:-]+\\)+(?=[\w-]*\.\w)/g;

/** Paths in a message, as the tests spell them. `windows.test.ts` looks at them as they are. */
export const withSlashes = (text: string) =>
  IS_POSIX ? text : text.replace(FOLDERS, (it) => it.replaceAll("\\", "/").replace(/^Z:/, ""));

/** Under Wine, Node's streams must be files, and its HOME goes by another name. */
export function spawnUnderWine(args: string[], { input = "", env, ...options }: SpawnSyncOptions) {
  const folder = mkdtempSync(join(tmpdir(), "cljfmt-streams-"));
  const files = ["in", "out", "err"].map((name) => join(folder, name));
  writeFileSync(files[0], input);
  const stdio = files.map((file, at) => openSync(file, at === 0 ? "r" : "w"));
  const { status } = spawnSync("wine", args, {
    ...options,
    env: { ...env, WINEHOME: env.HOME, LC_ALL: "C.UTF-8" },
    stdio,
  });
  stdio.forEach(closeSync);
  const [, stdout, stderr] = files.map((file) => readFileSync(file));
  rmSync(folder, { recursive: true });
  return { status, stdout, stderr };
}
