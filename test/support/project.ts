import { spawn as startProcess, spawnSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { IS_POSIX, needs, spawnUnderWine, SYSTEM_ENV, WINDOWS_NODE, withSlashes } from "./system";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const BIN = join(ROOT, "bin/cljfmt.js");

/** The command under test: the Node build, or the executable that CLJFMT_EXECUTABLE names. */
export const EXECUTABLE = process.env.CLJFMT_EXECUTABLE && resolve(process.env.CLJFMT_EXECUTABLE);
export const COMMAND = EXECUTABLE ? [EXECUTABLE] : [WINDOWS_NODE ?? process.execPath, BIN];
export const QUOTED_COMMAND = COMMAND.map((word) => `"${word}"`).join(" ");

export const MESSY = "(when a\nb)\n";
export const TIDY = "(when a\n  b)\n";

export const isInstalled = (program: string) =>
  !spawnSync(program, ["--version"], { input: "" }).error;

/** A temporary folder with these files, which is also the home of what runs in it. */
export function project(files: Record<string, string | Uint8Array> = {}) {
  const home = realpathSync.native(mkdtempSync(join(tmpdir(), "cljfmt-test-")));
  // Windows holds a folder for a moment after the last process in it has ended.
  onTestFinished(() => rmSync(home, { recursive: true, force: true, maxRetries: 10 }));
  const root = join(home, "project");
  const path = (name: string) => join(root, name);
  const env = {
    ...SYSTEM_ENV,
    PATH: process.env.PATH,
    HOME: home,
    TERM: "xterm",
    GIT_CONFIG_NOSYSTEM: "1",
  };

  function write(name: string, content: string | Uint8Array) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  }

  function spawn(program: string, args: string[], { cwd = ".", env: more = {}, ...options } = {}) {
    const all = { cwd: path(cwd), env: { ...env, ...more }, maxBuffer: Infinity, ...options };
    const { status, stdout, stderr } =
      program === WINDOWS_NODE
        ? spawnUnderWine([program, ...args], all)
        : spawnSync(program, args, all);
    return {
      status,
      stdout: withSlashes(String(stdout)),
      stderr: withSlashes(String(stderr)),
      bytes: stdout,
    };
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
    cljfmt: (args: string[] = [], options = {}) =>
      spawn(COMMAND[0], [...COMMAND.slice(1), ...args], options),
    /** Starts the command, and doesn't wait for it. */
    start(args: string[]) {
      needs("pipes", !WINDOWS_NODE);
      return startProcess(COMMAND[0], [...COMMAND.slice(1), ...args], { cwd: root, env });
    },
    link(target: string, name: string) {
      needs("symbolic links", IS_POSIX);
      symlinkSync(target, path(name));
    },
    /** An environment whose PATH has the command as `cljfmt`. */
    withCommandOnPath() {
      needs("a POSIX shell", IS_POSIX);
      mkdirSync(join(home, "bin"), { recursive: true });
      writeFileSync(join(home, "bin/cljfmt"), `#!/bin/sh\nexec ${QUOTED_COMMAND} "$@"\n`, {
        mode: 0o755,
      });
      return { PATH: `${join(home, "bin")}:${process.env.PATH}` };
    },
    /** Runs a shell script in which `cljfmt` is the command. */
    shell(script: string, options = {}) {
      needs("a POSIX shell", IS_POSIX);
      return spawn("bash", ["-c", `cljfmt() { ${QUOTED_COMMAND} "$@"; }\n${script}`], options);
    },
  };
}

export const lines = (text: string) => text.split("\n").filter(Boolean);
