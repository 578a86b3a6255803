import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const BIN = join(ROOT, "bin/cljfmt.js");

export const MESSY = "(when a\nb)\n";
export const TIDY = "(when a\n  b)\n";

export const isInstalled = (program: string) => !spawnSync(program, ["--version"]).error;

/** A temporary folder with these files, which is also the home of what runs in it. */
export function project(files: Record<string, string | Uint8Array> = {}) {
  const home = realpathSync(mkdtempSync(join(tmpdir(), "cljfmt-test-")));
  onTestFinished(() => rmSync(home, { recursive: true, force: true }));
  const root = join(home, "project");
  const path = (name: string) => join(root, name);
  const env = { PATH: process.env.PATH, HOME: home, TERM: "xterm", GIT_CONFIG_NOSYSTEM: "1" };

  function write(name: string, content: string | Uint8Array) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  }

  function spawn(program: string, args: string[], { cwd = ".", env: more = {}, ...options } = {}) {
    const { status, stdout, stderr } = spawnSync(program, args, {
      cwd: path(cwd),
      env: { ...env, ...more },
      maxBuffer: Infinity,
      ...options,
    });
    return { status, stdout: String(stdout), stderr: String(stderr), bytes: stdout };
  }

  mkdirSync(root);
  for (const [name, content] of Object.entries(files)) write(name, content);
  return {
    env,
    path,
    write,
    spawn,
    read: (name: string) => readFileSync(path(name), "utf8"),
    bytes: (name: string) => readFileSync(path(name)),
    cljfmt: (args: string[] = [], options = {}) => spawn(process.execPath, [BIN, ...args], options),
    /** Runs a shell script in which `cljfmt` is the command. */
    shell: (script: string, options = {}) =>
      spawn(
        "bash",
        ["-c", `cljfmt() { "${process.execPath}" "${BIN}" "$@"; }\n${script}`],
        options,
      ),
  };
}

export const lines = (text: string) => text.split("\n").filter(Boolean);
