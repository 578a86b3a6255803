import { Failure } from "../files/failure";
import { Glob } from "../files/glob";
import { dirname, join } from "../files/path-syntax";
import { paths } from "../files/paths";
import { type Selection, type Selector, walkTakes } from "../files/selection";
import { statIfPresent } from "./discovery";

/**
 * What `Discovery` would make of a path, as a test for files that are known already and need not
 * be on disk. Those are absolute, with links resolved. Throws if the path names nothing.
 */
export function pathFilter(
  path: string,
  files: readonly string[],
  select: Selector<Selection>,
): (file: string) => boolean {
  const isKept = (file: string): boolean => !select(dirname(file)).excludes(file);
  const real = paths.realAsFarAsItExists(path);
  const isKnown = (file: string): boolean => paths.within(real, file) !== undefined;
  if (path === "") throw Failure.of("no such file or directory", path);
  if (statIfPresent(path) || files.some(isKnown)) {
    return (file) => (file === real ? isKept(file) : walkTakes(real, file, select));
  }

  const glob = new Glob(path);
  const base = paths.realAsFarAsItExists(glob.base);
  /** The file, and the directories above it, that the pattern matches. */
  const matchesOf = (file: string): string[] => {
    const names = paths.within(base, file)?.split("/") ?? [];
    return names
      .map((_, at) => names.slice(0, at + 1).join("/"))
      .filter((within) => glob.matches(within))
      .map((within) => join(base, within));
  };
  if (!files.some((file) => matchesOf(file).length > 0) && glob.entries().length === 0) {
    throw glob.noMatch();
  }
  return (file) =>
    matchesOf(file).some((match) =>
      match === file
        ? isKept(file) && (glob.spellsExtension || select(dirname(file)).isSource(file))
        : walkTakes(match, file, select),
    );
}
