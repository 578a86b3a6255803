import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { connect, connectIn } from "../support/editor";
import { MESSY, ROOT, TIDY } from "../support/project";
import { committed } from "../support/repository";
import { needs } from "../support/system";

test("a range of changed lines keeps to :since, and a selection of old code doesn't", async () => {
  const { open } = await connectIn(
    committed({ ".cljfmt.edn": '{:since "HEAD"}', "a.clj": "(do\n  (a   1)\n  (b   2))\n" }),
  );
  const request = await open("a.clj", "(do\n  (a   1)\n  (new   3)\n  (b   2))\n");
  const lines = (from, to) => ({
    range: { start: { line: from, character: 0 }, end: { line: to, character: 0 } },
  });
  expect(await request("rangeFormatting", lines(2, 3))).toBe(
    "(do\n  (a   1)\n  (new 3)\n  (b   2))\n",
  );
  expect(await request("rangeFormatting", lines(0, 4))).toBe("(do\n  (a 1)\n  (new 3)\n  (b 2))\n");
});

test.each([
  ["any kind", {}, undefined, 1],
  ["quick fixes", { only: ["quickfix"] }, undefined, 1],
  ["another kind", { only: ["source.fixAll"] }, undefined, 0],
  ["any kind, but takes no literals", {}, () => ({ capabilities: {} }), 0],
])("a client that asks for %s", async (_, context, params, count) => {
  const { open, actionsAt } = await connect({ ".cljfmt.edn": "{}" }, [], params);
  await open("a.clj", "(retry 3\n  (f))\n");
  expect(await actionsAt("a.clj", 1, context)).toHaveLength(count);
});

test("the manual's set-up for Helix keeps to :since and :exclude in a subfolder", async () => {
  const { HELIX } = process.env;
  needs("Helix, which HELIX names", HELIX !== undefined);
  const { write, read, path, env, withCommandOnPath } = committed({
    ".cljfmt.edn": '{:since "HEAD" :exclude ["src/gen"]}',
    "src/gen/.cljfmt.edn": "{}",
    "src/old.clj": MESSY,
  });
  const manual = readFileSync(join(ROOT, "docs/editors.md"), "utf8");
  write("../.config/helix/languages.toml", /## Helix[^]*?```toml\n([^]*?)```/.exec(manual)[1]);
  for (const name of ["src/gen/a.clj", "src/new one.clj"]) write(name, MESSY);
  const command = `stty rows 30 cols 100; ${HELIX} src/gen/a.clj src/old.clj 'src/new one.clj'`;
  const helix = spawn("script", ["-qec", command, "/dev/null"], {
    cwd: path("."),
    env: { ...env, ...withCommandOnPath() },
  });
  onTestFinished(() => void helix.kill());
  let screen = "";
  helix.stdout.on("data", (chunk) => (screen += chunk));
  const shows = (text) => expect.poll(() => screen, { timeout: 60_000 }).toContain(text);
  await shows("NOR");
  // It doesn't quit before the writes are done.
  helix.stdin.write(":w\rgn:w\rgn:w\r:qa\r");
  await once(helix, "exit");
  expect(["src/gen/a.clj", "src/old.clj", "src/new one.clj"].map(read)).toEqual([
    MESSY,
    MESSY,
    TIDY,
  ]);
});
