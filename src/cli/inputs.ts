import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { DEFAULT_PATHS } from "../config/keys";
import type { Resolver } from "../config/resolver";
import { Discovery } from "../files/discover";
import { Failure } from "../failure";
import { borrowAll } from "../files/read";
import { replaceFile } from "../files/safe-write";
import type { Run } from "./run";
import { STDIN } from "./streams";

const STDIN_PATH = "-";

/** The paths that were given, or those that stand in for none. */
function pathsOf({ request, config }: Run): readonly string[] {
  if (request.paths.length > 0) return request.paths;
  if (!request.resolving.command || request.flags.stdinFilepath !== undefined) return [STDIN_PATH];
  return (config.paths ?? DEFAULT_PATHS).filter((path) => existsSync(path));
}

export async function formatPaths(run: Run, resolver: Resolver): Promise<void> {
  const { flags } = run.request;
  const paths = pathsOf(run);
  const readsStdin = paths.includes(STDIN_PATH);
  if (readsStdin && flags.write) throw Failure.of("cannot use -w with standard input");
  if (readsStdin) await formatStdin(run, resolver);
  await run.format(
    (add) => {
      const discovery = new Discovery(
        resolver.settingsIn,
        (path, { config }) => add({ path, options: config }),
        run.report.fail,
      );
      for (const path of paths) if (path !== STDIN_PATH) discovery.add(path);
    },
    ({ path }, rewrite) => replaceFile(path, rewrite),
  );
}

async function formatStdin(run: Run, resolver: Resolver): Promise<void> {
  const { stdinFilepath } = run.request.flags;
  const path = stdinFilepath ?? "<stdin>";
  const settings = resolver.settingsIn(dirname(resolve(path)));
  let content: Buffer;
  try {
    content = borrowAll(STDIN, path);
  } catch (error) {
    throw Failure.from(error, path);
  }
  if (stdinFilepath === undefined || !settings.excludes(resolve(path))) {
    await run.format((add) => add({ path, options: settings.config, content }));
  } else if (run.actions.print || run.actions.write) {
    run.report.print(content);
  }
}
