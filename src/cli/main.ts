import { statSync } from "node:fs";
import { CommanderError } from "commander";
import { Resolver, type ResolverOptions } from "../config/resolver";
import { showSettings } from "../config/show";
import { Failure, unlessItFails } from "../files/failure";
import { dirname } from "../files/path-syntax";
import { paths } from "../files/paths";
import { installHook, LINE_FOR_ANOTHER_HOOK } from "../git/hook";
import type { Runtime } from "../jobs/runtime";
import { createProgram, type Flags, inStandardSpelling } from "./flags";
import { formatPaths } from "./inputs";
import { actionsOf, PLAIN } from "./manner";
import { codePrinter } from "./printing";
import { printable } from "./render";
import { ExitCode, Report } from "./report";
import { parseRequest, type Request } from "./request";
import { Run } from "./run";
import { takeSignals } from "./signals";
import { formatStaged } from "./staged";
import { areStreamsMerged, isTerminal, STDIN } from "./streams";

export async function main(given: readonly string[], runtime: Runtime): Promise<ExitCode> {
  const report = new Report();
  try {
    const args = inStandardSpelling(given);
    const program = createProgram(args);
    const request = parseRequest(program, args);
    if (wouldWaitForTyping(request)) program.help();
    const code = await dispatch(request, report, runtime);
    report.flush();
    report.findings?.end();
    return code;
  } catch (error) {
    if (error instanceof CommanderError) {
      return error.exitCode === 0 ? ExitCode.Success : ExitCode.Error;
    }
    report.fail(Failure.from(error));
    report.findings?.end();
    return ExitCode.Error;
  } finally {
    await takeSignals();
  }
}

/** Whether the run formats no input, and does something else instead. */
function hasOtherAction({ lsp, init, installHook, printConfig, explain }: Flags): boolean {
  return (lsp ?? init ?? installHook ?? printConfig ?? explain) !== undefined;
}

function wouldWaitForTyping({ flags, paths: given, manner }: Request): boolean {
  const needsNoInput =
    hasOtherAction(flags) || Boolean(flags.staged ?? manner.defaultPaths ?? flags.since);
  return given.length === 0 && !needsNoInput && isTerminal(STDIN);
}

function refuseWhatClashes(request: Request): void {
  const { flags, manner } = request;
  const { list, diff } = actionsOf(request);
  if (flags.output && (hasOtherAction(flags) || flags.write || !printsCode(request))) {
    throw Failure.of(
      "--output is for printed code, and can't be combined with -w, -l, -d, --check or another action",
    );
  }
  if (flags.report && (hasOtherAction(flags) || !list || diff || printsCode(request))) {
    throw Failure.of(
      "--report takes the place of the names that -l or --check lists, and needs one of those",
    );
  }
  const acts = flags.write ?? flags.list ?? flags.check ?? flags.staged ?? flags.installHook;
  if (flags.init && !flags.lsp && (acts ?? manner !== PLAIN)) {
    throw Failure.of("--init writes only the config, and combines with no other action but -d");
  }
  if (
    flags.explain !== undefined &&
    (acts ?? flags.diff ?? flags.init ?? request.paths.length > 0)
  ) {
    throw Failure.of("--explain takes one FILE:LINE, and combines with no other action");
  }
}

async function dispatch(request: Request, report: Report, runtime: Runtime): Promise<ExitCode> {
  const { flags, resolving } = request;
  refuseWhatClashes(request);
  if (flags.report) {
    report.findings = (await import("./findings")).REPORTERS[flags.report]((text) =>
      report.print(text),
    );
  }
  if (flags.explain !== undefined) {
    const lines = (await import("./explain")).explainPlace(flags.explain, resolving, report.warn);
    report.print(`${lines.map(printable).join("\n")}\n`);
    return ExitCode.Success;
  }
  if (flags.lsp) return (await import("../lsp/server")).serve(resolving, flags.clientProcessId);
  if (flags.init) return (await import("./init")).init(request);
  if (flags.installHook) return reportHook(report, runtime, resolving);
  report.isErrorsOnly = () => printsCode(request) && areStreamsMerged();
  const resolver = new Resolver(resolving, report.warn);
  if (flags.printConfig !== undefined) {
    const path =
      flags.printConfig === true
        ? (flags.stdinFilepath ?? request.paths.at(0) ?? ".")
        : flags.printConfig;
    const isDirectory = statSync(path, { throwIfNoEntry: false })?.isDirectory();
    report.print(
      showSettings(resolver.settingsIn(paths.absolute(isDirectory ? path : dirname(path)))),
    );
    return ExitCode.Success;
  }

  const config = request.manner.config(request, resolver);
  report.quiet = config.quiet ?? false;
  report.colour = config.ansi;
  const printCode = printsCode(request) ? await codePrinter(flags, report) : undefined;
  const run = new Run(request, config, report, runtime, printCode);
  await (flags.staged ? formatStaged(run, resolver) : formatPaths(run, resolver));
  run.conclude();
  return run.exitCode;
}

function printsCode(request: Request): boolean {
  const { print, write } = actionsOf(request);
  return (
    print || (write && (request.paths.includes("-") || request.flags.stdinFilepath !== undefined))
  );
}

/** Whether the plain command and `fix` would use the same style here. A bad config is the hook's to report. */
function stylesAgree(resolving: ResolverOptions): boolean {
  const styleUnder = (command?: "fix"): string | undefined =>
    unlessItFails(
      () =>
        new Resolver({ ...resolving, flags: [], command }, () => undefined).settingsIn(
          paths.absolute(""),
        ).choice.style,
    );
  return styleUnder() === styleUnder("fix");
}

function reportHook(report: Report, runtime: Runtime, resolving: ResolverOptions): ExitCode {
  const { path, refusal } = installHook(runtime.launcher());
  if (refusal === undefined) {
    report.say(`Installed the pre-commit hook: ${path}`);
    if (!stylesAgree(resolving)) {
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
