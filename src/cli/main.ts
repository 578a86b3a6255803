import { statSync } from "node:fs";
import { CommanderError } from "commander";
import { Resolver } from "../config/resolver";
import { showSettings } from "../config/show";
import { Failure } from "../files/failure";
import { dirname } from "../files/path-syntax";
import { paths } from "../files/paths";
import { installHook, LINE_FOR_ANOTHER_HOOK } from "../git/hook";
import type { Runtime } from "../jobs/runtime";
import { createProgram, inStandardSpelling } from "./flags";
import { formatPaths } from "./inputs";
import { actionsOf, PLAIN } from "./manner";
import { codePrinter } from "./printing";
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

function wouldWaitForTyping({ flags, paths: given, manner }: Request): boolean {
  const needsNoInput =
    flags.printConfig ??
    flags.init ??
    flags.installHook ??
    flags.lsp ??
    flags.staged ??
    manner.defaultPaths ??
    (flags.since || undefined);
  return given.length === 0 && needsNoInput === undefined && isTerminal(STDIN);
}

async function dispatch(request: Request, report: Report, runtime: Runtime): Promise<ExitCode> {
  const { flags, resolving } = request;
  const hasOtherAction =
    flags.write ?? flags.lsp ?? flags.init ?? flags.installHook ?? flags.printConfig;
  if (flags.output && (hasOtherAction !== undefined || !printsCode(request))) {
    throw Failure.of(
      "--output is for printed code, and can't be combined with -w, -l, -d, --check or another action",
    );
  }
  if (flags.report) {
    const { list, diff } = actionsOf(request);
    if (
      !list ||
      diff ||
      printsCode(request) ||
      (flags.lsp ?? flags.init ?? flags.installHook ?? flags.printConfig)
    ) {
      throw Failure.of(
        "--report takes the place of the names that -l or --check lists, and needs one of those",
      );
    }
    report.findings = (await import("./findings")).REPORTERS[flags.report]((text) =>
      report.print(text),
    );
  }
  if (flags.lsp) return (await import("../lsp/server")).serve(resolving, flags.clientProcessId);
  if (flags.init) {
    const other = (["write", "list", "check", "staged", "installHook"] as const).find(
      (it) => flags[it],
    );
    if (other ?? request.manner !== PLAIN) {
      throw Failure.of("--init writes only the config, and combines with no other action but -d");
    }
    return (await import("./init")).init(request);
  }
  if (flags.installHook) return reportHook(report, runtime);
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

function reportHook(report: Report, runtime: Runtime): ExitCode {
  const { path, refusal } = installHook(runtime.launcher());
  if (refusal === undefined) {
    report.say(`Installed the pre-commit hook: ${path}`);
    return ExitCode.Success;
  }
  report.fail(Failure.of(refusal, path));
  report.print(`${LINE_FOR_ANOTHER_HOOK}\n`);
  return ExitCode.Error;
}
