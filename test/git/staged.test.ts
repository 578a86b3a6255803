import { chmodSync, existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { lines, MESSY, project, TIDY } from "../support/project";

function repository(files = {}) {
  const made = project(files);
  function git(args: string | string[], options = {}) {
    const result = made.spawn("git", typeof args === "string" ? args.split(" ") : args, options);
    expect(result.status, result.stderr).toBe(0);
    return result.stdout;
  }
  git("init -q");
  git("config user.name Test");
  git("config user.email test@example.invalid");
  git("add -A");
  return { ...made, git };
}

/** With a first commit, and then the hook. */
function hooked(files = {}) {
  const made = repository({ "a.clj": "(a)\n", "b.clj": "(b)\n", ...files });
  made.git("commit -qm first");
  expect(made.cljfmt(["--install-hook"]).status).toBe(0);
  return made;
}

describe("--staged", () => {
  test("reports on the index, not the work tree, before the first commit", () => {
    const { cljfmt, write, git } = repository({
      "a.clj": MESSY,
      "b.clj": TIDY,
      "c.txt": MESSY,
      "gen/d.clj": MESSY,
      ".cljfmt.edn": '{:exclude ["gen"]}',
    });
    write("a.clj", TIDY);
    write("b.clj", MESSY);
    expect(cljfmt(["--staged", "--check"])).toMatchObject({ status: 1, stdout: "a.clj\n" });
    expect(cljfmt(["--staged", "-d"]).stdout).toContain("+  b)");
    expect(git("show :a.clj")).toBe(MESSY);
  });

  test("-w updates the index and the work tree, from a subfolder, with any name", () => {
    const names = ["sub/a.clj", "-r f.clj", "$(touch x) 'é\"\n*.clj"];
    const { cljfmt, git, read, path } = repository(
      Object.fromEntries(names.map((name) => [name, MESSY])),
    );
    chmodSync(path("sub/a.clj"), 0o755);
    git("add -A");
    expect(cljfmt(["--staged", "-w"], { cwd: "sub" })).toMatchObject({ status: 0, stderr: "" });
    for (const name of names)
      expect([git(["show", `:0:${name}`]), read(name)]).toEqual([TIDY, TIDY]);
    expect([git("diff-files"), git("ls-files -s sub").slice(0, 6)]).toEqual(["", "100755"]);
  });

  test("unstaged edits are neither lost nor staged", () => {
    const { cljfmt, write, git, read } = repository({ "a.clj": MESSY });
    write("a.clj", `${MESSY}( more )\n`);
    expect(cljfmt(["--staged", "-w"])).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("a.clj: warning: partly staged"),
    });
    expect([git("show :a.clj"), read("a.clj")]).toEqual([TIDY, `${MESSY}( more )\n`]);
  });

  test("takes renamed files, and neither deleted ones, links nor those that aren't staged", () => {
    const { cljfmt, git, shell } = repository({
      "old.clj": MESSY,
      "gone.clj": "( a )",
      "same.clj": "( b )",
    });
    git("commit -qm first");
    shell("git mv old.clj new.clj; git rm -q gone.clj; ln -s '( x )' link.clj; git add link.clj");
    expect(cljfmt(["--staged"]).stdout).toBe("new.clj\n");
  });

  test("paths narrow it down", () => {
    expect(
      repository({ "a/1.clj": MESSY, "ab/2.clj": MESSY }).cljfmt(["--staged", "a"]).stdout,
    ).toBe("a/1.clj\n");
  });

  test("with core.autocrlf, the index and the work tree each keep their line ends", () => {
    const { cljfmt, git, write, read } = repository();
    git("config core.autocrlf true");
    write("a.clj", "(when a\r\nb)\r\n");
    git("add a.clj");
    expect(cljfmt(["--staged", "-w"]).stderr).toBe("");
    expect([git("show :a.clj"), read("a.clj"), git("diff")]).toEqual([
      TIDY,
      "(when a\r\n  b)\r\n",
      "",
    ]);
  });

  test("the number of git processes doesn't grow with the files", () => {
    const processesFor = (count: number) => {
      const { cljfmt, path } = repository(
        Object.fromEntries(Array.from({ length: count }, (_, at) => [`${at}.clj`, `( ${at} )`])),
      );
      cljfmt(["--staged", "-w"], { env: { GIT_TRACE: path("trace") } });
      return readFileSync(path("trace"), "utf8").match(/built-in: git/g).length;
    };
    expect(processesFor(40)).toBe(processesFor(1));
  });

  test("outside a repository it is an error", () => {
    expect(project().cljfmt(["--staged"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("not a git repository"),
    });
  });
});

describe("the hook", () => {
  test.each(["commit -qam second", "commit -qm second a.clj"])(
    "formats under git %s",
    (command) => {
      const { git, write, read } = hooked();
      write("a.clj", MESSY);
      git(command);
      expect([git("show HEAD:a.clj"), read("a.clj"), git("status --porcelain")]).toEqual([
        TIDY,
        TIDY,
        "",
      ]);
    },
  );

  test("under git commit FILE, other staged files stay as they are", () => {
    const { git, write } = hooked();
    write("a.clj", MESSY);
    write("b.clj", MESSY);
    git("add b.clj");
    git("commit -qm second a.clj");
    expect([git("show :b.clj"), git("status --porcelain")]).toEqual([MESSY, "M  b.clj\n"]);
  });

  test("works in a linked work tree", () => {
    const { git, write } = hooked();
    git("worktree add -q ../linked");
    write("../linked/sub/c.clj", MESSY);
    git("add c.clj", { cwd: "../linked/sub" });
    git("commit -qm second", { cwd: "../linked/sub" });
    expect([git("show linked:sub/c.clj"), git("status --porcelain", { cwd: "../linked" })]).toEqual(
      [TIDY, ""],
    );
  });

  test("stops a commit with a syntax error", () => {
    const { spawn, write, git } = hooked();
    write("a.clj", "(a");
    expect(spawn("git", ["commit", "-qam", "second"])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("a.clj:1:1"),
    });
    expect(lines(git("log --oneline"))).toHaveLength(1);
  });

  test("goes to core.hooksPath, and can be installed again", () => {
    const { git, cljfmt, path } = repository({ "sub/a.clj": MESSY });
    git("config core.hooksPath my-hooks");
    for (const cwd of ["sub", "."]) expect(cljfmt(["--install-hook"], { cwd }).status).toBe(0);
    git("commit -qm first");
    expect([existsSync(path("my-hooks/pre-commit")), git("show HEAD:sub/a.clj")]).toEqual([
      true,
      TIDY,
    ]);
  });

  test("never overwrites another hook, nor its own once that is edited", () => {
    const { cljfmt, write, read } = hooked();
    for (const hook of [`${read(".git/hooks/pre-commit")}make lint\n`, "#!/bin/sh\nmake lint\n"]) {
      write(".git/hooks/pre-commit", hook);
      expect(cljfmt(["--install-hook"])).toMatchObject({
        status: 2,
        stdout: "cljfmt --staged --write || exit $?\n",
      });
      expect(read(".git/hooks/pre-commit")).toBe(hook);
    }
  });
});
