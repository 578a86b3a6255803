import { DEFAULT_EXTENSIONS } from "../config/keys";
import { Failure, unlessItFails } from "../files/failure";
import { installHook, LINE_FOR_ANOTHER_HOOK } from "../git/hook";
import { installMergeDriver } from "../git/merge-driver";
import { Repository } from "../git/repository";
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

/** One that can't be read is still one. */
const hasConfig = (options: ProjectOptions): boolean =>
  unlessItFails(() => new Project(options).configIn("").origin.isFallback) !== true;

export function reportHook(report: Report, runtime: Runtime, options: ProjectOptions): ExitCode {
  const { path, refusal } = installHook(runtime.launcher(), hasConfig(options));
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

export function reportMergeDriver(
  report: Report,
  runtime: Runtime,
  options: ProjectOptions,
): ExitCode {
  // A config further down may take more extensions than the one here.
  const project = new Project(options);
  const extensions = new Set(project.configIn("").options.extensions ?? DEFAULT_EXTENSIONS);
  project.find([new Repository().root], {
    entered: ({ config }) =>
      config.options.extensions?.forEach((extension) => extensions.add(extension)),
    found: () => undefined,
    failed: () => undefined,
  });
  const path = installMergeDriver(runtime.launcher(), hasConfig(options), [...extensions]);
  report.say(
    `Installed the merge driver for ${[...extensions].join(" ")}: in this clone's git config, and ${path}`,
  );
  return ExitCode.Success;
}
