import { truncateSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { format, parse, print } from "../../../src";
import { MAX_DEPTH, MAX_PROBLEMS, MAX_SIZE } from "../../../src/core/syntax/limits";
import { project } from "../../support/project";

const NESTINGS = [
  ["(f a\n", ")"],
  ["(let [a 1] ", ")", 1],
  ["[", "]"],
  ["{:a 1 :k ", "}"],
  ["#?(:clj ", ")"],
  ["#:n{:k ", "}"],
  ["#:n{:k\n", "}"],
  ["'", ""],
  ["^:m ", ""],
  ["#t ", ""],
  ["#_ ", " x"],
];

const nested = (opener: string, closer: string, depth: number) =>
  `${opener.repeat(depth)}x${closer.repeat(depth)}\n`;

describe.each([
  [[]],
  [["--style", "community", "--align-map-columns", "--sort-ns-references"]],
  [["--enable-transform", "keep-alignment", "--enable-transform", "align-pairs"]],
  [["--layout", "wrap"]],
  [
    [
      "--layout",
      "reflow",
      "--enable-transform",
      "remove-unused-requires",
      "--enable-transform",
      "wrap-comments",
    ],
  ],
  [["--layout", "reflow", "--width", "3000"]],
  [["--layout", "wrap", "--width", "3000"]],
])("with %j", (flags) => {
  test("every kind of nesting works up to the limit, in an ns too", () => {
    const files = NESTINGS.flatMap(([opener, closer, extra = 0], at) => [
      [`${at}.clj`, nested(opener, closer, MAX_DEPTH - extra)],
      [
        `ns-${at}.clj`,
        `(ns a (:require z ${nested(opener, closer, MAX_DEPTH - extra - 3)} [b :as c]))`,
      ],
    ]);
    expect(project(Object.fromEntries(files)).cljfmt([...flags, "-w", "."])).toMatchObject({
      status: 0,
      stderr: "",
    });
  });
});

// The test above formats many files in one run, so the engine has optimised the code and shrunk its
// stack frames before the later ones. This test makes the hardest case run on unoptimised code.
test("the nesting that takes the most stack works as a run's only input", () => {
  const input = nested("#:n{:k ", "}", MAX_DEPTH);
  expect(
    project().cljfmt(["--style", "community", "--align-map-columns"], { input }),
  ).toMatchObject({ status: 0, stdout: input });
});

test.each(NESTINGS)(
  "%j parses and prints at the limit, and is refused beyond it",
  (opener, closer, extra = 0) => {
    const deepest = nested(opener, closer, MAX_DEPTH - extra);
    expect(print(parse(deepest))).toBe(deepest);
    for (const depth of [MAX_DEPTH + 1, 200_000])
      expect(() => parse(nested(opener, closer, depth))).toThrow("deeper than the limit");
  },
);

test("an input beyond the size limit is refused, as a file and in a pipe", () => {
  const { cljfmt, shell, path } = project({ "a.edn": "" });
  truncateSync(path("a.edn"), MAX_SIZE + 1);
  expect(cljfmt(["a.edn"])).toMatchObject({
    status: 2,
    stderr: "a.edn: the input is larger than the limit of 64 MiB\n",
  });
  expect(shell("yes | cljfmt")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("64 MiB"),
  });
});

test("the library refuses it too", () => {
  for (const entry of [format, parse])
    expect(() => entry(" ".repeat(MAX_SIZE + 1))).toThrow("64 MiB");
});

test("a result may be larger than the limit on input", () => {
  const source = `(ns ${"a".repeat(70_000)} (:require z${" y".repeat(1000)}))`;
  expect(format(source).length).toBeGreaterThan(MAX_SIZE);
});

test("a result that indentation would blow up is refused", () => {
  const { cljfmt } = project({ "a.clj": `(${"f".repeat(100_000)} a${"\nb".repeat(100_000)})` });
  expect(cljfmt(["a.clj"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("the result would be larger"),
  });
});

test("syntax errors are reported up to the cap", () => {
  const { stderr } = project().cljfmt([], { input: "(a]\n".repeat(500) });
  expect(stderr.match(/does not match/g)).toHaveLength(MAX_PROBLEMS);
  expect(stderr).toContain("more errors follow");
});

const wide = `"${"x".repeat(40_000)}"`;

test.each([
  ["--enable-transform align-comments", `(f ${wide}) ; c\n${"(f) ; c\n".repeat(40_000)}`],
  ["--enable-transform align-pairs", `{${wide} 1\n${":k 1\n".repeat(40_000)}}`],
  [
    "--style community --no-remove-trailing-whitespace --no-remove-consecutive-blank-lines",
    `[${wide} [a${"\n ".repeat(40_000)}b]]`,
  ],
])("%s is held to the result limit", (flags, input) => {
  expect(project().cljfmt(flags.split(" "), { input })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("limit of 384 MiB"),
  });
});
