// node bench/breaks.mjs DIR… [--top N] [--show KIND]…
// Lists what `:reflow` does often and authors almost never: kinds of line break, and of join.
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import glob from "fast-glob";
import { format, FormatError, parse } from "../dist/index.js";

const OPTIONS = { style: "community", layout: "reflow" };
/** Authors "almost never" do what they do in this share of their chances, given enough chances. */
const RARELY = 0.06;
const FEWEST_CHANCES = 25;
const EXAMPLES = 8;

const { values: flags, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: { top: { type: "string", default: "20" }, show: { type: "string", multiple: true } },
});

const isComment = ({ type }) => type === "comment";
const startsLine = ({ before }) => before.includes("\n");
const textOf = (node, source) => source.slice(node.start, node.end);
const isCall = ({ type }) => type === "list" || type === "fn";

function headOf(node) {
  const [head] = node.children;
  return isCall(node) && head?.type === "symbol" ? head.text.replace(/^.+\//, "") : undefined;
}

/** The kinds that the gap before a collection's item at `index` is of. */
function kindsOf(node, items, index, parent) {
  const sides = `${items[index - 1].type}|${items[index].type}`;
  const place = index <= 3 ? `#${index}` : "#4+";
  const parity = index % 2 === 1 ? "odd" : "even";
  if (node.type === "map") return [`{${parity} ${sides}}`];
  const head = headOf(node);
  if (head) return [`(${head} ${place})`, `(${head} ${place} ${sides})`, `(… ${place} ${sides})`];
  const inForm = headOf(parent) ? [`(${headOf(parent)} [${parity}])`] : [];
  return [`${node.type} of ${items[0].type} ${place} ${sides}`, ...inForm];
}

const tallies = new Map();

function tallyOf(name) {
  if (!tallies.has(name)) tallies.set(name, { name, chances: 0, authors: 0, faults: [] });
  return tallies.get(name);
}

/** Only a form of several lines has a choice of where to break. */
function compare(theirs, ours, parent, texts) {
  const [theirItems, ourItems] = [theirs, ours].map(({ children }) =>
    children.filter((child) => !isComment(child)),
  );
  if (theirItems.length !== ourItems.length) return;
  const versions = [textOf(theirs, texts.source), textOf(ours, texts.result)];
  const [isTheirsSpread, isOursSpread] = versions.map((text) => text.includes("\n"));
  if (!isTheirsSpread && !isOursSpread) return;
  for (const [index, item] of theirItems.entries()) {
    compare(item, ourItems[index], theirs, texts);
    if (index === 0 || theirs.type === "file") continue;
    const [theyBreak, weBreak] = [item, ourItems[index]].map(startsLine);
    for (const kind of kindsOf(theirs, theirItems, index, parent)) {
      if (isTheirsSpread) {
        for (const what of ["break", "join"]) tallyOf(`${what} ${kind}`).chances++;
        tallyOf(`${theyBreak ? "break" : "join"} ${kind}`).authors++;
      }
      if (isOursSpread && weBreak !== theyBreak) {
        tallyOf(`${weBreak ? "break" : "join"} ${kind}`).faults.push({ ours, texts });
      }
    }
  }
}

for (const path of folders.flatMap((cwd) => glob.sync("**/*.clj{,s,c}", { cwd, absolute: true }))) {
  const source = readFileSync(path, "utf8");
  try {
    const texts = { path, source, result: format(source, OPTIONS) };
    const file = parse(source);
    compare(file, parse(texts.result), file, texts);
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
  }
}

if (flags.show) {
  for (const kind of flags.show) showExamples(tallyOf(kind));
} else {
  showRare();
}

function showExamples({ name, faults }) {
  console.log(`\n;;; ${name}`);
  const every = Math.ceil(faults.length / EXAMPLES);
  for (const { ours, texts } of faults.filter((_, at) => at % every === 0)) {
    const lineStart = texts.result.lastIndexOf("\n", ours.start) + 1;
    const lines = texts.result.slice(lineStart, ours.end).split("\n");
    console.log(`;; ${texts.path}\n${lines.slice(0, 8).join("\n")}`);
  }
}

function showRare() {
  const rare = [...tallies.values()]
    .filter(({ chances, authors }) => chances >= FEWEST_CHANCES && authors <= chances * RARELY)
    .sort((a, b) => b.faults.length - a.faults.length);
  console.log("  ours  authors          kind");
  for (const { name, chances, authors, faults } of rare.slice(0, Number(flags.top))) {
    console.log(
      `${String(faults.length).padStart(6)}  ${`${authors} of ${chances}`.padEnd(15)}  ${name}`,
    );
  }
}
