import { describe, expect, test } from "vitest";
import { editsBetween } from "../../../src/core/editing/edits";
import { indentationAt } from "../../../src/core/editing/new-line";
import { Formatter } from "../../../src/core/format";

describe("a range", () => {
  const formatter = new Formatter({ indentOverrides: { "db.core/tx": "list-body" } });
  const source = "(ns a (:require z [db.core :as db]))\n\n\n\n  (db/tx c\nx)   ; why\n( f )";

  test("changes only the forms that touch it, with the file's aliases", () => {
    expect(formatter.format(source, { lines: [{ first: 6, last: 6 }] })).toBe(
      source.replace("  (db/tx c\nx)", "(db/tx c\n  x)"),
    );
  });

  test.each([
    [2, 4],
    [8, 99],
  ])("of no form changes nothing: %i to %i", (first, last) => {
    expect(formatter.format(source, { lines: [{ first, last }] })).toBe(source);
  });
});

describe("edits", () => {
  const editsFor = (source: string) =>
    editsBetween(source, new Formatter({}).format(source)).map(({ start, end, text }) => [
      source.slice(start, end),
      text,
    ]);

  test("touch only whitespace where the tokens stay", () => {
    expect(editsFor('(defn f\n"a\nb"\n    [x,y] )')).toEqual([
      ["", "  "],
      ["", "  "],
      ["  ", ""],
      [",", " "],
      [" ", ""],
    ]);
  });

  test("stay small after an ns whose tokens change", () => {
    expect(editsFor("(ns a (:require z))\n(f\nb)").at(-1)).toEqual(["", "  "]);
  });

  test("never part a CR from its LF", () => {
    expect(editsFor("(a)\r\n\r\n\r\n(b\nc)")).toEqual([
      ["\r\n", ""],
      ["\n", "\r\n  "],
    ]);
  });
});

test.each([
  ["goclj", "(defn f [x]\n|", 2],
  ["goclj", "(frob a\n|", 6],
  ["goclj", "   (frob a\n|)", 9],
  ["goclj", "(let [a\n|", 8],
  ["goclj", "(let [a 1 ; why\n|])", 6],
  ["goclj", "(f 合計 {:a 1\n|", 9],
  ["goclj", "(-> m (assoc :a 1\n|", 13],
  ["goclj", "(a)\n|", 0],
  ["goclj", '(f "text\n|', undefined],
  ["goclj", "#_:cljfmt/ignore (f a\n|", undefined],
  ["community", "(frob\n|", 1],
  ["community", "(reify P (m [_]\n|", 11],
])("in the %s style, the new line in %j gets %s", (style, text, column) => {
  expect(indentationAt(new Formatter({ style }), text.replace("|", ""), text.indexOf("|"))).toBe(
    column,
  );
});
