import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** The commonest first: a save in an editor, in either style, and then a check of a project. */
const RUNS = [
  ["--stdin-filepath", "a.clj"],
  ["--style", "community", "0.clj"],
  ["-l", "."],
];

/**
 * Records which code the usual runs touch, and returns the files that say so. With that code laid
 * out together, the executable has fewer pages to load as it starts.
 */
export function recordOrder(compile, work) {
  const cwd = join(work, "order");
  const recorder = join(cwd, "recorder.exe");
  mkdirSync(cwd, { recursive: true });
  compile({ outfile: recorder, isAhead: true, aotRecordOrder: true });
  const input = readFileSync("docs/sample.clj");
  writeFileSync(join(cwd, "0.clj"), input);
  // A check stops at a file's first difference, so only formatted code makes it do all its work.
  // The golden tests' expected outputs are such code.
  cpSync("testdata/goclj", join(cwd, "src"), {
    recursive: true,
    filter: (path) => !/\.(?:in|config)\./.test(path),
  });
  writeFileSync(
    join(cwd, ".cljfmt.edn"),
    '{:exclude ["target"] :transforms {:final-newline true}}',
  );
  return RUNS.map((args, at) => {
    const order = join(cwd, `order-${at}`);
    const env = { ...process.env, CLJFMT_CONFIG_PATH: "", BUN_AOT_ORDER_OUT: order };
    execFileSync(recorder, args, { cwd, env, input });
    return order;
  });
}
