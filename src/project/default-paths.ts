import { existsSync } from "node:fs";
import type { Config } from "../config/config";
import { DEFAULT_PATHS } from "../config/keys";
import { leiningenPaths } from "../config/tools/leiningen";

/** What `check` and `fix` take if they are given no path, under the config of the working folder. */
export function pathsToCheck({ options, origin: { file } }: Config): string[] {
  // Only another tool's file has settings that may be left out.
  const hasOwnConfig = file !== undefined && file.leftOut === undefined;
  const listed = options.paths ?? (hasOwnConfig ? DEFAULT_PATHS : leiningenPaths());
  return listed.filter((path) => existsSync(path));
}
