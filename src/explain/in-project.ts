import { matcherOf } from "../config/config";
import type { Resolver } from "../config/resolver";
import { dirname } from "../files/path-syntax";
import { paths } from "../files/paths";
import { explain } from "./explain";

/** As `explain`, under the config that governs a file. The path is absolute. */
export function explainFile(
  resolver: Resolver,
  path: string,
  source: string,
  line: number,
): string[] {
  const settings = resolver.settingsIn(dirname(path));
  const { entries, config: options } = settings;
  if (settings.excludes(path)) {
    const key =
      options.include &&
      !matcherOf(options.include, dirname(paths.absolute(settings.file ?? "")))(path)
        ? ":include"
        : ":exclude";
    return [
      `The file is excluded by ${key}${settings.file === undefined ? "" : ` in ${settings.file}`}, so nothing in it is formatted.`,
    ];
  }
  const { file, overlay } = resolver.filesFor(dirname(path));
  return explain({ path, source, entries, options }, line, [file ?? [], overlay ?? []].flat());
}
