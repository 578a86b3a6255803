import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { scratch } from "./scratch.mjs";
import { median } from "./statistics.mjs";

export const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

// Extra certificates add some 50 ms to every start of Node.
export const environment = {
  ...process.env,
  NODE_EXTRA_CA_CERTS: undefined,
  CLJFMT_CONFIG_PATH: undefined,
};

/** A contender is { name, command, cwd?, input?, prepare?, exitCodes? }. Returns milliseconds. */
export function runOnce(
  { name, command, cwd, input, prepare, exitCodes = [0] },
  env = environment,
) {
  prepare?.();
  // A job that reads standard input writes to a pipe, as it would under an editor.
  const output = input === undefined ? "ignore" : "pipe";
  const options = { cwd, input, env, stdio: ["pipe", output, "ignore"] };
  const started = performance.now();
  const { status, error } = spawnSync(command[0], command.slice(1), options);
  const elapsed = performance.now() - started;
  if (!exitCodes.includes(status))
    throw new Error(`${name} failed: ${error?.message ?? `exit ${status}`}`);
  return elapsed;
}

/** Measures the peak in MB, in a run of its own. A program that isn't Node needs GNU time. */
export function peakMemory(contender) {
  const file = join(scratch, "memory");
  rmSync(file, { force: true });
  if (contender.command[0] === process.execPath) {
    const preload = `--require ${JSON.stringify(fromRoot("bench/report-memory.js"))}`;
    runOnce(contender, { ...environment, NODE_OPTIONS: preload, MEMORY_FILE: file });
  } else if (process.platform === "linux" && existsSync("/usr/bin/time")) {
    runOnce({
      ...contender,
      command: ["/usr/bin/time", "-qf", "%M", "-o", file, ...contender.command],
    });
  }
  return existsSync(file) ? (Number(readFileSync(file, "utf8")) * 1024) / 1e6 : undefined;
}

/** Runs the contenders in turn, so that a slow spell of the machine falls on all of them. */
export function race(contenders, runs) {
  // The run that measures memory also warms the file cache.
  const memory = contenders.map((contender) => peakMemory(contender));
  const rounds = Array.from({ length: runs }, () =>
    contenders.map((contender) => runOnce(contender)),
  );
  return contenders.map(({ name }, at) => ({
    name,
    ms: median(rounds.map((round) => round[at])),
    memory: memory[at],
  }));
}

/** `ratio` gives a result's last column. */
export function printTable(title, results, ratioName, ratio) {
  const row = (name, ...cells) =>
    console.log(`  ${name.padEnd(34)}${cells.map((cell) => cell.padStart(16)).join("")}`);
  console.log(`\n${title}`);
  row("", "median", "peak memory", ratioName);
  for (const result of results) {
    const { name, ms, memory } = result;
    row(
      name,
      `${ms.toFixed(ms < 100 ? 1 : 0)} ms`,
      memory ? `${memory.toFixed(0)} MB` : "-",
      `${ratio(result).toFixed(2)}x`,
    );
  }
}
