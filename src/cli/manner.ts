import { configOf } from "../config/entries";
import type { ConfigOptions } from "../config/keys";
import type { Resolver } from "../config/resolver";
import type { Flags } from "./flags";
import type { Report } from "./report";
import type { Request } from "./request";

/** What is done with each input. */
export interface Actions {
  readonly write: boolean;
  readonly list: boolean;
  readonly diff: boolean;
  readonly print: boolean;
  /** Whether a difference is a failure. */
  readonly check: boolean;
}

/** All that differs between the plain command, `check` and `fix`. */
export interface Manner {
  /** The flags that it acts as if it had. */
  implied(flags: Flags): Flags;
  /** The settings that say how the command itself behaves. */
  config(request: Request, resolver: Resolver): ConfigOptions;
  /** What it takes if no path is given. Without this, it reads standard input. */
  readonly defaultPaths?: (config: ConfigOptions, resolver: Resolver) => readonly string[];
  /** What it says of an input that differs. */
  changeLine?(name: string, isPrinted: boolean): string | undefined;
  conclude(report: Report, actions: Actions): void;
}

export const PLAIN: Manner = {
  implied: () => ({}),
  config: ({ resolving }) => configOf(resolving.flags),
  conclude(report, { write, check }) {
    if (write || check) report.summarise(write ? "changed" : "would change");
  },
};

export function actionsOf({ flags: given, manner }: Request): Actions {
  const flags = { ...manner.implied(given), ...given };
  const { check = false, write = false, diff = false } = flags;
  const list = flags.list ?? (!diff && (check || (flags.staged === true && !write)));
  return { write, list, diff, check, print: !write && !list && !diff };
}
