// `check` and `fix` stand in for weavejester/cljfmt. Scripts look for its words, so they are kept.
import { existsSync } from "node:fs";
import { DEFAULT_PATHS } from "../config/keys";
import { leiningenPaths } from "../config/tools/leiningen";
import { paths } from "../files/paths";
import type { Manner } from "./manner";
import { Report } from "./report";

const SHARED = {
  config: (_, resolver) => resolver.settingsIn(paths.absolute("")).config,
  defaultPaths(config, resolver) {
    const { file } = resolver.filesFor(paths.absolute(""));
    // Only another tool's file has settings that may be left out.
    const hasOwnConfig = file !== undefined && file.leftOut === undefined;
    const all = config.paths ?? (hasOwnConfig ? DEFAULT_PATHS : leiningenPaths());
    return all.filter((path) => existsSync(path));
  },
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
