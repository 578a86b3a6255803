import type { Indenter } from "../indent/indenter";
import type { Scope, ScopeOverrides } from "../namespace/scope";
import type { Alignment } from "../print/columns";
import type { Tree } from "../syntax/tree";
import type { Measure } from "../syntax/width";
import type { Transform } from "../transforms/support/transform";

/** All that differs between styles. The pipeline never asks which one it has. */
export interface Style {
  readonly transforms: readonly Transform[];
  readonly measure: Measure;
  /** Absent if no transform lines up columns. */
  readonly alignment?: Alignment;
  readonly scopeOverrides?: ScopeOverrides;
  indenter(tree: Tree, scope: Scope): Indenter;
}
