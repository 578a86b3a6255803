import type { Mark } from "../../src/config/problems";

export interface Job {
  readonly task: "format" | "learn" | "explain";
  readonly source: string;
  readonly config: string;
  /** The one to explain, from 1. */
  readonly line?: number;
}

export interface Answer {
  /** The formatted source, the config that was learned, or an explanation. Nothing if the source is broken. */
  readonly text?: string;
  readonly marks: readonly Mark[];
}
