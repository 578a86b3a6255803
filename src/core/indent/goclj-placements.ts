import type { GocljRule } from "./goclj-rules";
import type { Outline } from "./indenter";

/** A line starts just after the opener, one further, or under the second item. */
export enum Start {
  Open,
  Body,
  Hang,
}

/** What a rule of the goclj style means. */
export interface Placement {
  readonly start: Start;
  /** The index of the first key, if the forms are paired. */
  readonly pairsFrom?: number;
  /** Placements that it gives to some of its children. */
  readonly firstVector?: Placement;
  readonly letVector?: Placement;
  readonly lists?: Placement;
  /** What it becomes when it receives a threaded first argument. */
  readonly threaded?: Placement;
  readonly outline?: Outline;
}

/** Every placement has all the fields, since objects of one shape are the quickest to read. */
function placement(start: Start, more: Omit<Placement, "start"> = {}): Placement {
  const { pairsFrom, firstVector, letVector, lists, threaded, outline } = more;
  return { start, pairsFrom, firstVector, letVector, lists, threaded, outline };
}

export const NORMAL = placement(Start.Open);
export const PAIRED = placement(Start.Open, { pairsFrom: 0 });

const LIST_BODY = placement(Start.Body, { outline: { kind: "body" } });
export const METHODS = placement(Start.Open, { lists: LIST_BODY });
export const PAIRED_METHODS = placement(Start.Open, { pairsFrom: 0, lists: LIST_BODY });
const FOR_BINDINGS = placement(Start.Open, { pairsFrom: 0, letVector: PAIRED });

function clausesAfter(distinguished: number, threaded?: Placement): Placement {
  return placement(distinguished === 0 ? Start.Hang : Start.Body, {
    pairsFrom: distinguished + 1,
    threaded,
    outline: { kind: "clauses", distinguished },
  });
}

export const PLACEMENTS: Readonly<Record<GocljRule, Placement>> = {
  normal: NORMAL,
  list: placement(Start.Hang),
  "list-body": LIST_BODY,
  let: placement(Start.Body, { firstVector: PAIRED, outline: { kind: "let" } }),
  for: placement(Start.Body, { firstVector: FOR_BINDINGS, outline: { kind: "let" } }),
  letfn: placement(Start.Body, { firstVector: METHODS, outline: { kind: "letfn" } }),
  deftype: placement(Start.Body, { lists: LIST_BODY, outline: { kind: "methods" } }),
  cond0: clausesAfter(0),
  cond1: clausesAfter(1, clausesAfter(0)),
  cond2: clausesAfter(2, clausesAfter(1)),
  cond4: clausesAfter(4),
};
