// Each testdata/GROUP/NAME.in.clj is a case. It must give NAME.out.clj, or NAME.errors.txt, under
// NAME.config.edn, or else the group's .cljfmt.edn, or else the defaults.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { painter, renderDiagnostic } from "../src/cli/render";
import { Resolver } from "../src/config/resolver";
import { runTask } from "../src/jobs/task";
import { ROOT } from "./support/project";

const TESTDATA = join(ROOT, "testdata");

function optionsFor(folder: string, name: string) {
  const configPath = [`${name}.config.edn`, ".cljfmt.edn"]
    .map((file) => join(folder, file))
    .find(existsSync);
  return configPath
    ? new Resolver({ flags: [], configPath }, expect.unreachable).configIn(folder).options
    : {};
}

function run(content: Buffer, options) {
  const { rewrite, errors = [] } = runTask(
    { path: "<stdin>", options, content },
    { wants: "content" },
  );
  return rewrite
    ? String(rewrite.after)
    : errors.map((error) => renderDiagnostic(error, "error", painter(false))).join("");
}

describe.each(readdirSync(TESTDATA))("%s", (group) => {
  const folder = join(TESTDATA, group);
  const names = readdirSync(folder).flatMap((file) => /^(.*)\.in\.clj$/.exec(file)?.[1] ?? []);

  test.each(names)("%s", (name) => {
    const file = (suffix: string) => join(folder, `${name}.${suffix}`);
    const options = optionsFor(folder, name);
    const succeeds = existsSync(file("out.clj"));
    const expected = readFileSync(file(succeeds ? "out.clj" : "errors.txt"));
    expect(run(readFileSync(file("in.clj")), options)).toBe(String(expected));
    if (succeeds) expect(run(expected, options)).toBe(String(expected));
  });
});
