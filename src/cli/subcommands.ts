// `check` and `fix` stand in for weavejester/cljfmt. Scripts look for its words, so they are kept.
import type { Flags } from "./flags";
import type { Report } from "./report";

/** All that `check` and `fix` do differently from the plain command. */
export interface Subcommand {
  readonly name: "check" | "fix";
  /** The flags that it acts as if it had. */
  implied(flags: Flags): Flags;
  /** What it says of an input that differs. */
  changeLine(name: string, isPrinted: boolean): string | undefined;
  conclude(report: Report): void;
}

function countUnparsed(report: Report): void {
  if (report.unparsed > 0) {
    report.say(`${report.unparsed} file(s) could not be parsed for formatting`);
  }
}

export const SUBCOMMANDS: readonly Subcommand[] = [
  {
    name: "check",
    implied: ({ list, report }) =>
      (list ?? report) ? { check: true } : { check: true, diff: true },
    changeLine: (name) => `${name} has incorrect formatting`,
    conclude(report) {
      countUnparsed(report);
      if (report.changed > 0) report.say(`${report.changed} file(s) formatted incorrectly`);
      else if (report.failed === 0) report.say("All source files formatted correctly");
    },
  },
  {
    name: "fix",
    implied: () => ({ write: true }),
    changeLine: (name, isPrinted) => (isPrinted ? undefined : `Reformatted ${name}`),
    conclude: countUnparsed,
  },
];
