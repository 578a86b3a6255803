// npm run bench -- DIR [--runs N] [--only SECTION,…] [--peer "COMMAND {}"]…
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { roundTrip } from "./language-server.mjs";
import { fromRoot, printTable, race } from "./measure.mjs";
import { codeSample, dataSample } from "./samples.mjs";

const SECTIONS = { list, clean, copies, write, stdin, layouts, scaling, lsp };
const STYLES = ["goclj", "community"];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: "string", default: "5" },
    only: { type: "string", default: Object.keys(SECTIONS).join() },
    peer: { type: "string", multiple: true, default: [] },
  },
});
const chosen = values.only.split(",");
if (positionals.length !== 1 || !chosen.every((name) => name in SECTIONS)) {
  console.error(
    `usage: npm run bench -- DIR [--runs N] [--only ${Object.keys(SECTIONS)}] [--peer "COMMAND {}"]`,
  );
  process.exit(2);
}

const runs = Number(values.runs);
const scratch = mkdtempSync(join(tmpdir(), "cljfmt-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));
const corpus = copyOfCorpus("corpus");

const cljfmt = (...args) => [process.execPath, fromRoot("bin/cljfmt.js"), ...args];
const ours = (args, more) =>
  STYLES.map((style) => ({
    name: `cljfmt, ${style} style`,
    command: cljfmt("--style", style, ...args),
    ...more,
  }));

function copyOfCorpus(name) {
  const copy = join(scratch, name);
  rmSync(copy, { recursive: true, force: true });
  cpSync(positionals[0], copy, { recursive: true });
  return copy;
}

function standardClj(args, more) {
  const folder = fromRoot("node_modules/@chrisoakman/standard-clojure-style");
  const { bin } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const command = [process.execPath, join(folder, bin["standard-clj"]), ...args];
  return { name: `standard-clj ${args[0]}`, command, exitCodes: [0, 1], ...more };
}

function timesAsFastAsFirst(title, contenders) {
  const results = race(contenders, runs, scratch);
  printTable(title, results, "as fast", ({ ms }) => results[0].ms / ms);
}

function timesAsLongAsFirst(title, contenders, count = runs) {
  const results = race(contenders, count, scratch);
  printTable(title, results, "as long", ({ ms }) => ms / results[0].ms);
}

function list(title = "Checking the corpus (-l)", directory = corpus) {
  const peers = values.peer.map((peer) => ({
    name: peer.slice(0, 32),
    command: peer.split(" ").map((word) => (word === "{}" ? directory : word)),
    exitCodes: [0, 1, 2],
  }));
  const floor = {
    name: "floor: read every character",
    command: [process.execPath, fromRoot("bench/floor.js"), directory],
  };
  timesAsFastAsFirst(title, [
    standardClj(["check", directory]),
    ...peers,
    ...ours(["-l", directory]),
    floor,
  ]);
}

/** The usual case in CI: nothing differs, so every file is formatted to its end. */
function clean() {
  const contenders = STYLES.map((style) => {
    const command = cljfmt("--style", style, copyOfCorpus(style));
    execFileSync(command[0], [...command.slice(1), "-w"]);
    return { name: `cljfmt, ${style} style`, command: [...command, "-l"] };
  });
  timesAsFastAsFirst("Checking the corpus once it is formatted (-l)", [
    standardClj(["check", corpus]),
    ...contenders,
  ]);
}

function copies() {
  for (let copy = 0; copy < 10; copy++) copyOfCorpus(`copies/${copy}`);
  list("Checking ten copies (-l)", join(scratch, "copies"));
}

function write() {
  const directory = join(scratch, "rewritten");
  const prepare = () => copyOfCorpus("rewritten");
  timesAsFastAsFirst("Rewriting the corpus (-w)", [
    standardClj(["fix", directory], { prepare }),
    ...ours(["-w", directory], { prepare }),
  ]);
}

function project() {
  const directory = join(scratch, "project");
  mkdirSync(join(directory, "src"), { recursive: true });
  writeFileSync(
    join(directory, ".cljfmt.edn"),
    '{:exclude ["target"] :extensions [".clj" ".edn"]}\n',
  );
  return directory;
}

function stdin() {
  const more = { cwd: project(), input: codeSample(200) };
  const bare = { name: "node -e 0", command: [process.execPath, "-e", "0"] };
  const contenders = [
    bare,
    ...ours(["--stdin-filepath", "src/a.clj"], more),
    standardClj(["fix", "-"], more),
  ];
  timesAsLongAsFirst(
    "200 lines through standard input, with a project config",
    contenders,
    runs * 6,
  );
}

function layouts() {
  // Not -l, which would stop at each file's first difference.
  for (const style of STYLES) {
    const contenders = ["keep", "wrap", "reflow"].map((layout) => ({
      name: `--layout ${layout}`,
      command: cljfmt("--style", style, "--layout", layout, corpus),
    }));
    timesAsLongAsFirst(`Printing the corpus in the ${style} style, verified`, contenders);
  }
}

function scaling() {
  const shapes = [
    ["One EDN form", "\n", [5, 50], []],
    ["One line", " ", [5, 50], []],
    ["One line, reflowed", " ", [1, 10], ["--layout", "reflow"]],
  ];
  for (const [title, separator, sizes, flags] of shapes) {
    const contenders = sizes.map((megabytes) => {
      const path = join(scratch, `data-${megabytes}.edn`);
      writeFileSync(path, dataSample(megabytes * 1e6, separator));
      return { name: `${megabytes} MB`, command: cljfmt(...flags, path) };
    });
    timesAsLongAsFirst(`${title}, formatted and verified`, contenders, Math.min(runs, 3));
  }
}

async function lsp() {
  const [program, ...args] = cljfmt();
  const unindented = codeSample(1000);
  const formatted = execFileSync(program, args, {
    input: unindented,
    encoding: "utf8",
    cwd: project(),
  });
  console.log("\nLanguage server: formatting 1,000 lines, warm");
  for (const text of [formatted.replaceAll("  (if", "(if"), unindented]) {
    const { ms, edits } = await roundTrip(cljfmt(), join(project(), "src", "a.clj"), text);
    console.log(`  ${`${edits} edits`.padEnd(34)}${`${ms.toFixed(2)} ms`.padStart(16)}`);
  }
}

console.log(
  `Node ${process.version}, ${availableParallelism()} cores, ${cpus()[0].model}; medians of ${runs} runs`,
);
for (const name of chosen) await SECTIONS[name]();
