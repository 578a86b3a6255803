import { Formatter } from "./format";
import type { Options } from "./options";
import { checkOptions } from "./check-options";

export type { Options };
export { highlight, type HighlightOptions } from "./highlight/highlight";
export { FormatError, type Problem } from "./syntax/errors";
export { parse, print, type SyntaxNode } from "./syntax/lossless";

/**
 * Formats Clojure, ClojureScript or EDN source. The result has been checked to read as the source
 * does. Throws a `FormatError` for broken source, and a `TypeError` for an unknown option value.
 */
export function format(source: string, options: Options = {}): string {
  checkOptions(options);
  return new Formatter(options).format(source);
}
