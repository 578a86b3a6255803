import { existsSync } from "node:fs";
import { type ConfigOptions, DEFAULT_PATHS } from "../config/keys";
import type { Resolver } from "../config/resolver";
import { leiningenPaths } from "../config/tools/leiningen";
import { paths } from "../files/paths";

/** What `check` and `fix` take if they are given no path. */
export function pathsToCheck({ paths: listed }: ConfigOptions, resolver: Resolver): string[] {
  const { file } = resolver.filesFor(paths.absolute(""));
  // Only another tool's file has settings that may be left out.
  const hasOwnConfig = file !== undefined && file.leftOut === undefined;
  return (listed ?? (hasOwnConfig ? DEFAULT_PATHS : leiningenPaths())).filter((path) =>
    existsSync(path),
  );
}
