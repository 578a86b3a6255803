import { Failure, unlessItFails } from "../files/failure";
import { installHook, LINE_FOR_ANOTHER_HOOK } from "../git/hook";
import type { Runtime } from "../jobs/runtime";
import type { ProjectOptions } from "../project/config-tree";
import { Project } from "../project/project";
import { ExitCode, type Report } from "./report";

/** Whether the plain command and `fix` would use the same style here. A bad config is the hook's to report. */
function stylesAgree(options: ProjectOptions): boolean {
  const styleUnder = (command?: "fix"): string | undefined =>
    unlessItFails(() => new Project({ ...options, flags: [], command }).configIn("").choice.style);
  return styleUnder() === styleUnder("fix");
}

export function reportHook(report: Report, runtime: Runtime, options: ProjectOptions): ExitCode {
  const { path, refusal } = installHook(runtime.launcher());
  if (refusal === undefined) {
    report.say(`Installed the pre-commit hook: ${path}`);
    if (!stylesAgree(options)) {
      report.say(
        "No config here names a style, so the hook and editors that run `cljfmt fix -` use different ones, and undo each other. `cljfmt --init` writes one.",
      );
    }
    return ExitCode.Success;
  }
  report.fail(Failure.of(refusal, path));
  report.print(`${LINE_FOR_ANOTHER_HOOK}\n`);
  return ExitCode.Error;
}
