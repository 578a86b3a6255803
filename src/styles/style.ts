import type { Indenter } from "../indent/indenter";
import type { Scope, ScopeOverrides } from "../namespace/scope";
import type { Alignment } from "../print/align";
import type { Measure } from "../print/width";
import type { Tree } from "../syntax/tree";
import type { Transform } from "../transforms/transform";

/** All that differs between styles. The pipeline never asks which one it has. */
export interface Style {
  readonly transforms: readonly Transform[];
  readonly measure: Measure;
  readonly alignment: Alignment;
  readonly scopeOverrides?: ScopeOverrides;
  indenter(tree: Tree, scope: Scope): Indenter;
}
