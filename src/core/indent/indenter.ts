import type { SymbolKey } from "../namespace/keys";
import type { Node } from "../syntax/tree";
import type { Frame } from "./frame";

/** Leave the line's indentation as it is. */
export const KEEP = -1;

/** What a rule says of a form's structure: how a layout learns of a project's own macros. */
export interface Outline {
  readonly kind: "body" | "let" | "letfn" | "methods" | "clauses";
  /** How many arguments come before the body, methods or clauses, if the rule tells. */
  readonly distinguished?: number;
}

/** The rule that places a line. */
export interface Reason {
  /** The list whose head has the rule: the line's own, or one further out. */
  readonly holder: Node;
  /** As a config would have it. */
  readonly rule: string;
  /** The key that the head matched. Nothing for the rule of heads that match none. */
  readonly key?: SymbolKey;
}

/** A style's rules, applied to one tree. */
export interface Indenter {
  /** The column of the line that starts with `item`, or with the closer if `item` is `NONE`. */
  column(frame: Frame, item: Node): number;
  /** The column of a blank line that has spaces, in a style that indents those. */
  blankLineColumn?(frame: Frame): number;
  /** Nothing if no head has a say, as in a map. */
  reason?(frame: Frame): Reason | undefined;
  /** Nothing for a plain call. */
  outline(head: string): Outline | undefined;
}

export const keepIndentation: Indenter = { column: () => KEEP, outline: () => undefined };
