import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { lines, MESSY, project } from "../support/project";
import { repository } from "../support/repository";

function withUntracked(names: string[], tracked = {}) {
  const made = repository(tracked);
  for (const name of names) made.write(name, MESSY);
  return { ...made, listed: (...paths: string[]) => lines(made.cljfmt(["-l", ...paths]).stdout) };
}

test("info/exclude, the user's excludes and core.ignorecase count, from any folder", () => {
  const { listed, write, git } = withUntracked(
    ["s/a.clj", "s/scratch/b.clj", "s/mine.clj", "s/Target/c.clj"],
    { ".gitignore": "target" },
  );
  write(".git/info/exclude", "scratch");
  write("../.config/git/ignore", "mine.clj");
  git("config core.ignorecase true");
  for (const path of [".", "s", "s/**/*.clj", "*"]) expect(listed(path)).toEqual(["s/a.clj"]);
});

test("what is named is taken, ignored or not", () => {
  const { listed } = withUntracked(["out/deep/a.clj", "out/deep/gen.clj", "gen.clj"], {
    ".gitignore": "out\ngen.clj",
  });
  expect(listed("out", "gen.clj")).toEqual(["gen.clj", "out/deep/a.clj"]);
  expect(listed("out/deep")).toEqual(["out/deep/a.clj"]);
});

test("a tracked file is not ignored, as in git", () => {
  const { listed, write } = withUntracked(["dev/mine.clj"], { "dev/user.clj": MESSY });
  write(".gitignore", "dev");
  expect(listed(".")).toEqual(["dev/user.clj"]);
});

test("a repository inside another has its own rules", () => {
  const { listed, write, git } = withUntracked(["in/a.clj", "in/b.clj"], { ".gitignore": "a.clj" });
  git("init -q in");
  write("in/.git/info/exclude", "b.clj");
  expect(listed(".")).toEqual(["in/a.clj"]);
});

test("outside a repository, nothing from above the folder counts", () => {
  const { cljfmt } = project({ "../.gitignore": "*", "a.clj": MESSY });
  expect([cljfmt(["-l", "."]).stdout, cljfmt(["-l", "*.clj"]).stdout]).toEqual([
    "a.clj\n",
    "a.clj\n",
  ]);
});

test("without git, the .gitignore files still count", () => {
  const { cljfmt } = withUntracked(["s/a.clj", "s/b.clj"], { ".gitignore": "b.clj" });
  expect(cljfmt(["-l", "s"], { env: { PATH: "/nowhere" } }).stdout).toBe("s/a.clj\n");
});

test("a walk runs no program that the repository's config names", () => {
  const { listed, git, path } = withUntracked(["a.clj"], { "b.txt": "" });
  git(["config", "core.fsmonitor", "touch ran #"]);
  expect([listed("."), existsSync(path("ran"))]).toEqual([["a.clj"], false]);
});
