// What is known of Clojure's own forms, to tell a likely reading from one that wouldn't compile.

const MANY = Infinity;

/** The fewest and the most arguments. For some, the most that anyone gives. */
const ARITIES: readonly (readonly [names: string, fewest: number, most: number])[] = [
  [
    `any? bigdec bigint boolean boolean? butlast byte char class coll? complement constantly count dec
    double empty empty? eval even? ex-data ex-message false? ffirst first flatten float fn? frequencies
    hash identity ifn? inc int integer? key keys keyword? last long map? memoize meta name namespace
    neg? next nil? not not-empty number? odd? peek persistent! pop pos? quote rand-int rand-nth
    re-pattern reduced rest reverse second seq seq? sequential? set set? shuffle some? string? symbol?
    throw transient true? type val vals var vec vector? volatile! zero? clj->js js-keys time`,
    1,
    1,
  ],
  [
    "atom deref doall dorun keyword symbol sort repeat resolve repeatedly read-string re-find assert is",
    1,
    2,
  ],
  [
    `cons contains? deliver drop drop-while every? filter filterv find group-by identical? instance?
    interpose iterate keep keep-indexed map-indexed mod not-any? quot re-matches re-seq rem remove reset!
    run! satisfies? select-keys set! some split-at take take-last take-while vreset! with-meta zipmap
    compare partition-by`,
    2,
    2,
  ],
  ["get get-in nth reduce subs subvec sort-by into ex-info if if-not if-let if-some", 2, 3],
  ["assoc-in reduce-kv", 3, 3],
  ["rand", 0, 1],
  ["range", 0, 3],
  ["def defonce", 2, 3],
  ["= not= < > <= >= == / + * min max", 2, 3],
  ["- map mapv mapcat conj dissoc", 1, 3],
  [
    "-> ->> some-> some->> and or apply partial comp merge concat swap! vswap! when when-not testing deftest",
    2,
    MANY,
  ],
  [
    "let loop binding for doseq dotimes when-let when-some with-open with-redefs fn letfn doto",
    2,
    MANY,
  ],
  ["assoc update update-in defn defn- defmacro case cond-> cond->> catch condp", 3, MANY],
  ["str println prn format do try cond", 1, MANY],
];

/** Those of clojure.string, under any alias, and of fields and methods. */
const ARITY_PATTERNS: readonly (readonly [RegExp, fewest: number, most: number])[] = [
  [
    /\/(?:blank\?|capitalize|(?:lower|upper)-case|split-lines|trim[lr]?)$|^\.-\w|^\.toString$/,
    1,
    1,
  ],
  [/\/(?:includes|(?:starts|ends)-with)\?$|^\.(?:starts|ends)With$/, 2, 2],
  [/^str(?:ing)?\/replace(?:-first)?$/, 3, 3],
  [/^\.[a-z]/, 1, MANY],
];

export function knownArityOf(name: string): readonly [number, number] | undefined {
  const row = ARITY_PATTERNS.find(([pattern]) => pattern.test(name));
  return row ? [row[1], row[2]] : ARITY_OF.get(name);
}

export const ARITY_OF = new Map(
  ARITIES.flatMap(([names, ...arity]) => names.split(/\s+/).map((name) => [name, arity] as const)),
);

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** These can only stand at the head of a list. */
export const MACROS =
  words(`-> ->> .. and as-> assert binding case catch cond cond-> cond->> condp declare def
  defmacro defmethod defmulti defn defn- defonce defprotocol defrecord deftest deftype do doseq dotimes
  doto extend-protocol extend-type finally fn for if if-let if-not if-some is lazy-seq let letfn loop ns
  or proxy recur reify set! some-> some->> testing throw try when when-let when-not when-some while
  with-open with-redefs`);

/** The first argument of these is a vector of pairs. */
export const BINDING_FORMS =
  words(`binding doseq dotimes for if-let if-some let loop when-first when-let
  when-some with-local-vars with-open with-redefs`);

/** The first argument of these is a name. */
export const DEFINITIONS = words(
  "def defmacro defmulti defn defn- defonce defprotocol defrecord deftest deftype",
);

/** These have parameters, or arities. */
export const FUNCTION_FORMS = words("fn defn defn- defmacro defmethod");

/** These give each step after their first argument one more argument. */
export const THREADING_FORMS = words("-> ->> some-> some->> cond-> cond->> doto ..");

/** The index at which a body starts, all of whose forms but the last are there for their effect. */
export const BODY_FROM = new Map([
  ...[...BINDING_FORMS].filter((name) => !name.startsWith("if")).map((name) => [name, 2] as const),
  ...["when", "when-not", "testing", "deftest"].map((name) => [name, 2] as const),
  ...["do", "try"].map((name) => [name, 1] as const),
]);

/** Whether the number of arguments is odd. */
export const ODD_ARGUMENTS = new Map([
  ["cond", false],
  ["hash-map", false],
  ["assoc", true],
  ["cond->", true],
  ["cond->>", true],
]);

/** The lists inside these are methods or data, and no calls. */
export const HOLDS_NO_CALLS = words(`case definterface defprotocol defrecord deftype extend-protocol
  extend-type ns proxy reify :import :require :use`);

/** Among those, the ones whose lists are packages, methods with no body, and clauses. */
export const HOLDS_CLASSES = words(":import");
export const HOLDS_SIGNATURES = words("definterface defprotocol");
export const HOLDS_CLAUSES = words("ns");

/** The options of libspecs and of destructuring, and those that take a vector of names. */
export const OPTIONS = words(
  ":as :as-alias :include-macros :keys :only :or :refer :refer-macros :rename",
);
export const TAKES_NAMES = words(":exclude :keys :only :refer :refer-macros :strs :syms");
