/** What a token or a node is. The order matters: the predicates below test ranges. */
export enum Kind {
  None,

  Comment,
  Symbol,
  Keyword,
  Number,
  Character,
  String,
  Regex,
  /** The `#inst`, `#?` or `#:ns` that is the first child of a marked form. */
  Marker,

  File,
  List,
  Fn,
  Vector,
  Map,
  Set,

  // Prefixed forms: an opener, then one form. Metadata takes two: its value and its target.
  Quote,
  SyntaxQuote,
  Unquote,
  UnquoteSplicing,
  Deref,
  Var,
  Eval,
  Discard,
  Meta,
  OldMeta,

  // Marked forms: a marker, then one form.
  Tagged,
  Conditional,
  NamespacedMap,

  // Tokens that never become nodes.
  Invalid,
  UnclosedString,
  Closer,
  End,
}

export const isAtom = (kind: Kind): boolean => kind < Kind.File;
export const isBracketed = (kind: Kind): boolean => kind >= Kind.List && kind <= Kind.Set;
export const isCall = (kind: Kind): boolean => kind === Kind.List || kind === Kind.Fn;
export const isSequential = (kind: Kind): boolean => kind === Kind.List || kind === Kind.Vector;
export const isMeta = (kind: Kind): boolean => kind === Kind.Meta || kind === Kind.OldMeta;
export const isMarked = (kind: Kind): boolean => kind >= Kind.Tagged && kind <= Kind.NamespacedMap;

/** `#?(` and `#:ns{`, which look like one opening bracket each. */
export const opensWithMarker = (kind: Kind): boolean =>
  kind === Kind.Conditional || kind === Kind.NamespacedMap;

/** A prefixed or marked form: it ends with the form that it wraps, not with a bracket. */
export const isWrapper = (kind: Kind): boolean => kind >= Kind.Quote && kind <= Kind.NamespacedMap;

/** Metadata and tags ride on a form without changing its place in a sequence. */
export const isRider = (kind: Kind): boolean => isMeta(kind) || kind === Kind.Tagged;

/** Whether Clojure's reader yields a value for it. */
export const isForm = (kind: Kind): boolean => kind > Kind.Comment && kind !== Kind.Discard;

function byKind(texts: Partial<Record<Kind, string>>): readonly string[] {
  return Array.from({ length: Kind.End + 1 }, (_, kind: Kind) => texts[kind] ?? "");
}

export const OPENERS = byKind({
  [Kind.List]: "(",
  [Kind.Fn]: "#(",
  [Kind.Vector]: "[",
  [Kind.Map]: "{",
  [Kind.Set]: "#{",
  [Kind.Quote]: "'",
  [Kind.SyntaxQuote]: "`",
  [Kind.Unquote]: "~",
  [Kind.UnquoteSplicing]: "~@",
  [Kind.Deref]: "@",
  [Kind.Var]: "#'",
  [Kind.Eval]: "#=",
  [Kind.Discard]: "#_",
  [Kind.Meta]: "^",
  [Kind.OldMeta]: "#^",
});

export const CLOSERS = byKind({
  [Kind.List]: ")",
  [Kind.Fn]: ")",
  [Kind.Vector]: "]",
  [Kind.Map]: "}",
  [Kind.Set]: "}",
});
