import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { CommanderError } from "commander";
import { configOf } from "../config/entries";
import type { Config } from "../config/keys";
import { Resolver } from "../config/resolver";
import { showSettings } from "../config/show";
import { Failure } from "../failure";
import { installHook } from "../git/hook";
import { createProgram } from "./flags";
import { formatPaths } from "./inputs";
import { ExitCode, Report } from "./report";
import { parseRequest, type Request } from "./request";
import { Run } from "./run";
import { formatStaged } from "./staged";
import { isTerminal, STDIN } from "./streams";

export { work } from "../threads/worker";

/** Where the installation's files are. */
export interface Installation {
  readonly program: string;
  readonly worker: string;
}

export async function main(args: readonly string[], installation: Installation): Promise<ExitCode> {
  const report = new Report();
  try {
    const program = createProgram(args);
    const request = parseRequest(program, args);
    if (wouldWaitForTyping(request)) program.help();
    const code = await dispatch(request, report, installation);
    report.flush();
    return code;
  } catch (error) {
    if (error instanceof CommanderError) {
      return error.exitCode === 0 ? ExitCode.Success : ExitCode.Error;
    }
    report.fail(Failure.from(error));
    return ExitCode.Error;
  }
}

function wouldWaitForTyping({ flags, paths, resolving }: Request): boolean {
  const needsNoInput =
    flags.printConfig ?? flags.installHook ?? flags.lsp ?? flags.staged ?? resolving.command;
  return paths.length === 0 && needsNoInput === undefined && isTerminal(STDIN);
}

async function dispatch(
  request: Request,
  report: Report,
  installation: Installation,
): Promise<ExitCode> {
  const { flags, resolving } = request;
  if (flags.lsp) return (await import("../lsp/server")).serve(resolving);
  if (flags.installHook) return reportHook(report, installation.program);
  const resolver = new Resolver(resolving, report.warn);
  if (flags.printConfig !== undefined) {
    const path =
      flags.printConfig === true
        ? (flags.stdinFilepath ?? request.paths.at(0) ?? ".")
        : flags.printConfig;
    const isDirectory = statSync(path, { throwIfNoEntry: false })?.isDirectory();
    report.print(showSettings(resolver.settingsIn(resolve(isDirectory ? path : dirname(path)))));
    return ExitCode.Success;
  }

  const config = commandConfig(request, resolver);
  report.quiet = config.quiet ?? false;
  report.colour = config.ansi;
  const run = new Run(request, config, report, installation.worker);
  await (flags.staged ? formatStaged(run, resolver) : formatPaths(run, resolver));
  if (run.actions.write || run.actions.check) {
    report.summarise(run.actions.write ? "changed" : "would change");
  }
  return run.exitCode;
}

/** `check` and `fix` take `:paths`, `:quiet?` and the like from the working directory's config. */
function commandConfig({ resolving }: Request, resolver: Resolver): Config {
  return resolving.command ? resolver.settingsIn(resolve()).config : configOf(resolving.flags);
}

function reportHook(report: Report, program: string): ExitCode {
  const { path, lineToAdd } = installHook(program);
  if (lineToAdd === undefined) {
    report.say(`Installed the pre-commit hook: ${path}`);
    return ExitCode.Success;
  }
  report.fail(
    Failure.of("another hook is here, and was left as it is; add this line to it:", path),
  );
  report.print(`${lineToAdd}\n`);
  return ExitCode.Error;
}
