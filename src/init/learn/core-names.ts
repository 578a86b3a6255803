import { SPECS } from "../../core/forms/call";

/** The special forms, and the documented functions and macros of `clojure.core` 1.11. */
const NAMES = `. catch def do finally if new quote recur set! throw try var
* *' + +' - -' -> ->> ->ArrayChunk ->Eduction ->Vec ->VecNode ->VecSeq .. / < <= = == > >= NaN?
PrintWriter-on StackTraceElement->vec Throwable->map abs accessor aclone add-classpath add-tap
add-watch agent agent-error agent-errors aget alength alias all-ns alter alter-meta!
alter-var-root amap ancestors and any? apply areduce array-map as-> aset aset-boolean aset-byte
aset-char aset-double aset-float aset-int aset-long aset-short assert assoc assoc! assoc-in
associative? atom await await-for bases bean bigdec bigint biginteger binding bit-and bit-and-not
bit-clear bit-flip bit-not bit-or bit-set bit-shift-left bit-shift-right bit-test bit-xor boolean
boolean-array boolean? booleans bound-fn bound-fn* bound? bounded-count butlast byte byte-array
bytes bytes? case cast cat char char-array char? chars class class? clear-agent-errors
clojure-version coll? comment commute comp comparator compare compare-and-set! compile complement
completing concat cond cond-> cond->> condp conj conj! cons constantly construct-proxy contains?
count counted? create-ns create-struct cycle dec dec' decimal? declare dedupe definline
definterface defmacro defmethod defmulti defn defn- defonce defprotocol defrecord defstruct
deftype delay delay? deliver denominator deref derive descendants disj disj! dissoc dissoc!
distinct distinct? doall dorun doseq dosync dotimes doto double double-array double? doubles drop
drop-last drop-while eduction empty empty? ensure ensure-reduced enumeration-seq error-handler
error-mode eval even? every-pred every? ex-cause ex-data ex-info ex-message extend
extend-protocol extend-type extenders extends? false? ffirst file-seq filter filterv find
find-keyword find-ns find-var first flatten float float-array float? floats flush fn fn? fnext
fnil for force format frequencies future future-call future-cancel future-cancelled? future-done?
future? gen-class gen-interface gensym get get-in get-method get-proxy-class get-thread-bindings
get-validator group-by halt-when hash hash-map hash-ordered-coll hash-set hash-unordered-coll
ident? identical? identity if-let if-not if-some ifn? import in-ns inc inc' indexed? infinite?
init-proxy inst-ms inst? instance? int int-array int? integer? interleave intern interpose into
into-array ints io! isa? iterate iteration iterator-seq juxt keep keep-indexed key keys keyword
keyword? last lazy-cat lazy-seq let letfn line-seq list list* list? load load-file load-reader
load-string loaded-libs locking long long-array longs loop macroexpand macroexpand-1 make-array
make-hierarchy map map-entry? map-indexed map? mapcat mapv max max-key memfn memoize merge
merge-with meta methods min min-key mix-collection-hash mod name namespace namespace-munge
nat-int? neg-int? neg? newline next nfirst nil? nnext not not-any? not-empty not-every? not= ns
ns-aliases ns-imports ns-interns ns-map ns-name ns-publics ns-refers ns-resolve ns-unalias
ns-unmap nth nthnext nthrest num number? numerator object-array odd? or parents parse-boolean
parse-double parse-long parse-uuid partial partition partition-all partition-by pcalls peek
persistent! pmap pop pop! pop-thread-bindings pos-int? pos? pr pr-str prefer-method prefers print
print-str printf println println-str prn prn-str promise proxy proxy-mappings proxy-super
push-thread-bindings pvalues qualified-ident? qualified-keyword? qualified-symbol? quot rand
rand-int rand-nth random-sample random-uuid range ratio? rational? rationalize re-find re-groups
re-matcher re-matches re-pattern re-seq read read+string read-line read-string reader-conditional
reader-conditional? realized? record? reduce reduce-kv reduced reduced? reductions ref
ref-history-count ref-max-history ref-min-history ref-set refer refer-clojure reify
release-pending-sends rem remove remove-all-methods remove-method remove-ns remove-tap
remove-watch repeat repeatedly replace replicate require requiring-resolve reset! reset-meta!
reset-vals! resolve rest restart-agent resultset-seq reverse reversible? rseq rsubseq run!
satisfies? second select-keys send send-off send-via seq seq-to-map-for-destructuring seq?
seqable? seque sequence sequential? set set-agent-send-executor! set-agent-send-off-executor!
set-error-handler! set-error-mode! set-validator! set? short short-array shorts shuffle
shutdown-agents simple-ident? simple-keyword? simple-symbol? slurp some some-> some->> some-fn
some? sort sort-by sorted-map sorted-map-by sorted-set sorted-set-by sorted? special-symbol? spit
split-at split-with str string? struct struct-map subs subseq subvec supers swap! swap-vals!
symbol symbol? sync tagged-literal tagged-literal? take take-last take-nth take-while tap> test
the-ns thread-bound? time to-array to-array-2d trampoline transduce transient tree-seq true? type
unchecked-add unchecked-add-int unchecked-byte unchecked-char unchecked-dec unchecked-dec-int
unchecked-divide-int unchecked-double unchecked-float unchecked-inc unchecked-inc-int
unchecked-int unchecked-long unchecked-multiply unchecked-multiply-int unchecked-negate
unchecked-negate-int unchecked-remainder-int unchecked-short unchecked-subtract
unchecked-subtract-int underive unreduced unsigned-bit-shift-right update update-in update-keys
update-proxy update-vals uri? use uuid? val vals var-get var-set var? vary-meta vec vector
vector-of vector? volatile! volatile? vreset! vswap! when when-first when-let when-not when-some
while with-bindings with-bindings* with-in-str with-local-vars with-meta with-open with-out-str
with-precision with-redefs with-redefs-fn xml-seq zero? zipmap`;

/** Every run loads this module, but only learning needs the set, so it is made on its first use. */
let coreNames: ReadonlySet<string> | undefined;

export const isCoreName = (name: string): boolean =>
  (coreNames ??= new Set(NAMES.split(/\s+/))).has(name);

/** Whether a core name takes a body or steps, which authors indent in more than one way. */
export function isCoreMacro(name: string): boolean {
  const { rest = "pairs", layout } = SPECS.get(name) ?? {};
  return rest !== "pairs" || layout === "plain-body" || /^(?:def|with-|sync$)/.test(name);
}
