// The verifier shares our own idea of Clojure, so here the real Clojure judges: it must load the same
// from an `ns` form, and read the same from EDN, after formatting. PROPERTY_SCALE and PROPERTY_SEED
// apply. JUDGED_LIBRARY names the `dist/index.js` of another build to judge instead.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as ours from "../../../src";
import { askClojure } from "../../support/clojure";
import { isInstalled } from "../../support/project";

const { format } = process.env.JUDGED_LIBRARY ? await import(process.env.JUDGED_LIBRARY) : ours;

const sample = (arbitrary: fc.Arbitrary<string>, count: number) =>
  fc.sample(arbitrary, {
    seed: Number(process.env.PROPERTY_SEED ?? 1),
    numRuns: count * Number(process.env.PROPERTY_SCALE ?? 1),
  });
const gap = fc.constantFrom(" ", " ", "\n", "\n\n  ", ", ", " ; c\n");
const spaced = (item: fc.Arbitrary<string>, minLength: number, maxLength: number) =>
  fc.array(fc.tuple(gap, item), { minLength, maxLength }).map((all) => all.flat().join(""));
/** Puts what `item` gives in the place of the `…` of one of the frames. */
const framed = (item: fc.Arbitrary<string>, ...frames: string[]) =>
  fc.tuple(fc.constantFrom(...frames), item).map(([frame, it]) => frame.replace("…", () => it));

// A lib named `fx…` never has options, and so is there for its effects. One named `lib…` always has.
const letter = fc.constantFrom(..."abcdefgh");
const forms = (...patterns: string[]) =>
  fc.tuple(fc.constantFrom(...patterns), letter).map(([form, it]) => form.replaceAll("$", it));
const libspec = forms(
  ...["[lib.$ :as $]", "[lib.$ :as $]", "[lib.$ :refer (lib.$-g lib.$-f)]", "[lib.$ :refer :all]"],
  ...["(lib [$ :as $])", "[lib ($ :as $)]", "^:m [lib.$ :as $]", "[lib.$ #_x :as $]"],
  ...["fx.$", "[fx.$]", "(fx $)", "[fx [$] z]", "[fx.$ #_#_:as $]", "^:m fx.$"],
  ...["(fx.$)", "(fx #_$)", "(fx #?(:cljs $))", "(fx #?(:clj $))", "(fx #_#?(:cljs z) $)"],
);
const entry = fc.oneof(
  { weight: 3, arbitrary: libspec },
  { weight: 1, arbitrary: framed(libspec, "#_…", "#?(:clj …)", "#?(:cljs …)", "#_#?(:cljs z) …") },
  { weight: 1, arbitrary: framed(libspec, "#?@(:clj […])", "#_:clj-kondo/ignore …", "…") },
);
const imported = fc.constantFrom(
  "java.io.File",
  "[java.util Set Map]",
  "(java.net #_URL)",
  "#_a.B",
);
const used = forms("lib.$", "[lib.$ :only [lib.$-f]]", "[lib.$ :exclude [lib.$-g]]", "(lib.$)");
const clause = fc.oneof(
  { weight: 4, arbitrary: framed(spaced(entry, 1, 4), "(:require…)", "(:require…)") },
  { weight: 1, arbitrary: framed(spaced(entry, 1, 2), "#?(:clj (:require…))", "^:m (:require…)") },
  { weight: 1, arbitrary: framed(spaced(used, 1, 2), "(:use…)") },
  { weight: 1, arbitrary: framed(spaced(imported, 1, 3), "(:import…)") },
);
const nsForm = framed(spaced(clause, 1, 3), "(ns me…)\n");

const { value } = fc.letrec<{ value: string }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...`a z :k :b 1 "s" ' 'a '(a) a' \\a ##Inf #^:m[] #t{} #:n{:k,1}`.split(" ")),
    fc.constantFrom('(def a "x\ny " 1)', "(ns a (:require z (a b)) (:import a.B))", "' a"),
    framed(spaced(tie("value"), 0, 4), "[…]", "(…)", "(if…)", "{…}", "{:z 1 :y 2…}", "#_[…] 1"),
  ),
}));

function loadedByClojure(kind: "ns" | "edn", texts: string[]) {
  const distinct = [...new Set(texts)];
  const results = askClojure(
    "test/core/properties/loads.clj",
    distinct.map((text) => `${kind} ${Buffer.from(text).toString("base64")}`),
  );
  return new Map(distinct.map((text, at) => [text, results[at]]));
}

/** A refusal counts as a change, since an empty text means something else than any of ours. */
function formatted(text: string, options) {
  try {
    return format(text, options);
  } catch {
    return "";
  }
}

/** Gives the first of the sound texts that mean something else once they are formatted. */
function changedBy(kind: "ns" | "edn", texts: string[], settings, meaningOf) {
  const pairs = texts.flatMap((text) => settings.map((it) => [text, formatted(text, it)]));
  const results = loadedByClojure(kind, pairs.flat());
  const sound = pairs.filter(([before]) => !results.get(before).error);
  expect(sound.length).toBeGreaterThan(pairs.length / 2);
  const meaning = (text: string) => JSON.stringify(meaningOf(results.get(text)));
  const changed = sound.filter(([before, after]) => meaning(before) !== meaning(after));
  return { count: changed.length, first: changed.slice(0, 5) };
}

/** Libs with options may trade places, but only between the same two libs that have none. */
function loading({ loaded = [], names, error }) {
  const runs = loaded.join(" ").split(/(fx\S*)/);
  return { order: runs.map((run) => run.trim().split(" ").sort()), names, error };
}

const REWRITES = { "use-to-require": true, "sort-referred-names": true, "sort-map-keys": true };
const NONE = { count: 0, first: [] };

describe.runIf(isInstalled("clojure"))("to Clojure", { timeout: 600_000 }, () => {
  test("a formatted ns form loads and names the same", () => {
    const settings = [{}, { transforms: REWRITES, layout: "reflow" }];
    expect(changedBy("ns", sample(nsForm, 150), settings, loading)).toEqual(NONE);
  });

  test("formatted EDN holds the same values", () => {
    const settings = [{}, { style: "community" }, { transforms: REWRITES, layout: "reflow" }];
    const inEdn = settings.map((options) => ({ ...options, edn: true }));
    expect(changedBy("edn", sample(spaced(value, 1, 3), 1000), inEdn, (it) => it)).toEqual(NONE);
  });
});
