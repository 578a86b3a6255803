import { describe, expect, test } from "vitest";
import { format } from "../../../src";

const text = `"${"x".repeat(90)}"`;
const nested = (depth: number, wrap: (inner: string) => string) =>
  depth === 0 ? text : wrap(nested(depth - 1, wrap));

describe.each([
  { style: "goclj", layout: "reflow" },
  { style: "community", layout: "reflow" },
  { style: "community", layout: "wrap" },
])("under %j", (options) => {
  test.each([
    ["maps", (inner) => `{:first-key ${text} :nested-value ${inner} :last ${text}}`],
    ["vectors", (inner) => `[${text} ${text} ${inner} ${text}]`],
    ["calls", (inner) => `(combine ${text} ${inner} ${text})`],
  ])("a line of deep %s that must overflow holds one item or pair", (_, wrap) => {
    for (const depth of [3, 30, 150]) {
      const lines = format(nested(depth, wrap), options).split("\n");
      expect(lines.filter((line) => line.split(text).length > 2)).toEqual([]);
    }
  });
});
