import fc from "fast-check";
import { expect, test } from "vitest";
import { format } from "../../src";
import { lines } from "../support/project";
import { committed } from "../support/repository";

const CONFIG = "{:style :community}\n";
const formatted = (text: string) => format(text, { style: "community" });

/** Starts a merge of two branches, each of which writes some files over the base's. */
function merging(base, ours, theirs, setUp = (made) => made.cljfmt(["--install-merge-driver"])) {
  const made = committed(base);
  const commit = (files) => {
    for (const [name, text] of Object.entries(files)) made.write(name, text);
    made.git("add -A");
    made.git("commit -qm change --allow-empty");
  };
  made.git("checkout -qb theirs");
  commit(theirs);
  made.git("checkout -qb ours HEAD^");
  commit(ours);
  setUp(made);
  const { status } = made.spawn("git", ["merge", "--no-edit", "theirs"]);
  return { ...made, status, conflicts: lines(made.git("diff --name-only --diff-filter=U")) };
}

const OLD = "(defn f [x]\n      (a)\n      (inc x))\n";
const EDITED = OLD.replace("inc", "dec");

test("a branch from before the config merges the reformatting, and comes out formatted", () => {
  const { status, read, git } = merging(
    { "a b/it's.clj": OLD },
    { "a b/it's.clj": EDITED },
    { "a b/it's.clj": formatted(OLD), ".cljfmt.edn": CONFIG },
  );
  expect([status, read("a b/it's.clj"), git("status --porcelain")]).toEqual([
    0,
    formatted(EDITED),
    "",
  ]);
});

test("the config that the other side brings wins over the one that it replaces", () => {
  const config = "{:extra-indents {defn [[:default]]}}";
  const options = { style: "community", extraIndents: [["defn", [["default"]]]] };
  const { read } = merging(
    { "a.clj": formatted(OLD), ".cljfmt.edn": CONFIG },
    { "a.clj": formatted(EDITED) },
    { "a.clj": format(OLD, options), ".cljfmt.edn": config },
  );
  expect(read("a.clj")).toBe(format(EDITED, options));
});

test.each([
  '{:extends "rules/house.edn"}',
  '{:extends"rules/house.edn"}',
  '{;; Once :extends "old.edn"\n :extends "rules/house.edn"}',
])("the other side's config comes with the one that it extends: %j", (config) => {
  const { status, read } = merging(
    { "a.clj": OLD },
    { "a.clj": EDITED },
    { "a.clj": formatted(OLD), ".cljfmt.edn": config, "rules/house.edn": CONFIG },
  );
  expect([status, read("a.clj")]).toEqual([0, formatted(EDITED)]);
});

test("excluded files, and those with a merge attribute of the project's, are git's to merge", () => {
  const each = (text) => ({ "gen/a.clj": text, "sub/locked.clj": text, "sub/b.clj": text });
  const { conflicts, read, cljfmt } = merging(
    {
      ...each(OLD),
      ".cljfmt.edn": '{:style :community :exclude ["gen"]}',
      "sub/.gitattributes": "locked.clj binary\n",
    },
    each(EDITED),
    each(formatted(OLD)),
  );
  expect([conflicts, read("sub/locked.clj")]).toEqual([["gen/a.clj", "sub/locked.clj"], EDITED]);
  const attributes = read(".git/info/attributes");
  cljfmt(["--install-merge-driver"]);
  expect(read(".git/info/attributes")).toBe(attributes);
});

test("a real conflict has git's markers, in the style and size that are set", () => {
  const { read } = merging(
    { "a.clj": OLD, ".cljfmt.edn": CONFIG, ".gitattributes": "*.clj conflict-marker-size=9\n" },
    { "a.clj": EDITED },
    { "a.clj": formatted(OLD.replace("inc", "abs")) },
    ({ git, cljfmt }) => [
      git("config merge.conflictStyle diff3"),
      cljfmt(["--install-merge-driver"]),
    ],
  );
  expect(read("a.clj")).toMatch(
    /^\(defn f \[x\]\n {2}\(a\)\n<{9} .*\n.*dec.*\n\|{9} .*\n.*inc.*\n={9}\n.*abs.*\n>{9} /,
  );
});

// Each line holds a name of its own, so that one that is lost shows.
const edit = fc.tuple(fc.nat(7), fc.constantFrom("add", "change", "remove", "break"));
const side = fc.record({ edits: fc.array(edit, { maxLength: 2 }), isFormatted: fc.boolean() });
const CASES = fc.sample(fc.record({ ours: side, theirs: side }), { seed: 3, numRuns: 40 });

function version(name: string, { edits, isFormatted }) {
  const body = Array.from({ length: 8 }, (_, at) => `     (old-${at})\n`);
  for (const [at, kind] of edits) {
    const line = `     (${name}-${at})\n`;
    body[at] = { add: body[at] + line, change: line, remove: "", break: at < 2 ? "(\n" : line }[
      kind
    ];
  }
  const text = `(do\n${body.join("")}     end)\n`;
  return isFormatted && !text.includes("(\n") ? formatted(text) : text;
}

const namesIn = (text: string) => new Set(text.match(/(?:ours|theirs)-\d/g));

function generated(setUp?) {
  const files = (textOf) => Object.fromEntries(CASES.map((it, at) => [`${at}.clj`, textOf(it)]));
  return merging(
    { ...files(() => version("", { edits: [], isFormatted: false })), ".cljfmt.edn": CONFIG },
    files(({ ours }) => version("ours", ours)),
    files(({ theirs }) => version("theirs", theirs)),
    setUp,
  );
}

test("on generated merges it loses no line, and has no conflict that git hasn't", () => {
  const [plain, driven] = [generated(() => undefined), generated()];
  expect(plain.conflicts).toEqual(expect.arrayContaining(driven.conflicts));
  expect([driven.conflicts.length > 0, driven.conflicts.length < plain.conflicts.length]).toEqual([
    true,
    true,
  ]);
  for (const [at, { ours, theirs }] of CASES.entries()) {
    const [name, result] = [`${at}.clj`, driven.read(`${at}.clj`)];
    expect(namesIn(result)).toEqual(namesIn(version("ours", ours) + version("theirs", theirs)));
    expect(result.includes("<<<<<<<")).toBe(driven.conflicts.includes(name));
    if (!plain.conflicts.includes(name))
      expect(result.split(/\s+/)).toEqual(plain.read(name).split(/\s+/));
  }
});

test.each([
  ["is gone", "/no/such/cljfmt"],
  ["crashes half way", `sh -c 'echo lost > "$2/ours"; kill -9 $$' -`],
])("if cljfmt %s, the result is git's own", (_, command) => {
  const plain = generated(() => undefined);
  const driven = generated(({ cljfmt, git }) => {
    cljfmt(["--install-merge-driver"]);
    const script = git("config merge.cljfmt.driver");
    git([
      "config",
      "merge.cljfmt.driver",
      script.replace('"$@" --prepare', () => `${command} --prepare`),
    ]);
  });
  expect(driven.conflicts).toEqual(plain.conflicts);
  for (const at of CASES.keys()) {
    const [own, gits] = [driven, plain].map(({ read }) => read(`${at}.clj`));
    if (plain.conflicts.includes(`${at}.clj`)) {
      expect([own.includes("<<<<<<<"), namesIn(own)]).toEqual([true, namesIn(gits)]);
    } else expect(own).toBe(gits);
  }
});
