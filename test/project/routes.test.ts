// Every front end asks one `Project`. This holds them to the same answer, on generated trees.
import fc from "fast-check";
import { expect, test } from "vitest";
import { connectIn } from "../support/editor";
import { lines } from "../support/project";
import { repository } from "../support/repository";

const FOLDERS = ["", "a/", "a/b/", "a/b/gen/", "gen/", "gen/c/"];
const FILES = FOLDERS.flatMap((folder) => [`${folder}x.clj`, `${folder}y.clj`]);
/** The result shows which config was used: each has the style's body indent for one head. */
const SOURCE = FOLDERS.map((_, at) => `(f${at} a\nb)\n`).join("");

const config = fc.record({
  exclude: fc.subarray(["gen", "**/gen", "b", "**/y.clj", "a/b/x.clj", "c/"], { maxLength: 2 }),
  include: fc.option(fc.constantFrom(["./"], ["a", "x.clj"], ["**/x.clj"]), {
    nil: undefined,
    freq: 2,
  }),
});
const tree = fc.record({
  configs: fc.tuple(config, ...FOLDERS.slice(1).map(() => fc.option(config, { freq: 2 }))),
  ignored: fc.subarray(["gen/", "y.clj", "/a/b/"], { maxLength: 1 }),
});

function filesOf({ configs, ignored }) {
  const edn = (globs) => (globs ? JSON.stringify(globs) : "nil");
  const written = configs.flatMap((it, at) => {
    const text = `{:indent-overrides ["f${at}" :list-body] :exclude ${edn(it?.exclude)} :include ${edn(it?.include)}}`;
    return it ? [[`${FOLDERS[at]}.cljfmt.edn`, text]] : [];
  });
  return Object.fromEntries([
    ...written,
    ...FILES.map((name) => [name, SOURCE]),
    [".gitignore", ignored.join("\n")],
  ]);
}

test.each(fc.sample(tree, { seed: 7, numRuns: 8 }))(
  "all routes agree on tree %#",
  async (shape) => {
    const made = repository(filesOf(shape));
    const { cljfmt, git, link, read } = made;
    link(".", "link");
    const listed = (...args) => lines(cljfmt(["-l", ...args]).stdout).sort();
    const named = listed(...FILES);
    const tracked = lines(git("ls-files"));
    const walked = named.filter((name) => tracked.includes(name));
    expect(listed(".")).toEqual(walked);
    expect(listed("**/*.clj")).toEqual(walked);
    expect(listed("--only-sources", ...FILES)).toEqual(walked);
    expect(listed("--staged")).toEqual(walked);
    expect(listed("--since", "HEAD")).toEqual(walked);
    expect(listed(...FILES.map((name) => `link/${name}`))).toEqual(
      named.map((name) => `link/${name}`),
    );
    expect(cljfmt(["--init", "-d"]).stderr).toContain(`Read ${walked.length} file`);

    const { open } = await connectIn(made);
    cljfmt(["-w", ...FILES]);
    for (const [at, name] of FILES.entries()) {
      const governing = FOLDERS.findLastIndex(
        (folder, index) => shape.configs[index] && name.startsWith(folder),
      );
      expect(read(name).includes(`(f${governing} a\n  b)`)).toBe(named.includes(name));
      const path = at % 3 === 0 ? `link/${name}` : name;
      expect(await (await open(path, SOURCE))()).toBe(read(name));
      expect(cljfmt(["--stdin-filepath", path], { input: SOURCE }).stdout).toBe(read(name));
      expect(cljfmt(["--explain", `${path}:2`]).stdout.includes("excluded")).toBe(
        !named.includes(name),
      );
    }
  },
);

test("an exclusion holds below a nested config, but not from inside it", () => {
  const { cljfmt } = repository({
    ".cljfmt.edn": '{:exclude ["vendor"]}',
    "vendor/lib/.cljfmt.edn": "{}",
    "vendor/lib/a.clj": SOURCE,
    "src/b.clj": "(b)",
  });
  expect(cljfmt(["-l", "-v", "vendor/lib/a.clj"])).toMatchObject({
    stdout: "",
    stderr: "vendor/lib/a.clj is left as it is: it is excluded by :exclude in .cljfmt.edn\n",
  });
  expect(cljfmt(["-l", "../vendor"], { cwd: "src" }).stdout).toBe("");
  expect(cljfmt(["-l", "."], { cwd: "vendor/lib" }).stdout).toBe("a.clj\n");
});
