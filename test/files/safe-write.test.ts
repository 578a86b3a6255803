import { once } from "node:events";
import * as fs from "node:fs";
import { describe, expect, test } from "vitest";
import { replaceFile } from "../../src/files/safe-write";
import { COMMAND, EXECUTABLE, isInstalled, MESSY, project, TIDY } from "../support/project";

import { IS_POSIX, SYSTEM } from "../support/system";

const isRoot = process.getuid?.() === 0;

test.runIf(IS_POSIX)("mode and owner stay", () => {
  const { cljfmt, path } = project({ "a.clj": MESSY });
  fs.chmodSync(path("a.clj"), 0o751);
  if (isRoot) fs.chownSync(path("a.clj"), 1234, 2345);
  const { mode, uid, gid } = fs.statSync(path("a.clj"));
  cljfmt(["-w", "."]);
  expect(fs.statSync(path("a.clj"))).toMatchObject({ mode, uid, gid, size: TIDY.length });
});

test("a symbolic link stays a link, and its target is formatted", () => {
  const { cljfmt, link, path, read } = project({ "real/a.clj": MESSY });
  link("real/a.clj", "link.clj");
  cljfmt(["-w", "link.clj"]);
  expect([fs.readlinkSync(path("link.clj")), read("real/a.clj")]).toEqual(["real/a.clj", TIDY]);
});

test.each([MESSY, "(when    a\n        b)\n"])("hard links stay linked: %j", (content) => {
  const { cljfmt, path, read } = project({ "a.clj": content });
  fs.linkSync(path("a.clj"), path("b.clj"));
  expect(cljfmt(["-w", "-j2", "."]).status).toBe(0);
  expect([read("a.clj"), fs.statSync(path("b.clj")).ino]).toEqual([
    TIDY,
    fs.statSync(path("a.clj")).ino,
  ]);
});

test("a file that doesn't change isn't touched", () => {
  const { cljfmt, path } = project({ "a.clj": TIDY });
  const { ino, mtimeMs, ctimeMs } = fs.statSync(path("a.clj"));
  cljfmt(["-w", "."]);
  expect(fs.statSync(path("a.clj"))).toMatchObject({ ino, mtimeMs, ctimeMs });
});

test("a read-only file is an error", () => {
  const { cljfmt, path, read } = project({ "a.clj": MESSY });
  fs.chmodSync(path("a.clj"), 0o444);
  expect(cljfmt(["-w", "."])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("a.clj: the file is read-only"),
  });
  expect(read("a.clj")).toBe(MESSY);
});

describe.each([
  ["replacing", false],
  ["writing in place", true],
])("%s", (_, linked) => {
  const grows = "(when a\nb)\n".repeat(180);

  function withFile(content: string) {
    const made = project({ "src/a.clj": content });
    if (linked) fs.linkSync(made.path("src/a.clj"), made.path("other"));
    return made;
  }

  test("a file that changed since it was read is not overwritten", async () => {
    const { path, read } = withFile("(newer)");
    const rewrite = { before: Buffer.from(MESSY), after: Buffer.from(TIDY), encoding: "utf8" };
    await expect(replaceFile(path("src/a.clj"), rewrite)).rejects.toThrow("changed on disk");
    expect([read("src/a.clj"), fs.readdirSync(path("src"))]).toEqual(["(newer)", ["a.clj"]]);
  });

  test("a write that the system cuts short leaves the old file, and nothing else", () => {
    const { shell, path, read } = withFile(grows);
    expect(shell("ulimit -f 2; cljfmt -w src")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("left as it is"),
    });
    expect([read("src/a.clj"), fs.readdirSync(path("src"))]).toEqual([grows, ["a.clj"]]);
  });

  test.skipIf(EXECUTABLE).each(["writeSync", "fsync", "fsyncSync", "ftruncateSync", "renameSync"])(
    "a kill just before %s leaves the program whole",
    (call) => {
      const { cljfmt, write, read } = withFile("(when    a\n        b)\n");
      write("kill.js", `require("fs").${call} = () => process.kill(process.pid, "SIGKILL");`);
      cljfmt(["-w", "src"], { env: { NODE_OPTIONS: "--require ./kill.js" } });
      expect(read("src/a.clj").replace(/\s+/g, " ")).toBe("(when a b) ");
      expect(cljfmt(["src"]).stdout.trim()).toBe(TIDY.trim());
    },
  );
});

test.runIf(IS_POSIX).each(["SIGINT", "SIGTERM"])(
  "%s ends the run with every file whole and no copy left",
  async (signal) => {
    const names = Array.from({ length: 3000 }, (_, at) => `${at}.clj`);
    const { path, read, start } = project(
      Object.fromEntries(names.map((name) => [name, MESSY.repeat(50)])),
    );
    const child = start(["fix", "."]);
    child.stderr.once("data", () => child.kill(signal));
    expect(await once(child, "close")).toEqual([null, signal]);
    expect(fs.readdirSync(path(".")).sort()).toEqual(names.sort());
    expect(new Set(names.map(read))).toEqual(new Set([TIDY.repeat(50), MESSY.repeat(50)]));
  },
);

describe.runIf(SYSTEM === "linux" && isInstalled("strace"))(
  "when a system call is tampered with",
  () => {
    function rewriteWith(injection: string) {
      const made = project({ "a.clj": MESSY });
      fs.chmodSync(made.path("a.clj"), 0o644);
      if (isRoot) fs.chownSync(made.path("a.clj"), 1234, 2345);
      const args = [
        "-f",
        "-o",
        "/dev/null",
        "-e",
        `inject=${injection}`,
        ...COMMAND,
        "-w",
        "a.clj",
      ];
      const { status } = made.spawn("strace", args);
      return { status, content: made.read("a.clj"), names: fs.readdirSync(made.path(".")) };
    }

    test.each([
      "fchown:error=ENOSYS",
      "fchown:error=EOPNOTSUPP",
      "fchmod:error=EOPNOTSUPP",
      "fsync:error=EINVAL",
    ])("the file is written in spite of %s", (injection) =>
      expect(rewriteWith(injection)).toEqual({ status: 0, content: TIDY, names: ["a.clj"] }),
    );

    test("a flush that fails leaves the old file", () => {
      expect(rewriteWith("fsync:error=EIO")).toEqual({
        status: 2,
        content: MESSY,
        names: ["a.clj"],
      });
    });

    test("an interrupt during the last write ends the process by that signal", () => {
      expect(rewriteWith("fsync:signal=SIGINT")).toEqual({
        status: null,
        content: expect.toBeOneOf([MESSY, TIDY]),
        names: ["a.clj"],
      });
    });
  },
);

test("-w works under a low limit of open files", () => {
  const names = Array.from({ length: 300 }, (_, at) => `${at}.clj`);
  const { shell } = project(Object.fromEntries(names.map((name) => [name, MESSY])));
  expect(shell("ulimit -n 48; cljfmt -w . && cljfmt --check .")).toMatchObject({
    status: 0,
    stderr: "",
  });
});
