import fc from "fast-check";
import { COMMUNITY_SWITCH_NAMES } from "../../../src/core/options";
import { TRANSFORM_NAMES } from "../../../src/core/transforms/table";

const words = (text: string) => fc.constantFrom(...text.split(" "));
const weighted = (...pairs: [number, fc.Arbitrary<string>][]) =>
  fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const sequence = (...parts: (string | fc.Arbitrary<string>)[]) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((texts) => texts.join(""));
const several = (part: fc.Arbitrary<string>, maxLength: number) =>
  fc.array(part, { maxLength }).map((texts) => texts.join(""));
const maybe = (part: fc.Arbitrary<string>) => several(part, 1);

const whitespace = weighted(
  [14, fc.constant(" ")],
  [7, fc.constant("\n")],
  [5, fc.constantFrom("  ", "\n   ", "\n\n", "\n\n\n ", " \n", ", ", ",", ",\n", "\n, ", " , ")],
  [1, fc.constantFrom("\t", "\f", "\r\n", "\r", "\u2003", "\n \n\t\n")],
);

const comment = fc.constantFrom(
  "; beside\n                   ; and a second line of it, with many more words\n",
  "; c\n",
  ";; note  \n",
  ";;; (code)\n",
  ";; => 1\n",
  "#! bang\n",
  ";; cljfmt: off\n",
  ";; cljfmt: on\n",
  ";; A long remark that goes on and on, well past any width\n",
  ";; and goes on below it, in a second line of plain words.\n",
);

const atom = weighted(
  [6, words("a b c x x.y a/f b/g nil & % größe 合計 a-rather-long-symbol-name")],
  [4, words(":k :as :let :else :>> ::a/k :a-long-keyword")],
  [2, words("1 -2.5 ##Inf \\a \\( \\; \\space")],
  [2, fc.constantFrom('"s"', '"; (not code"', '#"\\d+"', '"one\ntwo"', '"a\r\n  b \\\\ \n"')],
);

const head = words(
  "f f g if if if-let let for letfn cond condp case assoc -> cond-> fn defn def defmethod " +
    "deftype reify do when try with-x comment are :k",
);

export const { form, gap } = fc.letrec<{ form: string; gap: string }>((tie) => {
  const [form, gap] = [tie("form"), tie("gap")];
  const items = sequence(maybe(gap), several(sequence(form, gap), 4), maybe(form), maybe(gap));
  const call = sequence("(", head, several(sequence(gap, form), 5), maybe(gap), ")");
  // The space keeps `~` off `@`, and each prefix off a token that would swallow it.
  const prefixed = (prefix: fc.Arbitrary<string>) => sequence(prefix, gap, form);
  return {
    form: fc.oneof(
      { maxDepth: 5, depthSize: "medium", depthIdentifier: "forms" },
      { weight: 10, arbitrary: atom },
      { weight: 6, arbitrary: call },
      { weight: 2, arbitrary: sequence("[", items, "]") },
      { weight: 2, arbitrary: sequence(words("{ { #{ #:n{"), items, "}") },
      {
        weight: 2,
        arbitrary: sequence("{", several(sequence(words(":z :k :a 1"), gap, atom, gap), 4), "}"),
      },
      { weight: 1, arbitrary: sequence(words("( #( #?( #?@("), items, ")") },
      { weight: 1, arbitrary: prefixed(words("' ` ~ ~@ @ #' #js")) },
      { weight: 1, arbitrary: sequence(words("' ` @"), form) },
      { weight: 1, arbitrary: prefixed(sequence(words("^ ^ #^"), form)) },
    ),
    gap: fc.oneof(
      { maxDepth: 5, depthIdentifier: "forms" },
      { weight: 30, arbitrary: whitespace },
      { weight: 8, arbitrary: sequence(whitespace, comment, maybe(whitespace)) },
      { weight: 1, arbitrary: sequence(whitespace, "#_", maybe(whitespace), form, whitespace) },
      {
        weight: 1,
        arbitrary: sequence(
          whitespace,
          fc.constantFrom("#_#_a b", "#_=>", "#_:cljfmt/ignore"),
          whitespace,
        ),
      },
    ),
  };
});

const lib = words("a b c.d my-lib");
const names = sequence(words("[ [ ("), several(sequence(words("x c y"), gap), 3)).map((text) =>
  text.startsWith("[") ? `${text}]` : `${text})`,
);
const option = fc.oneof(
  sequence(gap, ":as ", words("a b z")),
  sequence(gap, words(":refer :only :exclude :refer-macros"), gap, names),
  fc.constant(" :refer :all"),
);
const entry = weighted(
  [3, lib],
  [8, sequence("[", lib, several(option, 2), "]")],
  [1, sequence("(", lib, several(option, 2), ")")],
  [2, fc.constantFrom("java.io.File", "(my_lib T)", "[p (q :as b) r]", '["s" :as s]', ":reload")],
  [1, fc.constantFrom("^:m a", "^:m [b]", "#?(:clj [c])", "[]", "a.1", "#_:clj-kondo/ignore [c]")],
);
const clauseItems = sequence(
  words(
    ":require :require :require :use :import :require-macros require :gen-class :refer-clojure",
  ),
  several(sequence(gap, entry), 4),
  maybe(gap),
);
const clause = weighted(
  [6, sequence("(", clauseItems, ")")],
  [1, sequence("[", clauseItems, "]")],
  [1, sequence("^:m (", clauseItems, ")")],
);
const docstring = fc.constantFrom('"Doc."', '"One\ntwo  \n\n      three\n "', '"a\n\\\\ \n b\\ "');
const ns = sequence(
  "(ns me",
  maybe(sequence(gap, docstring)),
  several(sequence(gap, clause), 3),
  maybe(gap),
  ")",
);

const definition = sequence(
  words("(defn (defn (def (defmethod"),
  " f",
  maybe(sequence(gap, docstring)),
  gap,
  words("[x] [x] :k"),
  several(sequence(gap, form), 3),
  ")",
);

/** Source that reads, with comments, discards, metadata and odd whitespace in every position. */
export const clojure = sequence(
  weighted([9, fc.constant("")], [1, fc.constant("\ufeff")]),
  maybe(gap),
  maybe(sequence(ns, gap)),
  several(sequence(weighted([3, form], [1, definition]), gap), 3),
  maybe(weighted([4, form], [1, fc.constant("; end  ")])),
);

/** Mostly broken. */
export const anyText = fc.oneof(
  fc.string({ unit: "binary" }),
  several(fc.constantFrom(..."()[]{}\"\\#'`~@^_:;?=!, \n\ra1\0"), 30),
  fc.tuple(clojure, fc.nat(), fc.nat(3)).map(([text, at, count]) => {
    const cut = at % (text.length + 1);
    return text.slice(0, cut) + text.slice(cut + count);
  }),
);

const switches = (names: readonly string[]) =>
  fc.record(Object.fromEntries(names.map((name) => [name, fc.boolean()])), { requiredKeys: [] });

export const gocljOptions = fc.record({
  transforms: switches(TRANSFORM_NAMES),
  asWritten: fc.constantFrom([], ["f", ":require"]),
});

export const communityOptions = fc
  .tuple(
    fc.oneof(fc.constant({}), switches(COMMUNITY_SWITCH_NAMES), switches(COMMUNITY_SWITCH_NAMES)),
    fc.record(
      {
        functionArgumentsIndentation: words("community cursive zprint"),
        maxColumnAlignmentGap: fc.nat(8),
      },
      { requiredKeys: [] },
    ),
    fc.oneof(fc.constant({}), fc.constant({}), gocljOptions),
  )
  .map((parts) => Object.assign({ style: "community" }, ...parts));

export const layoutOptions = fc
  .tuple(
    fc.oneof(gocljOptions, communityOptions),
    words("wrap reflow"),
    fc.constantFrom(1, 20, 40, 80),
  )
  .map(([options, layout, width]) => ({ ...options, layout, width }));

/** Either style, under any layout and width, with any of the switches. */
export const anyCombination = fc
  .tuple(
    fc.oneof(gocljOptions, communityOptions),
    fc.subarray(TRANSFORM_NAMES),
    words("keep keep wrap reflow"),
    fc.constantFrom(20, 40, 80),
  )
  .map(([options, on, layout, width]) => ({
    ...options,
    transforms: { ...options.transforms, ...Object.fromEntries(on.map((name) => [name, true])) },
    layout,
    width,
  }));
