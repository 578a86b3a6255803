import type { MarkerName } from "../../core/syntax/markers";
import type { ImportedSettings } from "./imported-settings";

/** Where a tool keeps its settings. A file with other uses must hold a sign of them. */
export interface Place {
  /** The one that the tool prefers comes first. */
  readonly names: readonly string[];
  readonly sign?: RegExp;
  /** Shows a file that says nothing of a style, but which code to leave out. */
  readonly signOfScope?: RegExp;
}

/** All that is known of another formatter. */
export interface Tool {
  readonly places: readonly Place[];
  /** Its markers for code to leave alone. */
  readonly markers?: MarkerName;
  /** Whether its keys are ours, so that its settings stand as they are, and are no guesses. */
  readonly hasOurKeys?: boolean;
  /** Reads one of its files as data, and adds what that comes to. */
  carry(path: string, imported: ImportedSettings): void;
}
