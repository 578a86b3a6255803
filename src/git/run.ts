import { libraries } from "../libraries";
import { decodeUtf8 } from "../files/encoding";
import { errorCode, Failure } from "../failure";

export interface GitCall {
  readonly cwd?: string;
  readonly input?: Uint8Array;
  /** An index other than the one that git would use. */
  readonly indexFile?: string;
}

/** Runs git without a shell, and returns its output. */
export function git(args: readonly string[], { cwd, input, indexFile }: GitCall = {}): Buffer {
  const env = indexFile === undefined ? process.env : { ...process.env, GIT_INDEX_FILE: indexFile };
  const result = libraries
    .childProcess()
    .spawnSync("git", args, { cwd, input, env, maxBuffer: Infinity });
  if (errorCode(result.error) === "ENOENT") {
    throw Failure.of("git is not installed, or not on the PATH");
  }
  if (result.status === 0) return result.stdout;
  const reason = String(result.stderr)
    .trim()
    .split("\n")[0]
    .replace(/^(?:fatal|error): /, "");
  throw Failure.of(`git failed: ${reason || (result.error?.message ?? "it gave no reason")}`);
}

/** The answer to one question of `git rev-parse`. */
export function revParse(...question: readonly string[]): string {
  return decodeUtf8(git(["rev-parse", ...question])).slice(0, -1);
}
