import type { Node, Tree } from "../syntax/tree";

/** What to do with the gap before a form. */
export enum Step {
  Join,
  Break,
  /** Join if the form fits whole on the line, and the one before it did. */
  Fill,
  /** Join, unless starting a line is clearly better: for the value of a pair. */
  Prefer,
  /** Join, unless starting a line is the only way to fit. */
  Hold,
  /** Join, unless the metadata or tag before it leaves it too little room. */
  Ride,
}

/** One way to break a collection. */
export interface Plan {
  /** One for each form; or none, to add no break. */
  readonly steps: readonly Step[];
  /** In lines: how much this plan must save to be worth taking. */
  readonly penalty: number;
}

export const ADD_NO_BREAKS: Plan = { steps: [], penalty: 0 };

/** A collection, as a shape sees it. */
export interface Subject {
  readonly tree: Tree;
  readonly forms: readonly Node[];
  /** The columns that a form takes on one line. */
  lengthOf(node: Node): number;
}

/** How a kind of form is laid out. */
export interface Shape {
  /** The ways to break it, the usual one first. */
  plans(subject: Subject): readonly Plan[];
  /** Whether it is broken even where it would fit on one line, which would be `length` long. */
  mustBreak?(tree: Tree, forms: readonly Node[], length: number): boolean;
  /** The shape of the form at `index`, where its place says more than its head does. */
  shapeOfChild?(tree: Tree, forms: readonly Node[], index: number): Shape | undefined;
}
