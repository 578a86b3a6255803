import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { lines, MESSY, project, TIDY } from "../support/project";
import { SYSTEM } from "../support/system";

function withFiles(names: string[], others = {}) {
  const made = project({ ...Object.fromEntries(names.map((name) => [name, MESSY])), ...others });
  return {
    ...made,
    listed: (args: string[], options = {}) => lines(made.cljfmt(["-l", ...args], options).stdout),
  };
}

test("a walk takes Clojure files, and skips hidden ones, node_modules and links", () => {
  const taken = ["a.bb", "a.clj", "a.cljc", "a.cljs", "sub/a.edn"];
  const { listed, link } = withFiles([
    ...taken,
    "a.cljd",
    ".a.clj",
    ".hidden/a.clj",
    "node_modules/a.clj",
  ]);
  link(".a.clj", "link.clj");
  link(".hidden", "linked");
  expect(listed(["."])).toEqual(taken);
  expect(listed(["a.cljd", ".hidden", "link.clj"])).toEqual([
    ".hidden/a.clj",
    "a.cljd",
    "link.clj",
  ]);
});

test(".gitignore files count, nested ones and those above included", () => {
  const { listed } = withFiles(
    [
      "app/a.clj",
      "app/gen.clj",
      "app/out/a.clj",
      "app/sub/gen.clj",
      "app/sub/x.clj",
      "app/sub/out/a.clj",
    ],
    {
      ".git/HEAD": "",
      ".gitignore": "gen.clj\r\nout/\r\n",
      "app/sub/.gitignore": "\ufeff!gen.clj\n/x.clj\n!out/\n",
    },
  );
  expect(listed(["."], { cwd: "app" })).toEqual(["a.clj", "sub/gen.clj", "sub/out/a.clj"]);
  expect(listed(["app/out", "app/gen.clj"])).toEqual(["app/gen.clj", "app/out/a.clj"]);
});

test("a .gitignore outside the repository doesn't count", () => {
  const { listed } = withFiles(["repo/a.clj"], { ".gitignore": "*.clj", "repo/.git/HEAD": "" });
  expect([listed(["."]), listed(["repo"])]).toEqual([["repo/a.clj"], ["repo/a.clj"]]);
});

test(":exclude is relative to the config, and holds for files named outright", () => {
  const { listed } = withFiles(["src/a.clj", "src/gen/b.clj", "src/c_pb.clj"], {
    ".cljfmt.edn": '{:exclude ["src/gen/" "**/*_pb.clj"]}',
  });
  expect(listed(["."])).toEqual(["src/a.clj"]);
  expect(listed(["gen/b.clj", "c_pb.clj", "a.clj"], { cwd: "src" })).toEqual(["a.clj"]);
});

test("a plain path in :exclude covers one file or folder, and none that is only spelled like it", () => {
  const kept = ["a-b.clj", "a.b.cljs", "out2/c.clj", "src/out/d.clj"];
  const { listed } = withFiles([...kept, "a.b.clj", "out/e/f.clj"], {
    ".cljfmt.edn": '{:exclude ["out" "a.b.clj"]}',
  });
  expect(listed(["."])).toEqual(kept);
});

test(":extensions replaces the default ones", () => {
  expect(
    withFiles(["a.clj", "a.cljd"], { ".cljfmt": '{:extensions [".cljd"]}' }).listed(["."]),
  ).toEqual(["a.cljd"]);
});

test("a path is a glob only if it doesn't exist", () => {
  const { listed } = withFiles(
    ["[id].clj", "i.clj", "s/a.clj", "s/a.boot", "s/out/b.clj", "node_modules/c.clj"],
    { ".gitignore": "out", ".git/HEAD": "" },
  );
  expect(listed(["[id].clj"])).toEqual(["[id].clj"]);
  expect(listed(["**/?.clj"])).toEqual(["i.clj", "s/a.clj"]);
  expect(listed(["s/*"])).toEqual(["s/a.clj"]);
  expect(listed(["s/out/*.clj", "s/*.boot"])).toEqual(["s/a.boot", "s/out/b.clj"]);
});

test("no match is an error, and the other paths are done", () => {
  expect(withFiles(["a.clj"]).cljfmt(["-l", "*.cljs", "none.clj", "a.clj"])).toMatchObject({
    status: 2,
    stdout: "a.clj\n",
    stderr: "*.cljs: no file matches this pattern\nnone.clj: no such file or directory\n",
  });
});

test("a file named twice is handled once", () => {
  const { cljfmt, link, path } = withFiles(["s/a.clj"]);
  link("s/a.clj", "link.clj");
  expect(cljfmt(["s/a.clj", "./s/a.clj", "s", "link.clj", path("s/a.clj")]).stdout).toBe(TIDY);
});

test.runIf(SYSTEM === "linux")("a name that isn't UTF-8 is found, listed and written", () => {
  const { cljfmt, path } = project();
  const name = Buffer.from("d\xe9j\xe0/caf\xe9.clj", "latin1");
  const file = Buffer.concat([Buffer.from(`${path(".")}/`), name]);
  mkdirSync(file.subarray(0, file.lastIndexOf("/")));
  writeFileSync(file, MESSY);
  expect(cljfmt(["-lw", "."]).bytes).toEqual(Buffer.concat([name, Buffer.from("\n")]));
  expect(readFileSync(file, "utf8")).toBe(TIDY);
});

test(":include narrows a walk and named files alike, and --exclude adds to :exclude", () => {
  const names = ["src/a.clj", "src/b.clj", "src/c.clj", "dev/d.clj"];
  const { cljfmt } = project({
    ".cljfmt.edn": '{:include ["src"] :exclude ["**/b.clj"]}',
    ...Object.fromEntries(names.map((name) => [name, MESSY])),
  });
  const args = ["-l", "--exclude", "c.*", ".", "../dev"];
  expect(cljfmt([...args, "../dev/d.clj"], { cwd: "src" }).stdout).toBe("a.clj\n");
});
