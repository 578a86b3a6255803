import { Char, CHAR_CLASSES, CharClass, isDigit, isWhitespace, textStart } from "./characters";
import { DIALECT_TOKENS } from "./dialects";
import { NO_GAP_ID, SPACE_ID, UNUSUAL, usualGapId } from "./gap";
import type { Int } from "./int";
import { isBracketed, Kind } from "./kind";

const REST_OF_LINE = /[^\r\n]*/y;
/**
 * These patterns match a string's text up to a quote or an escape. `EVEN_TEXT` also stops at any
 * character that isn't printable ASCII.
 */
const ANY_TEXT = /[^"\\]*/y;
const EVEN_TEXT = /[ !#-[\]-\x7f]*/y;
const SYMBOLIC_VALUES = ["Inf", "-Inf", "NaN"];

/** The kind of a token, by its first character. It is `None` if later characters decide. */
const KIND_BY_FIRST = new Uint8Array(Char.LastAscii + 1);
KIND_BY_FIRST.fill(Kind.Symbol);
for (const [characters, kind] of [
  [":", Kind.Keyword],
  ['"', Kind.String],
  [";", Kind.Comment],
  ["(", Kind.List],
  ["[", Kind.Vector],
  ["{", Kind.Map],
  [")]}", Kind.Closer],
  ["'", Kind.Quote],
  ["`", Kind.SyntaxQuote],
  ["@", Kind.Deref],
  ["^", Kind.Meta],
  ["\0", Kind.Invalid],
  ["#~\\%+-0123456789", Kind.None],
] as const) {
  for (const character of characters) KIND_BY_FIRST[character.charCodeAt(0)] = kind;
}

/** Returns where the match of a sticky pattern ends. The pattern must be able to match nothing. */
function endOf(run: RegExp, source: string, from: number): Int {
  run.lastIndex = from;
  run.test(source);
  return run.lastIndex | 0;
}

/**
 * Splits source into tokens where Clojure's reader does. It allocates nothing: each `next()`
 * overwrites the fields that describe the current token.
 */
export class Scanner {
  readonly source: string = "";
  kind = Kind.None;
  start: Int = 0;
  end: Int = 0;
  /** Where the whitespace before the token starts. */
  gapStart: Int = 0;
  /** The id of that whitespace as a `Gap`, or `UNUSUAL` if it has no fixed id. */
  gapId: Int = 0;
  /**
   * Whether the token may hold a line break or non-ASCII text, so that its length isn't its width.
   */
  uneven = false;
  /** How many brackets deep the token is in a `#(…)`, where `%` reads differently. */
  private depthInFn = 0;

  constructor(source: string, from = textStart(source)) {
    // The conversion proves to the native build's compiler that each later read is of a string.
    // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-conversion
    this.source = String(source);
    this.end = from | 0;
  }

  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  get isInFn(): boolean {
    return this.depthInFn > 0;
  }

  next(): Kind {
    if (this.depthInFn > 0 || this.kind === Kind.Fn) this.passBracketInFn();
    this.uneven = false;
    const first = this.skipGap();
    return (this.kind = first === Char.End ? this.take(0, Kind.End) : this.scanToken(first));
  }

  /** Makes `next()` give the current token again. */
  unread(): void {
    this.end = this.gapStart;
    this.kind = Kind.None;
  }

  /** Makes scanning continue from an offset, which must lie between top-level forms. */
  skipTo(offset: number): void {
    this.end = offset | 0;
    this.kind = Kind.None;
    this.depthInFn = 0;
  }

  private passBracketInFn(): void {
    if (isBracketed(this.kind)) this.depthInFn++;
    else if (this.kind === Kind.Closer) this.depthInFn--;
  }

  private startsNumber(at: number): boolean {
    const first = this.peek(at);
    return isDigit(first === Char.Plus || first === Char.Minus ? this.peek(at + 1) : first);
  }

  private peek(at: number): Char {
    return at < this.source.length ? this.source.charCodeAt(at) : Char.End;
  }

  /** Moves to the start of the next token, and returns its first character. */
  private skipGap(): Int {
    const { source } = this;
    const from = (this.gapStart = this.end);
    if (from + 1 >= source.length) return this.skipLongGap(from);
    // Most gaps are empty or one space, and need no counting.
    const spaces = (source.charCodeAt(from) as Char) === Char.Space ? 1 : 0;
    const first = source.charCodeAt((from + spaces) | 0) | 0;
    if ((CHAR_CLASSES[first] & CharClass.Whitespace) !== 0) return this.skipLongGap(from);
    this.start = (from + spaces) | 0;
    this.gapId = spaces === 1 ? SPACE_ID : NO_GAP_ID;
    return first;
  }

  private skipLongGap(from: Int): Int {
    const { source } = this;
    let commas = 0;
    let breaks = 0;
    let spaces = 0;
    let usual = true;
    let at: number = from;
    let code = Char.End;
    // This loop inlines its helpers by hand, since most files are read before V8 has inlined any.
    // Rare conditions are tested first, because V8 discards optimised code when it reaches a test
    // that it has never seen run.
    for (; at < source.length; at++) {
      code = source.charCodeAt(at);
      if (code === Char.Space) spaces++;
      else if ((CHAR_CLASSES[code] & CharClass.Whitespace) === 0) break;
      else if (at === from && code === Char.Comma) commas = 1;
      else if (code === Char.Return || code === Char.LineFeed) {
        if (spaces > 0) usual = false;
        if (this.peek(at + 1) !== Char.LineFeed || code === Char.LineFeed) breaks++;
      } else usual = false;
    }
    this.start = at | 0;
    this.gapId = usual ? usualGapId(commas, breaks | 0, spaces | 0) : UNUSUAL;
    return at < source.length ? code | 0 : Char.End;
  }

  private scanToken(first: Int): Kind {
    const kind: Kind = first > Char.LastAscii ? Kind.Symbol : KIND_BY_FIRST[first] | 0;
    if (kind > Kind.File) return this.take(1, kind);
    if (kind === Kind.None) return this.takeByLookingFurther(first);
    if (kind === Kind.Comment) return this.takeComment();
    if (kind === Kind.String) return this.takeStringOrTagged(this.start + 1);
    return this.takeWord(this.start, CharClass.EndsSymbol, kind);
  }

  private takeByLookingFurther(first: Char): Kind {
    const second = this.start + 1;
    switch (first) {
      case Char.Tilde:
        return this.peek(second) === Char.At
          ? this.take(2, Kind.UnquoteSplicing)
          : this.take(1, Kind.Unquote);
      case Char.Hash:
        return this.takeDispatch();
      case Char.Backslash:
        return this.takeCharacter();
      case Char.Percent: {
        // In `#(…)`, an argument such as `%1` ends where a number would, which can be at a `#` or a
        // `'`.
        const isNumbered = this.depthInFn > 0 && this.startsNumber(second);
        const ender = isNumbered ? CharClass.EndsNumber : CharClass.EndsSymbol;
        return this.takeWord(second, ender, Kind.Symbol);
      }
      default:
        return this.startsNumber(this.start)
          ? this.takeWord(second, CharClass.EndsNumber, Kind.Number)
          : this.takeWord(this.start, CharClass.EndsSymbol, Kind.Symbol);
    }
  }

  private takeDispatch(): Kind {
    const third = this.start + 2;
    switch (this.peek(this.start + 1)) {
      case Char.OpenParen:
        return this.take(2, Kind.Fn);
      case Char.OpenBrace:
        return this.take(2, Kind.Set);
      case Char.Underscore:
        return this.take(2, Kind.Discard);
      case Char.Quote:
        return this.take(2, Kind.Var);
      case Char.Equals:
        return this.take(2, Kind.Eval);
      case Char.Caret:
        return this.take(2, Kind.OldMeta);
      case Char.DoubleQuote:
        return this.takeString(third, Kind.Regex);
      case Char.Bang:
        return this.takeComment();
      case Char.Question:
        return this.take(this.peek(third) === Char.At ? 3 : 2, Kind.Conditional);
      case Char.Colon:
        return this.takeName(third, Kind.NamespacedMap);
      case Char.Hash:
        return this.takeSymbolicValue(third);
      case Char.Less:
        return this.take(2, Kind.Invalid);
      default:
        return this.takeName(this.start + 1, Kind.Tagged);
    }
  }

  private take(length: number, kind: Kind): Kind {
    this.end = (this.start + length) | 0;
    return kind;
  }

  /** Ends the token at the next character that is `|` or in `ender`. Returns true for `|`. */
  private takeUpTo(from: Int, ender: Int): boolean {
    const { source } = this;
    const stops = ender | CharClass.Bar;
    let seen = 0;
    let code = Char.End;
    let at: number = from;
    for (; at < source.length; at++) {
      code = source.charCodeAt(at);
      if ((CHAR_CLASSES[code] & stops) !== 0) break;
      seen |= code;
    }
    this.end = at | 0;
    if (seen > Char.LastAscii) this.uneven = true;
    return code === Char.Bar;
  }

  private takeWord(from: number, ender: Int, kind: Kind): Kind {
    return this.takeUpTo(from | 0, ender) ? this.takeBarred(ender, kind) : kind;
  }

  /**
   * Reads the rest of a word that contains a `|`. In a ClojureCLR name, a pair of bars may enclose
   * characters that would otherwise end the word.
   */
  private takeBarred(ender: Int, kind: Kind): Kind {
    const isName = kind === Kind.Symbol || kind === Kind.Keyword;
    do {
      const end = isName ? DIALECT_TOKENS.barredName(this.source, this.end) : undefined;
      this.takeUpTo((end ?? this.end + 1) | 0, ender);
    } while (this.peek(this.end) === Char.Bar);
    this.uneven = true;
    return kind;
  }

  /**
   * Reads the name after `#`, `#:` or `##`. It is invalid if it is empty or starts with a prefix.
   */
  private takeName(from: number, kind: Kind): Kind {
    this.takeWord(from, CharClass.EndsSymbol, kind);
    const first = this.peek(this.peek(from) === Char.Colon ? from + 1 : from);
    const isName = this.end > from && first !== Char.Hash && first !== Char.Quote;
    return isName ? kind : this.take(from - this.start, Kind.Invalid);
  }

  /** Reads `##Inf`, `##-Inf` or `##NaN`, in which Clojure allows whitespace after the `##`. */
  private takeSymbolicValue(from: number): Kind {
    let name = from;
    while (isWhitespace(this.peek(name))) name++;
    if (name === from) return this.takeName(from, Kind.Number);
    this.takeWord(name, CharClass.EndsSymbol, Kind.Number);
    this.uneven = true;
    const isKnown = SYMBOLIC_VALUES.includes(this.source.slice(name, this.end));
    return isKnown ? Kind.Number : this.take(2, Kind.Invalid);
  }

  private takeCharacter(): Kind {
    const { source, start } = this;
    if (start + 1 === source.length) return this.take(1, Kind.Invalid);
    // The character after the backslash is always part of the token, and Clojure reads CRLF as one.
    const rest = start + (source.startsWith("\r\n", start + 1) ? 3 : 2);
    this.takeWord(rest, CharClass.EndsSymbol, Kind.Character);
    this.uneven = true;
    return Kind.Character;
  }

  private takeString(from: number, kind: Kind): Kind {
    const { source } = this;
    for (let at = from; at < source.length; at++) {
      at = endOf(this.uneven ? ANY_TEXT : EVEN_TEXT, source, at);
      const code = this.peek(at);
      if (code === Char.DoubleQuote) return this.take(at + 1 - this.start, kind);
      const character = code === Char.Backslash ? this.peek(++at) : code;
      if (character < Char.Space || character > Char.LastAscii) this.uneven = true;
    }
    this.end = source.length;
    return Kind.UnclosedString;
  }

  private takeStringOrTagged(from: number): Kind {
    const { source, gapStart } = this;
    const isFormatted = this.kind === Kind.Tagged && source.startsWith("#f", gapStart - 2);
    const end = isFormatted ? DIALECT_TOKENS.formatString(source, from) : undefined;
    if (end === undefined) return this.takeString(from, Kind.String);
    this.end = end | 0;
    this.uneven = true;
    return Kind.String;
  }

  private takeComment(): Kind {
    this.end = endOf(REST_OF_LINE, this.source, this.start);
    return Kind.Comment;
  }
}
