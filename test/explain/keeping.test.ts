import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { format } from "../../src";
import { interpret } from "../../src/config/problems";
import { explain } from "../../src/explain/explain";
import { ROOT } from "../support/project";

const codeOf = (lines: string[]) => lines.join("").replace(/[\s,]/g, "");

// EXPLAIN_SAMPLE names another folder of source to try.
const sample = process.env.EXPLAIN_SAMPLE ?? join(ROOT, "testdata");

test.each(["goclj", "community"])(
  "in the %s style, each entry keeps its line",
  { timeout: 600_000 },
  (style) => {
    const files = readdirSync(sample, { recursive: true }).filter((name) =>
      /(?<!^errors.*)\.clj$/.test(name),
    );
    const { config } = interpret("", `{:style :${style}}`);
    let offered = 0;
    for (const name of files) {
      const source = readFileSync(join(sample, name), "utf8");
      const formatted = new Set(format(source, config.options).split("\n"));
      const lines = source.split("\n");
      for (const [at, line] of lines.entries()) {
        if (formatted.has(line)) continue;
        const said = explain({ path: name, source, config }, at + 1).join("\n");
        const entry = /add to the config: (.*)/.exec(said)?.[1];
        if (entry === undefined) continue;
        const kept = format(
          source,
          interpret("", `{:style :${style} ${entry}}`).config.options,
        ).split("\n");
        // Where no token is rewritten, the line is the one that has the same code above it.
        if (codeOf(kept) !== codeOf(lines)) continue;
        offered++;
        let above = codeOf(lines.slice(0, at)).length;
        const found = kept.find((it) => (above -= codeOf([it]).length) < 0);
        expect(/^\s*./.exec(found)[0], `${name}:${at + 1}: ${entry}`).toBe(/^\s*./.exec(line)[0]);
      }
    }
    console.info(`${offered} entries were tried`);
    expect(offered).toBeGreaterThan(20);
  },
);
