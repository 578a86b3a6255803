import { dirname } from "node:path";
import { DEFAULT_EXTENSIONS } from "../config/keys";
import type { Resolver } from "../config/resolver";
import type { Setting } from "../config/written-setting";
import { DIALECT_EXTENSIONS } from "../core/syntax/dialects";
import { readUnlessIgnored } from "../core/syntax/ignore";
import { Discovery } from "../files/discover";
import { decodeSource } from "../files/double-byte";
import { Failure } from "../files/failure";
import { paths } from "../files/paths";
import { borrowFile } from "../files/read";
import { ignoreRulesAbove } from "../git/ignore";
import type { Source } from "./cost";
import { LEARNED } from "./proposal";

export interface ProjectFile {
  /** From the root, with slashes. */
  readonly name: string;
  readonly absolute: string;
}

/** The files that the root's config governs, or would with more extensions. */
export function findFiles(
  root: string,
  given: readonly string[],
  resolver: Resolver,
): ProjectFile[] {
  const { settingsIn } = resolver;
  const own = settingsIn(root);
  const files: ProjectFile[] = [];
  const discovery = new Discovery(
    (directory, holds) => {
      const settings = settingsIn(directory, holds);
      return {
        excludes: (path: string) => settings.excludes(path),
        isSource: (path: string) =>
          settings.isSource(path) || DIALECT_EXTENSIONS.some((it) => path.endsWith(it)),
      };
    },
    ignoreRulesAbove,
    (path) => {
      const absolute = paths.absolute(path);
      const name = paths.within(root, absolute);
      if (name === undefined) {
        throw Failure.of(
          "this is outside the folder whose config --init writes; run it there",
          path,
        );
      }
      if (settingsIn(dirname(absolute)).file === own.file) files.push({ name, absolute });
    },
    (failure) => {
      throw failure;
    },
  );
  for (const path of given) discovery.add(path);
  return files;
}

export function extensionSetting(files: readonly ProjectFile[]): Setting {
  const inUse = DIALECT_EXTENSIONS.filter((extension) =>
    files.some(({ name }) => name.endsWith(extension)),
  );
  const value = `["${[...DEFAULT_EXTENSIONS, ...inUse].join('" "')}"]`;
  return { key: "extensions", value, origin: LEARNED };
}

/** Nothing for a file that can't be read, or has a syntax error. */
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
