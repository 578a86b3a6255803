import { decodeUtf8 } from "../files/encoding";
import { Failure } from "../files/failure";
import { libraries } from "../files/libraries";
import { onPath } from "../files/programs";

export interface GitCall {
  readonly cwd?: string;
  readonly input?: Uint8Array;
  /** Changes to the environment. `undefined` unsets a variable. */
  readonly env?: NodeJS.ProcessEnv;
}

/** Makes git find the repository from its working directory, as it doesn't in a hook. */
export const BY_DISCOVERY: NodeJS.ProcessEnv = {
  GIT_DIR: undefined,
  GIT_COMMON_DIR: undefined,
  GIT_WORK_TREE: undefined,
  GIT_INDEX_FILE: undefined,
};

/** Reading the index would otherwise run a program that the repository's config names. */
export const RUN_NOTHING = ["-c", "core.fsmonitor="];

let program: string | undefined;

/** Runs git without a shell, and returns its output. */
export function git(args: readonly string[], { cwd, input, env }: GitCall = {}): Buffer {
  // An editor sets this, to its reason, where it must not run what a repository names.
  if (process.env.CLJFMT_NO_GIT) throw Failure.of(`git is not run: ${process.env.CLJFMT_NO_GIT}`);
  // Given a bare name, Windows would look in the working folder first, which the repository fills.
  program ??= onPath("git").next().value;
  if (program === undefined) throw Failure.of("git is not installed, or not on the PATH");
  const result = libraries
    .childProcess()
    .spawnSync(program, args, { cwd, input, env: { ...process.env, ...env }, maxBuffer: Infinity });
  if (result.status === 0) return result.stdout;
  const reason = String(result.stderr)
    .trim()
    .split("\n")[0]
    .replace(/^(?:fatal|error): /, "");
  throw Failure.of(`git failed: ${reason || (result.error?.message ?? "it gave no reason")}`);
}

/** The output of a command that ends each field with NUL. */
export function gitFields(args: readonly string[], call?: GitCall): string[] {
  return decodeUtf8(git(args, call)).split("\0").slice(0, -1);
}

/** The answer to one question of `git rev-parse`. */
export function revParse(question: readonly string[], call?: GitCall): string {
  return decodeUtf8(git(["rev-parse", ...question], call)).slice(0, -1);
}

/** The first that has `git config --show-scope`, the newest of what is used. */
const OLDEST_GIT = [2, 26];
let isVersionChecked = false;

export function refuseOldGit(): void {
  if (isVersionChecked) return;
  const [version = "", major, minor] = /(\d+)\.(\d+)\S*/.exec(String(git(["version"]))) ?? [];
  if ((Number(major) - OLDEST_GIT[0] || Number(minor) - OLDEST_GIT[1]) < 0) {
    throw Failure.of(
      `this needs git ${OLDEST_GIT.join(".")} or later, and git ${version} is on the PATH`,
    );
  }
  isVersionChecked = true;
}
