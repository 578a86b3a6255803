import { existsSync, lstatSync } from "node:fs";
import type { Resolver } from "../config/resolver";
import { noticingUnreadSettings } from "../config/unread-settings";
import { Failure } from "../files/failure";
import { dirname } from "../files/path-syntax";
import { paths } from "../files/paths";
import { borrowAll } from "../files/read";
import { Replacement } from "../files/safe-write";
import { walkTakes } from "../files/selection";
import { ignoreRulesAbove } from "../git/ignore";
import { Discovery } from "../project/discovery";
import type { Configured, Input } from "./keep-to-change";
import type { Run } from "./run";
import { STDIN } from "./streams";

const STDIN_PATH = "-";

/** The paths that were given, or those that stand in for none. */
function pathsOf({ request, config }: Run, resolver: Resolver): readonly string[] {
  const { flags, paths: given, manner } = request;
  if (given.length > 0) return given;
  if (flags.stdinFilepath !== undefined) return [STDIN_PATH];
  if (typeof flags.since === "string") {
    return config.paths?.filter((path) => existsSync(path)) ?? ["."];
  }
  return manner.defaultPaths?.(config, resolver) ?? [STDIN_PATH];
}

export async function formatPaths(run: Run, resolver: Resolver): Promise<void> {
  const { flags } = run.request;
  const given = pathsOf(run, resolver);
  const readsStdin = given.includes(STDIN_PATH);
  if (readsStdin && flags.write) throw Failure.of("cannot use -w with standard input");
  if (readsStdin) await formatStdin(run, resolver);
  await run.format(
    (add) => {
      const select = noticingUnreadSettings(resolver, (message) => run.report.say(message));
      const waiting: Input[] = [];
      const discovery = new Discovery<Configured>(
        // A range that is asked for is formatted as ever, and what is printed must be whole.
        flags.lines ? select : run.change.narrowing(select, !run.actions.print),
        ignoreRulesAbove,
        (path, { config: options }) => {
          if (options.since === undefined || flags.lines) add({ path, options });
          else waiting.push({ path, options });
        },
        run.report.fail,
      );
      for (const path of given) {
        if (path === STDIN_PATH || (flags.onlySources && isPassedOver(path, resolver))) continue;
        discovery.add(path);
      }
      run.change.withBases(waiting).forEach(add);
    },
    ({ path }, rewrite) => new Replacement(path, rewrite),
  );
}

/** Whether it is a file, or a link, that a walk of the working directory would not take. */
function isPassedOver(path: string, resolver: Resolver): boolean {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (!stats || stats.isDirectory()) return false;
  return (
    !stats.isFile() || !walkTakes(paths.absolute(""), paths.absolute(path), resolver.settingsIn)
  );
}

async function formatStdin(run: Run, resolver: Resolver): Promise<void> {
  const { stdinFilepath, lines } = run.request.flags;
  const path = stdinFilepath ?? "<stdin>";
  const settings = resolver.settingsIn(dirname(paths.absolute(path)));
  let content: Buffer;
  try {
    content = borrowAll(STDIN, path);
  } catch (error) {
    throw Failure.from(error, path);
  }
  if (stdinFilepath === undefined || !settings.excludes(paths.absolute(path))) {
    const input = { path, options: settings.config, content };
    const isWhole = stdinFilepath === undefined || lines !== undefined;
    await run.format((add) => add(isWhole ? input : run.change.withBases([input])[0]));
  } else if (run.actions.print || run.actions.write) {
    run.printCode(content);
  }
}
