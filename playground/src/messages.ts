import { FormatError } from "../../src/core/syntax/errors";

/** A problem at a place in the source or the config. */
export interface Mark {
  readonly offset: number;
  readonly message: string;
  readonly severity: "error" | "warning";
}

export interface Job {
  readonly task: "format" | "learn";
  readonly source: string;
  readonly config: string;
}

export interface Answer {
  /** The formatted source, or the config that was learned. Nothing if the source is broken. */
  readonly text?: string;
  readonly marks: readonly Mark[];
}

export function marksOf(error: unknown): Mark[] {
  const problems =
    error instanceof FormatError ? error.problems : [{ offset: 0, message: String(error) }];
  return problems.map(({ offset, message }) => ({ offset, message, severity: "error" }));
}
