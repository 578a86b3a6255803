import type { GocljRule } from "./goclj-rules";
import type { Outline } from "./indenter";

/** What a rule of the goclj style means. */
export interface Placement {
  /** A line starts just after the opener, one further, or under the second item. */
  readonly start: "open" | "body" | "hang";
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

export const NORMAL: Placement = { start: "open" };
export const PAIRED: Placement = { start: "open", pairsFrom: 0 };

const LIST_BODY: Placement = { start: "body", outline: { kind: "body" } };
export const METHODS: Placement = { ...NORMAL, lists: LIST_BODY };
export const PAIRED_METHODS: Placement = { ...PAIRED, lists: LIST_BODY };

function clausesAfter(distinguished: number, threaded?: Placement): Placement {
  const start = distinguished === 0 ? "hang" : "body";
  return {
    start,
    pairsFrom: distinguished + 1,
    threaded,
    outline: { kind: "clauses", distinguished },
  };
}

export const PLACEMENTS: Readonly<Record<GocljRule, Placement>> = {
  normal: NORMAL,
  list: { start: "hang" },
  "list-body": LIST_BODY,
  let: { start: "body", firstVector: PAIRED, outline: { kind: "let" } },
  for: { start: "body", firstVector: { ...PAIRED, letVector: PAIRED }, outline: { kind: "let" } },
  letfn: { start: "body", firstVector: METHODS, outline: { kind: "letfn" } },
  deftype: { start: "body", lists: LIST_BODY, outline: { kind: "methods" } },
  cond0: clausesAfter(0),
  cond1: clausesAfter(1, clausesAfter(0)),
  cond2: clausesAfter(2, clausesAfter(1)),
  cond4: clausesAfter(4),
};
