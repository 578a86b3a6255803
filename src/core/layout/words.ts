// Words that mean something to a layout when they stand inside a form.

/** In `condp`, the form after this is a value too. */
export const CONTINUES_VALUE = [":>>"];

/** Among parameters, these stay with the form after them. */
export const LEADS_PARAMETER = ["&", ":as", ":-"];

/** A schema's annotation, which stays with the forms on both sides of it. */
export const ANNOTATES = [":-"];

/** The key of a comprehension whose value is more bindings. */
export const OPENS_BINDINGS = [":let"];

/** The keys that show a map to be destructuring. */
export const DESTRUCTURES = [":keys", ":strs", ":syms"];

/** The keyword that opens a datalog query, and those whose section has a line for each clause. */
export const OPENS_QUERY = [":find"];
export const OPENS_CLAUSES = [":where"];

/** The option of a libspec that stays beside the lib if it can. */
export const ALIASES = [":as"];

/** Heads that have nothing but clauses when they are threaded into. */
export const SWITCHES_ON_FIRST = ["case"];

/** In a call, these stand between an expression and what a test expects of it, on their line. */
export const EXPECTS = [
  "=>",
  "=not=>",
  "=deny=>",
  "=throws=>",
  "=streams=>",
  "=contains=>",
  "=expands-to=>",
  ":=",
  ":throws",
];

/** In a definition, this stays with the protocol after it. */
export const LEADS_PROTOCOL = ["static"];

/** In Reagent, each of these and the component after it are one tag. */
export const LEADS_TAG = [":>", ":f>", ":r>"];

/** Heads of forms that can only be statements, and so are no macro's parameter. */
export const STATEMENTS = [
  "is",
  "are",
  "testing",
  "let",
  "doseq",
  "dotimes",
  "when",
  "when-not",
  "when-let",
  "do",
  "try",
  "loop",
  "binding",
  "println",
  "assert",
];

/** The heads that can have a docstring, an attribute map or several arities. */
export const DEFINES = /^(?:ns|fn\*?)$|^\W?def(?!ault|late|er)/;
/** Among those, the ones in which a string or a map after the name is no documentation. */
export const TAKES_VALUE_AFTER_NAME = ["defmethod", "defproject"];
/** And the ones that may have nothing after their documentation. */
export const ENDS_IN_DOCSTRING = ["ns", "defprotocol"];

/** After a definition's name, Rum's mixins follow this. */
export const LEADS_MIXINS = ["<"];

/** A name with the indent rule of a body that is a function's, if it is threaded into. */
export const THREADED_FUNCTION = /^with-/;
