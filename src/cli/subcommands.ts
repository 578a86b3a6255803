// `check` and `fix` stand in for weavejester/cljfmt. Scripts look for its words, so they are kept.
import { paths } from "../files/paths";
import { pathsToCheck } from "../project/default-paths";
import type { Manner } from "./manner";
import type { Report } from "./report";

const SHARED = {
  config: (_, resolver) => resolver.settingsIn(paths.absolute("")).config,
  defaultPaths: pathsToCheck,
} satisfies Partial<Manner>;

function countUnparsed(report: Report): void {
  if (report.unparsed > 0) {
    report.say(`${report.unparsed} file(s) could not be parsed for formatting`);
  }
}

export const COMMANDS: Readonly<Record<"check" | "fix", Manner>> = {
  check: {
    ...SHARED,
    implied: ({ list, report }) =>
      (list ?? report) ? { check: true } : { check: true, diff: true },
    changeLine: (name) => `${name} has incorrect formatting`,
    conclude(report) {
      countUnparsed(report);
      if (report.changed > 0) report.say(`${report.changed} file(s) formatted incorrectly`);
      else if (report.failed === 0) report.say("All source files formatted correctly");
    },
  },
  fix: {
    ...SHARED,
    implied: () => ({ write: true }),
    changeLine: (name, isPrinted) => (isPrinted ? undefined : `Reformatted ${name}`),
    conclude: countUnparsed,
  },
};
