// Holds the scanner against Clojure's own reader. PROPERTY_SCALE and PROPERTY_SEED apply.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { format, FormatError, parse } from "../../../src";
import { askClojure } from "../../support/clojure";
import { isInstalled } from "../../support/project";

const PIECES = [
  ..."( ) [ ] { } ( ) ' ` ~ @ ^ # % & : / . + - \\ \" ; ! ? _ = < , 1 2 a b N é".split(" "),
  ...'#( #{ #_ #\' #^ #? #?@ #: #:: ## #! #" ~@ %1 %& :a :clj Inf \\a "s" #a a# () {} []'.split(
    " ",
  ),
  ...[" ", " ", " ", "\n", "\t", "\u00a0", "\u2003"],
];
const soup = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 7 })
  // Each further syntax quote multiplies the size of what Clojure reads.
  .filter((pieces) => pieces.filter((piece) => piece === "`").length <= 2);
const texts = fc.sample(
  fc
    .tuple(
      soup,
      fc.constantFrom("_", "_", "[_]", "#(f _)", "#?_(:a 1)", "#:a_{}", "##_Inf", "#_a 1"),
    )
    .map(([pieces, frame]) => frame.replace("_", () => pieces.join(""))),
  {
    seed: Number(process.env.PROPERTY_SEED ?? 1),
    numRuns: 20_000 * Number(process.env.PROPERTY_SCALE ?? 1),
  },
);

function readByClojure(all: string[]) {
  const results = askClojure(
    "test/core/syntax/clojure-reader.clj",
    all.map((text) => Buffer.from(text).toString("base64")),
  );
  const decoded = (text) => text && String(Buffer.from(text, "base64"));
  return results.map(({ ends, forms, error }) => ({
    ends,
    // Generated names have a new number each time.
    forms: decoded(forms)?.replace(/__\d+/g, ""),
    error: decoded(error),
  }));
}

function treeOf(text: string) {
  try {
    return parse(text);
  } catch (error) {
    if (error instanceof FormatError) return undefined;
    throw error;
  }
}

/** Errors of structure. The others are about values, which cljfmt leaves to the compiler. */
const BROKEN = /^(?:EOF while|Unmatched delimiter|Unreadable form|read-cond body must)/;

/**
 * After `#`, `##`, `#:` and `%`, Clojure reads any form, past comments and discards too, and only
 * then asks for a name or a number. cljfmt wants the name at once, as people write it.
 */
const NAME_AS_A_FORM = /#[\s,;`~]|#(?:#|::?)[#'^;`~,\s]|%[#']/;

describe.runIf(isInstalled("clojure"))("on token soups", () => {
  let known;
  const verdicts = () =>
    (known ??= readByClojure(texts).map((theirs, at) => ({
      text: texts[at],
      ours: treeOf(texts[at]),
      ...theirs,
    })));
  const valid = () => verdicts().filter(({ ours, ends }) => ours && ends);

  test("both say whether the text is valid", () => {
    const disputed = verdicts().filter(
      ({ text, ours, error }) =>
        !NAME_AS_A_FORM.test(text) && (ours ? BROKEN.test(error ?? "") : error === undefined),
    );
    expect(disputed.slice(0, 20).map(({ text, error }) => [text, error])).toEqual([]);
  });

  test("both end the forms at the same places", () => {
    const endsOf = ({ children }) =>
      children.filter(({ type }) => type !== "comment" && type !== "discard").map(({ end }) => end);
    const disputed = valid().filter(({ ours, ends }) => String(endsOf(ours)) !== String(ends));
    expect(valid().length).toBeGreaterThan(texts.length / 10);
    expect(disputed.slice(0, 20).map(({ text, ends }) => [text, ends])).toEqual([]);
  });

  test.each(["goclj", "community"])("Clojure reads the same after the %s style", (style) => {
    const before = valid();
    const after = readByClojure(before.map(({ text }) => format(text, { style })));
    const changed = before.filter(({ forms }, at) => forms !== after[at].forms);
    expect(changed.slice(0, 20).map(({ text }) => text)).toEqual([]);
  });
});
