import { alignDocstrings } from "./align-docstrings";
import { alignPairs } from "./align-pairs";
import { finalNewline } from "./final-newline";
import { fixDefmethodDispatchValNewline } from "./fix-defmethod-dispatch-val-newline";
import { fixDefnArglistNewline } from "./fix-defn-arglist-newline";
import { fixIfNewlineConsistency } from "./fix-if-newline-consistency";
import { enforceNsStyle } from "./ns/enforce-ns-style";
import { removeUnusedRequires } from "./ns/remove-unused-requires";
import { sortImportRequire } from "./ns/sort-import-require";
import { useToRequire } from "./ns/use-to-require";
import { removeCommas } from "./remove-commas";
import { removeExtraBlankLines } from "./remove-extra-blank-lines";
import { removeTrailingNewlines } from "./remove-trailing-newlines";
import type { NamedTransform } from "./transform";
import { wrapComments } from "./wrap-comments";

/** In the order in which they apply: entries are merged and pruned, then spelt, then sorted. */
export const TRANSFORMS: readonly NamedTransform[] = [
  useToRequire,
  removeUnusedRequires,
  enforceNsStyle,
  sortImportRequire,
  fixDefnArglistNewline,
  fixDefmethodDispatchValNewline,
  fixIfNewlineConsistency,
  alignDocstrings,
  removeCommas,
  removeTrailingNewlines,
  removeExtraBlankLines,
  finalNewline,
  alignPairs,
  wrapComments,
];

export const TRANSFORM_NAMES = TRANSFORMS.map(({ name }) => name);
