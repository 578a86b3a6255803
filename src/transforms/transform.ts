import type { Scope } from "../namespace/scope";
import type { Gap } from "../syntax/gap";
import type { Kind } from "../syntax/kind";
import type { Node, Tree } from "../syntax/tree";
import type { Alteration } from "../verify/alteration";

/** What stands on the left of a gap. */
export enum After {
  FileStart,
  /** A comment above the file's first form. */
  HeaderComment,
  Comment,
  Opener,
  /** `'`, `@`, `^` and the like. */
  Prefix,
  /** The `~` of `~ @x`, which must not touch the `@`. */
  UnquoteOfDeref,
  DiscardPrefix,
  Tag,
  /** `#?`, `#:ns`, or the `#/` of type parameters. */
  Marker,
  Form,
}

/** What stands on the right of a gap. */
export enum Before {
  Form,
  Comment,
  Closer,
  FileEnd,
}

export interface Place {
  readonly after: After;
  readonly before: Before;
}

/** Above the first form, where the community style changes nothing. */
export const inHeader = ({ after }: Place): boolean => after <= After.HeaderComment;

export const followsComment = ({ after }: Place): boolean =>
  after === After.Comment || after === After.HeaderComment;

export const followsOpenerOrPrefix = ({ after }: Place): boolean =>
  after >= After.Opener && after <= After.DiscardPrefix;

/** A switchable change. Its hooks run in the order in which they are listed here. */
export interface Transform {
  /** What it may change besides whitespace between tokens. Verification refuses all else. */
  readonly alters?: Alteration;
  /** Edits a top-level list. */
  topLevel?(tree: Tree, form: Node): void;
  /** The kinds that `collection` is for, if not all. */
  readonly kinds?: readonly Kind[];
  /** Whether `collection` has nothing to do in a form that is on one line, with single spaces. */
  readonly leavesPlainForms?: boolean;
  /** Edits the file, or a form that has children, before those are visited. */
  collection?(tree: Tree, node: Node, scope: Scope): void;
  /** Rewrites whitespace. It must depend on its arguments alone, and leave a plain form's gaps. */
  gap?(gap: Gap, place: Place): Gap;
  /** Edits a form that isn't plain, once the gaps between its children are final. */
  afterSpacing?(tree: Tree, node: Node): void;
  /** Gives new text for a tree of the printed text: for a change that depends on the final columns. */
  printed?(tree: Tree, page: Page): string;
}

export interface Page {
  readonly width: number;
  /** The columns that a line of text takes. */
  readonly measure: (text: string) => number;
}

/** A transform that users switch by name. */
export interface NamedTransform extends Transform {
  readonly name: string;
  /** In the goclj style. In the community style, all are off. */
  readonly onByDefault: boolean;
  readonly summary: string;
}
