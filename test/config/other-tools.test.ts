import { describe, expect, test } from "vitest";
import { lines, project } from "../support/project";

const SOURCE = "(tx a\nb)\n(when a\nb)\n";
const ADDED = "(tx a\n  b)\n(when a\n  b)\n";
const REPLACED = "(tx a\n  b)\n(when a\n      b)\n";
const UNREAD = "(tx a\n    b)\n(when a\n  b)\n";
const RULE = "{tx [[:inner 0]]}";
const lein = (keys: string) => ({
  "project.clj": `(def v "1")\n(defproject a v :x ~(f {:odd}) ${keys})`,
});

describe("check and fix find weavejester/cljfmt's config", () => {
  test.each([
    ["an old plugin", lein(`:plugins [[lein-cljfmt "0.6.4"]] :cljfmt {:indents ${RULE}}`), ADDED],
    ["^:replace", lein(`:cljfmt {:indents ^:replace ${RULE}}`), REPLACED],
    [
      "a new plugin",
      lein(`:plugins [[dev.weavejester/lein-cljfmt "0.12.0"]] :cljfmt {:indents ${RULE}}`),
      REPLACED,
    ],
    ["the dev profile", lein(`:profiles {:dev {:cljfmt {:extra-indents ${RULE}}}}`), ADDED],
    [
      "the dev profile, merged in",
      lein(`:cljfmt {:indents {a []}} :profiles {:dev [:more] :more {:cljfmt {:indents ${RULE}}}}`),
      ADDED,
    ],
    [
      "its key, merged with the file that it names",
      {
        ".lsp/config.edn": `{:cljfmt-config-path "f.edn" :cljfmt {:indents ${RULE}}}`,
        "f.edn": "{:indents {a []}}",
      },
      ADDED,
    ],
    ["clojure-lsp", { ".lsp/config.edn": `{:cljfmt {:indents ${RULE}}}` }, ADDED],
    [
      "a file that it names",
      { ".lsp/config.edn": '{:cljfmt-config-path "f.edn"}', "f.edn": `{:indents ${RULE}}` },
      ADDED,
    ],
    ["our own first", { ...lein(`:cljfmt {:indents ${RULE}}`), ".cljfmt.edn": "{}" }, UNREAD],
    [
      "both, on request",
      {
        ...lein(`:cljfmt {:load-config-file? true :extra-indents ${RULE}}`),
        ".cljfmt.edn": "{:indents {} :extra-indents {}}",
      },
      REPLACED,
    ],
    [
      "not goclj's in the home folder",
      { "../.cljfmt": '{:indent-overrides ["tx" :list-body]}' },
      UNREAD,
    ],
    ["not a broken project.clj without settings", { "project.clj": "(defproject" }, UNREAD],
  ])("%s", (_, files, stdout) => {
    const { cljfmt } = project({ ...files, "src/x": "" });
    expect(cljfmt(["fix", "-"], { input: SOURCE, cwd: "src" })).toMatchObject({
      stdout,
      stderr: "",
    });
  });

  test("that of the working directory, or of --config DIR, for a file that has none", () => {
    const { cljfmt } = project({
      "lib/a.clj": ADDED,
      "app/.cljfmt.edn": `{:extra-indents ${RULE}}`,
    });
    expect(cljfmt(["check", "lib"]).status).toBe(1);
    expect(cljfmt(["check", "../lib"], { cwd: "app" }).status).toBe(0);
    expect(cljfmt(["check", "--config", "app", "lib"]).status).toBe(0);
  });

  test("with the project's source paths", () => {
    const { cljfmt } = project({
      ...lein(':source-paths ["app"] :cljfmt {}'),
      "app/a.clj": SOURCE,
      "src/b.clj": SOURCE,
    });
    expect(cljfmt(["check", "-l"]).stdout).toBe("app/a.clj\n");
  });

  test("and leave out, by name, what is code", () => {
    const { cljfmt } = project(lein(":cljfmt {:extra-indents {tx [[:inner 0]] odd ~(rule)}}"));
    expect(cljfmt(["fix", "-"], { input: SOURCE })).toMatchObject({
      stdout: ADDED,
      stderr: expect.stringMatching(/^project.clj:2:\d+: warning: :extra-indents odd was left out/),
    });
  });
});

describe("settings that go unread", () => {
  test.each([
    [".zprint.edn", "{}"],
    ["sub/.cljstyle", "{}"],
    [".standard-clj.json", "{}"],
    [".lsp/config.edn", "{:cljfmt {}}"],
    ["project.clj", '(defproject a "1" :zprint {})'],
  ])("in %s are named once, and change nothing", (name, content) => {
    const { cljfmt } = project({
      [name]: content,
      "sub/a.clj": "{:a 1, :b 2}",
      "sub/in/b.clj": "b",
    });
    expect(cljfmt(["-l", "."])).toMatchObject({
      stdout: "sub/a.clj\n",
      stderr: `cljfmt: the settings in ${name} were not read; \`cljfmt --init\` carries them over\n`,
    });
    expect([cljfmt(["-lq", "."]).stderr, cljfmt([], { input: "a" }).stderr]).toEqual(["", ""]);
  });

  test.each([
    { ".zprint.edn": "{}", ".cljfmt.edn": "{}" },
    { ".lsp/config.edn": "{:clean {}}" },
    { "../.zprintrc": "{}" },
  ])("are not those of %j", (files) => {
    expect(project({ ...files, "a.clj": "a" }).cljfmt(["-l", "."]).stderr).toBe("");
  });
});

test("editors' keys are taken in silence, and show the community style", () => {
  const { cljfmt } = project({ ".cljfmt.edn": '{:align-associative? true :test-code (f "x")}' });
  expect(cljfmt([], { input: "{:a 1, :b 2}" })).toMatchObject({
    stdout: "{:a 1, :b 2}",
    stderr: "",
  });
});

test("a file gets one warning, with a suggestion only where one is close", () => {
  const { cljfmt } = project({
    ".cljfmt.edn": "{:indents {a [[:default 0]]} :colour 1 :pahts []}",
  });
  const warnings = lines(cljfmt([], { input: "a" }).stderr).filter((line) =>
    line.includes("warning"),
  );
  expect(warnings).toEqual([
    ".cljfmt.edn:1:30: warning: unknown key :colour; unknown key :pahts; did you mean :paths?",
  ]);
});

test.each([
  [':plugins [[lein-cljfmt "0.9.0"]] :source-paths ["lib"]', ["lib"]],
  [':cljfmt {} :profiles {:dev {:source-paths ["dev"]}}', ["dev", "src"]],
  [':source-paths ["lib"]', ["lib", "src"]],
])("check takes the paths of a project with %s", (keys, folders) => {
  const files = ["dev", "lib", "src"].map((folder) => [`${folder}/a.clj`, SOURCE]);
  const { cljfmt } = project({
    "project.clj": `(defproject a "1" ${keys})`,
    ...Object.fromEntries(files),
  });
  expect(lines(cljfmt(["check", "-l"]).stdout)).toEqual(folders.map((name) => `${name}/a.clj`));
});
