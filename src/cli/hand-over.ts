import { satisfies, WrongVersion } from "../config/required-version";
import type { Failure } from "../files/failure";
import { libraries } from "../files/libraries";
import { onPath } from "../files/programs";
import { ExitCode } from "./report";

/** Keeps two copies from handing a commit to each other for ever. */
const HANDED_OVER = "CLJFMT_HANDED_OVER";

/**
 * A hook names the copy that wrote it, which the project may have left behind. If that is the
 * failure, this runs the first `cljfmt` on the PATH that fits, and gives its exit code.
 */
export function handOver({ cause }: Failure, args: readonly string[]): number | undefined {
  // Git sets this variable for a hook.
  const isInHook = process.env.GIT_INDEX_FILE !== undefined;
  if (!(cause instanceof WrongVersion) || !isInHook || process.env[HANDED_OVER]) return undefined;
  const { spawnSync } = libraries.childProcess();
  for (const program of onPath("cljfmt")) {
    const version = /^\d+\.\d+\.\d+/.exec(String(spawnSync(program, ["--version"]).stdout))?.[0];
    if (version === undefined || !satisfies(version, cause.required)) continue;
    const env = { ...process.env, [HANDED_OVER]: "yes" };
    return spawnSync(program, args, { stdio: "inherit", env }).status ?? ExitCode.Error;
  }
  return undefined;
}
