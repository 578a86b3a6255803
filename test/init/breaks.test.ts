import { expect, test } from "vitest";
import { project } from "../support/project";

const times = (count: number, form: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => form(at)).join("\n");
const below = (at: number) => `(defn f${at}\n  [x]\n  (inc x))\n`;
const beside = (at: number) => `(defn g${at} [x]\n  (inc x))\n`;

const configFor = (code: string, ...flags: string[]) =>
  project({ "a.clj": code }).cljfmt(["--init", "-d", "--style", "community", ...flags]).stdout;

test.each(["wrap", "reflow"])("under :%s, a habit becomes a rule, with its evidence", (layout) => {
  expect(configFor(times(20, below), "--layout", layout)).toMatch(
    /:break-after \{.*\n +defn 1\} ;; 20 of 20 uses/,
  );
});

test.each([
  ["under :keep", times(20, below), "keep"],
  ["from a handful of uses", times(5, below), "reflow"],
  ["where the team is of two minds", times(20, below) + times(20, beside), "reflow"],
  ["where the layout does that anyway", times(20, beside), "reflow"],
  ["if it would enlarge the first diff", times(20, below) + beside(0), "wrap"],
])("no rule is learned %s", (_, code, layout) => {
  expect(configFor(code, "--layout", layout)).toMatch(/^\{:style(?![^]*break-after)/);
});

test("a macro that is written as let is gets :layout-as", () => {
  const code = times(20, (at) => `(with-all [a (f ${at})\n           b (g a)]\n  b)\n`);
  expect(configFor(code, "--layout", "reflow")).toContain("with-all let} ;; 20 of 20 uses");
});
