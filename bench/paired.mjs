// Compares this checkout with another build, closely enough to see a difference of 3%.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { buildsIn, buildsOf, freshCommand } from "./builds.mjs";
import { fromRoot, peakMemory, runOnce } from "./measure.mjs";
import { codeSample } from "./samples.mjs";
import { copyOf, formattedBy, project, scratch } from "./scratch.mjs";
import { FEWEST_FOR_INTERVAL, median, medianInterval } from "./statistics.mjs";

/** Each build checks code that it has formatted, since a check stops at a file's first difference. */
const checking = (copies) => (command, corpus) => ({
  command: [...command, "--check", formattedBy([...command, "-w"], corpus, copies)],
});

function rewriting(command, corpus) {
  const prepare = () => {
    copyOf(corpus, "rewritten");
    // A fresh copy is not on disk yet, and the command's first flush would pay for writing it.
    execFileSync("sync");
  };
  return { command: [...command, "-w", join(scratch, "rewritten")], prepare };
}

/** `pairs` is the default number of pairs, which is larger where a run is short or noisy. */
export const PAIRED_JOBS = {
  check: { title: "--check", pairs: 100, contender: checking(1) },
  copies: { title: "--check, ten copies", pairs: 20, contender: checking(10) },
  write: { title: "-w", pairs: 40, contender: rewriting },
  init: {
    title: "--init -d",
    pairs: 12,
    contender: (command, corpus) => ({ command: [...command, "--init", "-d"], cwd: corpus }),
  },
  stdin: {
    title: "standard input",
    pairs: 300,
    contender: (command) => ({
      command: [...command, "--stdin-filepath", "src/a.clj"],
      cwd: project(),
      input: codeSample(200),
    }),
  },
};

/**
 * The two runs of a pair are close in time, so a slow spell of the machine falls on both and leaves
 * their ratio alone. They take turns to go first, so that neither gains from the other's warm caches.
 */
function timePairs(ours, theirs, count) {
  return Array.from({ length: count }, (_, at) =>
    at % 2 === 0
      ? { ours: runOnce(ours), theirs: runOnce(theirs) }
      : { theirs: runOnce(theirs), ours: runOnce(ours) },
  );
}

function printRow(name, ...cells) {
  console.log(`${name.padEnd(30)}${cells.map((cell) => cell.padStart(16)).join("")}`);
}

function compare(name, ours, theirs, count) {
  // The runs that measure memory also warm the file cache.
  const memory = [ours, theirs].map((contender) => peakMemory(contender)?.toFixed(0) ?? "-");
  const pairs = timePairs(ours, theirs, Math.max(count, FEWEST_FOR_INTERVAL));
  const ratios = pairs.map((pair) => pair.ours / pair.theirs);
  const [low, high] = medianInterval(ratios);
  const times = ["ours", "theirs"].map((side) => median(pairs.map((pair) => pair[side])));
  printRow(
    `${name} (${pairs.length})`,
    times.map((ms) => ms.toFixed(ms < 100 ? 1 : 0)).join(" / "),
    memory.join(" / "),
    median(ratios).toFixed(3),
    `${low.toFixed(3)} to ${high.toFixed(3)}`,
  );
}

export function compareWith(other, corpus, { jobs, builds, pairs }) {
  const theirBuilds = buildsOf(other);
  console.log(`This checkout / ${other}`);
  printRow("Job (pairs)", "median, ms", "peak, MB", "median ratio", "95% interval");
  for (const ours of buildsIn(fromRoot(""))) {
    const theirs = theirBuilds.find(({ name }) => name === ours.name);
    if (!theirs || !builds.includes(ours.name)) continue;
    for (const job of jobs.map((name) => PAIRED_JOBS[name])) {
      const name = `${ours.name}: ${job.title}`;
      const contenderOf = (build) => ({ name, ...job.contender(freshCommand(build), corpus) });
      compare(name, contenderOf(ours), contenderOf(theirs), pairs ?? job.pairs);
    }
  }
}
