import { expect, test } from "vitest";
import { highlight } from "../../src";
import { MESSY, project, TIDY } from "../support/project";

const files = { "a.clj": MESSY, "b.clj": "( <b> )" };

test.each([[[]], [["--ansi"]], [["--output", "text"]]])(
  "in a pipe, %j prints plain text",
  (args) => {
    expect(project().cljfmt(args, { input: MESSY }).stdout).toBe(TIDY);
  },
);

test.each([[[]], [["fix", "-"]]])("%j --output ansi colours the formatted text", (args) => {
  const { stdout } = project().cljfmt([...args, "--output", "ansi"], { input: MESSY });
  expect(stdout).toBe(highlight(TIDY, { as: "ansi" }));
});

test("--output html gives one stylesheet, and a <pre> for each file", () => {
  const { stdout } = project(files).cljfmt(["--output=html", "."]);
  expect([stdout.match(/<style>/g).length, stdout.match(/<pre /g).length]).toEqual([1, 2]);
  expect(stdout).toContain("&lt;b&gt;");
});

test.each(["-w", "-l", "-d", "--check", "check", "fix", "--init"])(
  "--output with %s is an error",
  (action) => {
    const { cljfmt, read } = project(files);
    expect(cljfmt([action, "--output", "text", "."])).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining("--output is for printed code"),
    });
    expect(read("a.clj")).toBe(MESSY);
  },
);

test("--help leaves a pipe blocking", () => {
  const script =
    "{ cljfmt --help; head -c 1000000 /dev/zero || echo failed >&2; } | { sleep 1; wc -c; }";
  expect(project().shell(script).stderr).toBe("");
});

test("every --lines is taken", () => {
  const { stdout } = project().cljfmt(["--lines", "1:1", "--lines", "3:3"], {
    input: "( a)\n( b)\n( c)",
  });
  expect(stdout).toBe("(a)\n( b)\n(c)");
});
