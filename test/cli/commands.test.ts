import { expect, test } from "vitest";
import { lines, project } from "../support/project";

const [MESSY, TIDY] = ["(f\na)\n", "(f\n a)\n"];
const files = {
  "src/a.clj": MESSY,
  "src/data.edn": MESSY,
  "project.clj": MESSY,
  "dev/b.clj": MESSY,
};

test("check prints diffs for the default paths, and exits 1", () => {
  const { status, stdout } = project(files).cljfmt(["check"]);
  expect(status).toBe(1);
  expect(lines(stdout).filter((line) => line.startsWith("+"))).toEqual([
    "+++ b/project.clj",
    "+ a)",
    "+++ b/src/a.clj",
    "+ a)",
  ]);
});

test("fix rewrites and names the files, and then check passes", () => {
  const { cljfmt, read } = project(files);
  expect(cljfmt(["fix"])).toMatchObject({
    status: 0,
    stdout: "",
    stderr: "Reformatted project.clj\nReformatted src/a.clj\n",
  });
  expect([read("src/a.clj"), read("dev/b.clj")]).toEqual([TIDY, MESSY]);
  expect(cljfmt(["check"])).toMatchObject({ status: 0, stdout: "" });
  expect(cljfmt(["-q", "fix", "dev"])).toMatchObject({ status: 0, stderr: "" });
});

test("- is standard input", () => {
  const { cljfmt } = project();
  expect(cljfmt(["fix", "-"], { input: MESSY })).toMatchObject({
    status: 0,
    stdout: TIDY,
    stderr: "",
  });
  expect(cljfmt(["check", "-"], { input: MESSY }).status).toBe(1);
  expect(cljfmt(["check", "-"], { input: "(" }).status).toBe(2);
});

test(":paths, :file-pattern and :extensions choose the files", () => {
  const listed = (config: string, ...args: string[]) =>
    lines(project({ ...files, ".cljfmt.edn": config }).cljfmt(["check", "-l", ...args]).stdout);
  expect(listed('{:paths ["dev" "missing"]}')).toEqual(["dev/b.clj"]);
  expect(listed('{:file-pattern #re "\\\\.edn$"}', "src")).toEqual(["src/data.edn"]);
  expect(listed("{}", "--file-pattern", "^b\\.", "src", "dev")).toEqual(["dev/b.clj"]);
  expect(listed('{:extensions ["edn"]}', "src")).toEqual(["src/data.edn"]);
  expect(listed("{}", "--project-root", "src", "src")).toEqual(["a.clj"]);
});

test("the first word is the command even if a file has that name", () => {
  const { cljfmt } = project({ check: "( a )" });
  expect(cljfmt(["check"])).toMatchObject({ status: 0, stdout: "" });
  expect(cljfmt(["./check"]).stdout).toBe("(a)");
});

test("options are flags too, and win over the config", () => {
  const { cljfmt } = project({ ".cljfmt.edn": "{:remove-multiple-non-indenting-spaces? true}" });
  const fixed = (input: string, ...args: string[]) =>
    cljfmt(["fix", "-", ...args], { input }).stdout;
  expect(fixed("(a  b)")).toBe("(a b)");
  expect(fixed("(a  b)", "--no-remove-multiple-non-indenting-spaces")).toBe("(a  b)");
  expect(fixed(MESSY, "--function-arguments-indentation", "cursive")).toBe("(f\n  a)\n");
  expect(
    fixed("{:a 1\n:bbb 2\n:bb 3}", "--align-map-columns", "--max-column-alignment-gap", "2"),
  ).toBe("{:a 1\n :bbb 2\n :bb  3}");
});

test("--ansi colours a diff in a pipe, and -v names every file", () => {
  const { stdout, stderr } = project(files).cljfmt(["check", "--ansi", "-v", "dev"]);
  expect(stdout).toContain("\x1b[32m+ a)\x1b[0m");
  expect(lines(stderr)[0]).toBe("Processing dev/b.clj");
});

test("check reports in weavejester/cljfmt's words", () => {
  const { cljfmt } = project({ "src/a.clj": MESSY, "src/b.clj": "(", "ok/c.clj": TIDY });
  expect(lines(cljfmt(["check"]).stderr).filter((line) => !/^ |^src.b.clj:1:/.test(line))).toEqual([
    "src/a.clj has incorrect formatting",
    "1 file(s) could not be parsed for formatting",
    "1 file(s) formatted incorrectly",
  ]);
  expect(cljfmt(["check", "ok"]).stderr).toBe("All source files formatted correctly\n");
});

test("every switch takes =true and =false", () => {
  const { cljfmt } = project({ ...files, ".cljfmt.edn": "{:quiet? true}" });
  expect(cljfmt(["check", "--parallel=true", "--read-clj-config-files=false"]).status).toBe(1);
  expect(cljfmt(["check", "--indentation=false", "--quiet=false"])).toMatchObject({
    status: 0,
    stderr: "All source files formatted correctly\n",
  });
});
