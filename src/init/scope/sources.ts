import type { Config } from "../../config/config";
import type { Resolver } from "../../config/resolver";
import { type ToolFile, toolFilesIn } from "../../config/tools/find";
import { DIALECT_EXTENSIONS } from "../../core/syntax/dialects";
import { readUnlessIgnored } from "../../core/syntax/ignore";
import { decodeSource } from "../../files/double-byte";
import { Failure } from "../../files/failure";
import { literalGlob } from "../../files/glob";
import { paths } from "../../files/paths";
import { borrowFile } from "../../files/read";
import { ignoreRulesAbove } from "../../git/ignore";
import { Discovery } from "../../project/discovery";
import type { Source } from "../measure/cost";

export interface ProjectFile {
  /** From the root, with slashes. */
  readonly name: string;
  readonly absolute: string;
  /** Those that govern it today. */
  readonly settings: Config;
}

export interface Project {
  /** Those that the root's config governs, or would with more extensions. */
  readonly files: readonly ProjectFile[];
  /** Those under a config further down. */
  readonly governedBelow: readonly ProjectFile[];
  /** The settings of other tools in the folders below the root. */
  readonly toolFiles: readonly ToolFile[];
}

export function findProject(
  root: string,
  given: readonly string[],
  { settingsIn }: Resolver,
): Project {
  const own = settingsIn(root);
  const [files, governedBelow]: ProjectFile[][] = [[], []];
  const toolFiles = new Map<string, ToolFile[]>();
  const discovery = new Discovery(
    (directory, holds) => {
      const settings = settingsIn(directory, holds);
      const isOwn = settings.file === own.file;
      if (isOwn && holds && directory !== root) {
        toolFiles.set(directory, toolFilesIn(directory, holds));
      }
      return {
        settings,
        excludes: (path: string, isDirectory?: boolean) => settings.excludes(path, isDirectory),
        isSource: (path: string) =>
          settings.isSource(path) || (isOwn && DIALECT_EXTENSIONS.some((it) => path.endsWith(it))),
      };
    },
    ignoreRulesAbove,
    (path, { settings }) => {
      const absolute = paths.absolute(path);
      const name = paths.within(root, absolute);
      if (name === undefined) {
        throw Failure.of(
          "this is outside the folder whose config --init writes; run it there",
          path,
        );
      }
      (settings.file === own.file ? files : governedBelow).push({ name, absolute, settings });
    },
    (failure) => {
      throw failure;
    },
  );
  for (const path of given) discovery.add(path);
  return { files, governedBelow, toolFiles: [...toolFiles.values()].flat() };
}

/** Globs for some of the files: a folder where all that it holds is chosen, and else each file. */
export function namesFor(
  files: readonly ProjectFile[],
  isChosen: (file: ProjectFile) => boolean,
): string[] {
  const waysTo = (name: string): string[] =>
    name.split("/").map((_, at, all) => all.slice(0, at + 1).join("/"));
  const mixed = new Set(
    files.filter((file) => !isChosen(file)).flatMap(({ name }) => waysTo(name)),
  );
  const names = files
    .filter(isChosen)
    .flatMap(({ name }) => waysTo(name).find((way) => !mixed.has(way)) ?? []);
  return [...new Set(names)].map(literalGlob);
}

/** Nothing for a file that can't be read, or has a syntax error. One that is left alone has no text. */
export function readSource({ name, absolute }: ProjectFile): Source | undefined {
  try {
    const { text } = decodeSource(borrowFile(absolute), name);
    const tree = readUnlessIgnored(text);
    tree?.release();
    return { path: name, text: tree ? text : "" };
  } catch {
    return undefined;
  }
}
