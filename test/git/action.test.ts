import { join } from "node:path";
import { expect, test } from "vitest";
import { COMMAND, MESSY, ROOT } from "../support/project";
import { committed } from "../support/repository";
import { IS_POSIX, needs } from "../support/system";

/** Runs the Action's script on a shallow checkout of a branch, whose two commits each add a file. */
function onEvent(name: string, eventOf: (commits: string[]) => object, cwd = "work/app", env = {}) {
  needs("bash", IS_POSIX);
  const { git, write, path, spawn, read } = committed({ "old.clj": MESSY });
  git("branch -M main");
  git("checkout -qb topic");
  git("config uploadpack.allowAnySHA1InWant true");
  for (const file of ["first.clj", "a, b.clj"]) {
    write(file, MESSY);
    git(["add", file]);
    git("commit -qm more");
  }
  const commits = git("rev-list --reverse HEAD").split("\n");
  git(["clone", "-q", "--depth", "1", `file://${path(".")}`, "../project/work/app"]);
  write(
    "event.json",
    JSON.stringify({ ...eventOf(commits), repository: { default_branch: "main" } }, null, 2),
  );
  const { status, stdout } = spawn("bash", [join(ROOT, "scripts/action.sh"), ...COMMAND], {
    cwd,
    env: {
      ONLY_CHANGES: "true",
      GITHUB_EVENT_NAME: name,
      GITHUB_EVENT_PATH: path("event.json"),
      GITHUB_STEP_SUMMARY: path("summary.md"),
      GIT_CEILING_DIRECTORIES: path("."),
      ...env,
    },
  });
  expect([status, read("summary.md")]).toEqual([
    1,
    expect.stringMatching(/- `a, b.clj`[^]*cljfmt -w/),
  ]);
  return { stdout, files: [...stdout.matchAll(/file=(.*?)\.clj/g)].map(([, file]) => file) };
}

const [LAST, BRANCH] = [["a%2C b"], ["a%2C b", "first"]];

test.each([
  ["a push", "push", (commits) => ({ before: commits[1] }), LAST],
  ["a new branch", "push", () => ({ before: "0".repeat(40) }), BRANCH],
  ["a forced push", "push", (commits) => ({ before: commits[1], forced: true }), BRANCH],
  ["a push after a commit that is gone", "push", () => ({ before: "1".repeat(40) }), BRANCH],
  [
    "a merge queue",
    "merge_group",
    (commits) => ({ merge_group: { base_sha: commits[0] } }),
    BRANCH,
  ],
])("only-changes keeps to %s", (_, name, eventOf, files) => {
  expect(onEvent(name, eventOf).files).toEqual(files);
});

test("on another event it checks everything, and says so", () => {
  expect(onEvent("schedule", () => ({}))).toEqual({
    stdout: expect.stringMatching(/^::notice .*schedule/),
    files: [...BRANCH, "old"],
  });
});

test("a checkout below the workspace has paths from its own root", () => {
  const env = { PATHS: "app", GITHUB_BASE_REF: "main" };
  expect(onEvent("pull_request", () => ({}), "work", env).files).toEqual(BRANCH);
});

test("reports name a submodule's files from the outer root, and GitLab's fingerprints don't move", () => {
  const inner = committed({ "a.clj": MESSY + MESSY });
  const { git, cljfmt, write } = committed({ "b.clj": "(b)\n" });
  git(["-c", "protocol.file.allow=always", "submodule", "add", "-q", inner.path("."), "lib"]);
  expect(cljfmt(["-l", "--report", "github", "."]).stdout).toContain("file=lib/a.clj,");
  const findings = () =>
    JSON.parse(cljfmt(["-l", "--report", "gitlab", "."], { cwd: "lib" }).stdout);
  const before = findings();
  expect(before.map(({ location }) => location)).toEqual(
    [2, 4].map((begin) => ({ path: "lib/a.clj", lines: { begin } })),
  );
  write("lib/a.clj", `(x)\n${MESSY}${MESSY}`);
  const fingerprints = before.map(({ fingerprint }) => fingerprint);
  expect([new Set(fingerprints).size, findings().map(({ fingerprint }) => fingerprint)]).toEqual([
    2,
    fingerprints,
  ]);
  write("lib/a.clj", "");
  expect(findings()).toEqual([]);
});
