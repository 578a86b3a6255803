import { describeMend, helpFor, type Mend, mendsOf } from "../core/repair/mends";
import type { Slip } from "../core/repair/repair";
import type { FormatError } from "../core/syntax/errors";
import { diagnose, type Diagnostic, Failure } from "../files/failure";

/** Gives the first error in each broken form a line of help. */
export function withHelp(
  error: FormatError,
  path: string,
  source: string,
  slips: readonly Slip[],
): Diagnostic[] {
  const { problems } = error;
  const diagnostics = [...Failure.from(error, path, source).diagnostics];
  for (const slip of slips) {
    // The reader may have taken an earlier form to go on through this one.
    const own = problems.findIndex(({ offset }) => offset >= slip.start && offset < slip.end);
    let at =
      own >= 0
        ? own
        : Math.max(
            0,
            problems.findLastIndex(({ offset }) => offset < slip.start),
          );
    const mends = mendsOf(source, slip.edits);
    const help = diagnose({ ...mends[0], message: helpFor(source, slip) }, path, source);
    if (diagnostics[at].help) {
      at =
        diagnostics.push({ ...help, message: "the brackets of this form don't pair up either" }) -
        1;
    }
    diagnostics[at] = { ...diagnostics[at], help, repair: slip.isSure ? mends : [] };
  }
  return diagnostics;
}

export function asNotices(mends: readonly Mend[], path: string, source: string): Diagnostic[] {
  return mends.map((mend) => diagnose({ ...mend, message: describeMend(mend) }, path, source));
}
