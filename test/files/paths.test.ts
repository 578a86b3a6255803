import { resolve, win32 } from "node:path";
import { describe, expect, test } from "vitest";
import { literalGlob, matcherOf } from "../../src/files/glob";
import { Paths, paths } from "../../src/files/paths";
import { MESSY, project, TIDY } from "../support/project";
import { IS_POSIX } from "../support/system";

test.each(["bin/../src", "bin/../src/a.clj", "bin/../src/*.clj"])(
  "%s goes up from the link's target",
  (path) => {
    const { shell, read } = project({
      "app/src/a.clj": MESSY,
      "app/bin/x": "",
      "src/a.clj": MESSY,
    });
    expect(shell(`ln -s app/bin bin; cljfmt -lw '${path}'`).stdout).toBe("bin/../src/a.clj\n");
    expect([read("app/src/a.clj"), read("src/a.clj")]).toEqual([TIDY, MESSY]);
  },
);

test("so does the path of a config", () => {
  const { shell } = project({ "app/bin/x": "", "app/c.edn": "{:layout :reflow}", "c.edn": "{}" });
  expect(shell("ln -s app/bin bin; cljfmt -c bin/../c.edn", { input: MESSY }).stdout).toBe(
    "(when a b)\n",
  );
});

test.runIf(IS_POSIX).each([
  ["file:///a%20b/%C3%A9.clj", "/a b/é.clj"],
  ["FILE://localhost/a%zz.clj?query#part", "/a%zz.clj"],
  ["file:/a%2Fb.clj", "/a/b.clj"],
  ["file://host/a.clj", undefined],
  ["file:///a%00.clj", undefined],
  ["file:", undefined],
  ["jar:file:///a.jar!/a.clj", undefined],
])("the URI %s is %s", (uri, path) => expect(paths.ofUri(uri)).toBe(path));

describe("on Windows", () => {
  const windows = new Paths(win32, {
    native(path) {
      if (path.startsWith("R:")) throw Object.assign(new Error("RAM disk"), { code: "EISDIR" });
      return path.replace("link", "target");
    },
    portable: (path) => path.replace("link", "target").replace("R:", "r:"),
  });

  test("a drive letter is the same in either case", () => {
    expect(windows.absolute("c:/a/../b.clj")).toBe("C:\\b.clj");
    expect(windows.within("C:\\app", "c:\\app\\src\\a.clj")).toBe("src/a.clj");
  });

  test("a path on another drive, or further up, is not within", () => {
    expect([windows.within("C:\\a", "D:\\a\\b"), windows.within("C:\\a", "C:\\ab")]).toEqual([
      undefined,
      undefined,
    ]);
    expect(windows.within("C:\\a", "C:\\a\\..b")).toBe("..b");
  });

  test("backslashes in a glob are separators, as they aren't elsewhere", () => {
    expect(windows.withSlashes("src\\**\\*.clj")).toBe("src/**/*.clj");
    expect(paths.withSlashes("\\[a\\].clj")).toBe("\\[a\\].clj");
  });

  test("links are resolved on a volume that refuses the system's call", () => {
    expect([windows.real("c:\\link\\a"), windows.real("r:\\link\\a")]).toEqual([
      "C:\\target\\a",
      "R:\\target\\a",
    ]);
  });

  test.each([
    ["file:///c%3A/a%20b/c.clj", "C:\\a b\\c.clj"],
    ["file:///C:/c.clj", "C:\\c.clj"],
    ["file://server/share/c.clj", "\\\\server\\share\\c.clj"],
    ["file:///no-drive.clj", undefined],
  ])("the URI %s is %s", (uri, path) => expect(windows.ofUri(uri)).toBe(path));
});

test.each(["a[1]", "(b)", "{c,d}", "e*?", "!f", "g|h", "i+(j)", "k@(l)"])(
  "%s can be written as a glob",
  (name) => {
    const matches = matcherOf([literalGlob(name)], resolve("/p"));
    expect(
      [name, "a1", "b", "c", "exy", "f", "g", "ij", "kl"].filter((it) =>
        matches(resolve("/p", it)),
      ),
    ).toEqual([name]);
    expect(literalGlob(name)).not.toContain("\\");
  },
);
