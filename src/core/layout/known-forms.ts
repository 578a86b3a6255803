import { body, BRIEF_LET, CATCH, DESCRIBED, IF, LET, ROUTE, TEMPLATE } from "./body-shapes";
import {
  applying,
  call,
  CALL,
  MESSAGE,
  OPERANDS,
  POSITIONAL,
  REGISTRATION,
  SUBJECT_AND_PAIRS,
  TEXT,
  THREADING,
} from "./call-shapes";
import { clauses, CONDITIONAL_THREADING, options, THREAD_FIRST } from "./clause-shapes";
import { DEFMETHOD, DEFN, FN, LETFN, methods, REIFY } from "./definition-shapes";
import { NS } from "./ns-shapes";
import { ALWAYS, type Shape } from "./plan";

/** Forms with a body, and the rule of `:break-after` that a layout takes for them unless a config has one. */
export const BODIES: readonly (readonly [names: string, count: number])[] = [
  ["comment delay do do! dosync finally future go io! lazy-seq thread time try with-out-str", 0],
  ["async doto extend locking when when-not while", 1],
  ["as->", 2],
];

/** What the indent rules don't tell about well-known forms. A name matches in any namespace. */
export const KNOWN_FORMS: readonly (readonly [names: string, shape: Shape])[] = [
  // Bodies.
  ["catch", CATCH],
  ["deftest", body(1, ALWAYS)],
  ["describe it testing", DESCRIBED],
  ["ANY DELETE GET HEAD OPTIONS PATCH POST PUT", ROUTE],
  ["if if-not", IF],
  ["are", TEMPLATE],

  // Bindings.
  [
    `binding doseq dotimes for-all go-loop let let* loop loop* when-first when-let when-some
    with-local-vars with-open with-redefs`,
    LET,
  ],
  ["for if-let if-some", BRIEF_LET],
  ["letfn", LETFN],

  // Clauses and options, after so many distinguished arguments.
  ["alt! alt!! cond", clauses(0)],
  ["case match", clauses(1)],
  ["condp", clauses(2)],
  ["cond-> cond->>", CONDITIONAL_THREADING],
  ["fdef", options(1)],
  ["defproject", options(2)],

  // Definitions.
  ["ns", NS],
  ["def definline defmacro defmulti defn defn- defonce", DEFN],
  ["defmethod", DEFMETHOD],
  ["bound-fn fn fn*", FN],
  ["definterface defprotocol extend-protocol extend-type", methods(1)],
  ["defrecord deftype proxy", methods(2)],
  ["reify", REIFY],

  // Calls, with so many arguments on the head's line.
  ["with-meta", CALL],
  ["get nth", POSITIONAL],
  ["add-watch assoc-in", call(2)],
  [
    "alter alter-meta! alter-var-root commute send send-off swap! swap-vals! vary-meta vswap!",
    applying(2),
  ],
  ["update update-in", applying(3)],
  ["assoc assoc!", SUBJECT_AND_PAIRS],
  ["and or", OPERANDS],
  ["->> .. some->>", THREADING],
  ["-> some->", THREAD_FIRST],
  ["pr-str print println prn str", TEXT],
  ["debugf errorf format infof printf tracef warnf", MESSAGE],
];

/** For a name that has neither a row above nor an indent rule. */
export const KNOWN_PATTERNS: readonly (readonly [RegExp, Shape])[] = [
  [/-case$/, clauses(1)],
  [/^reg-/, REGISTRATION],
  [/^let-|-let$|^(?:[am]let|letsubs)$/, LET],
];

/** A name with the indent rule of a body is a definition if it starts like this. */
export const DEFINITION_NAME = /^def/;
