import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { startWorker } from "../../src/runtimes/node";
import { Scheduler } from "../../src/jobs/scheduler";
import { MESSY, project, TIDY } from "../support/project";

const content = (at: number) =>
  at % 97 === 5 ? "(" : at % 3 === 0 ? TIDY : `${MESSY.repeat(40)}${at}`;
const files = Object.fromEntries(
  Array.from({ length: 1200 }, (_, at) => [`d${at % 7}/${at}.clj`, content(at)]),
);

test.each([["-l"], ["-d"], ["--width=9"]])(
  "the output of %s doesn't depend on the number of threads",
  (flag) => {
    const { cljfmt } = project({ ...files, "d3/.cljfmt.edn": "{:indents {}}" });
    const [one, four] = ["1", "4"].map((jobs) => cljfmt([flag, "-j", jobs, "."]));
    expect([one.status, one.stdout.length > 1000]).toEqual([2, true]);
    expect([four.status, four.stderr, four.stdout]).toEqual([one.status, one.stderr, one.stdout]);
  },
);

test("workers' results are written", () => {
  const { cljfmt, read } = project(files);
  // Some of the files are broken.
  expect(cljfmt(["-w", "-j3", "."]).status).toBe(2);
  for (const [name, text] of Object.entries(files)) {
    expect(read(name)).toBe(text.replaceAll(MESSY, TIDY));
  }
});

test("a worker that dies fails the file that it was on, and no other", async () => {
  // It claims three tasks, sends no result, and dies on the last.
  const { path } = project({
    "worker.js": `require("worker_threads").parentPort.once("message", ({ workerOptions: { unclaimed, current } }) => {
      Atomics.store(current, 0, 2);
      Atomics.store(unclaimed, 0, 3);
      require("fs").writeFileSync(__dirname + "/claimed", "");
      throw new Error("out of memory");
    });`,
  });
  const runtime = {
    startWorker: (listener) => startWorker(path("worker.js"), listener),
    workerPaysFrom: { files: Infinity, seconds: Infinity },
  };
  const scheduler = new Scheduler({ wants: "verdict" }, { jobs: 2, runtime });
  for (let at = 0; at < 250; at++)
    scheduler.add({ path: `${at}.clj`, options: {}, content: Buffer.from(MESSY) });
  await expect.poll(() => existsSync(path("claimed")), { timeout: 30_000 }).toBe(true);

  const outcomes = [];
  await scheduler.run([...scheduler.tasks.keys()], (_, outcome) => outcomes.push(outcome) > 0);
  expect(outcomes.filter(({ changed }) => changed)).toHaveLength(249);
  expect(outcomes[2].errors).toEqual([
    { file: "2.clj", message: expect.stringContaining("died: out of memory") },
  ]);
});
