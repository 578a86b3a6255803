import { checkOptions } from "./core/check-options";
import { Formatter } from "./core/format";
import { Options } from "./core/options";

export type { Options };
export { highlight, type HighlightOptions } from "./core/highlight/highlight";
export { FormatError, type Problem } from "./core/syntax/errors";
export { parse, print, type SyntaxNode } from "./core/syntax/lossless";

/**
 * Formats Clojure, ClojureScript or EDN source. The result has been checked to read as the source
 * does. Throws a `FormatError` for broken source, and a `TypeError` for an unknown option value.
 */
export function format(source: string, options: Options = {}): string {
  checkOptions(options);
  return new Formatter(options).format(source);
}

/**
 * As `format`, but keeps to what has changed since `base`, an earlier version of the source. Lines
 * that the change put wrong are mended, and those that were wrong before stay.
 */
export function formatSince(base: string, source: string, options: Options = {}): string {
  checkOptions(options);
  return new Formatter(options).format(source, { base });
}
