import { existsSync } from "node:fs";
import { Failure } from "../files/failure";
import { dirname, join } from "../files/path-syntax";
import { LSP_FILE } from "./clojure-lsp";
import { PROJECT_FILE } from "./leiningen";
import { loadText } from "./load";
import { homeFolder, isFile, shortest } from "./search";

/** Where other formatters keep their settings. A file with other uses must hold a sign of them. */
export const OTHER_TOOLS = {
  leiningen: { names: [PROJECT_FILE], sign: /:cljfmt\b(?!\/)/ },
  "clojure-lsp": { names: [LSP_FILE], sign: /:cljfmt\b/ },
  cljstyle: { names: [".cljstyle", ".cljstyle.edn", ".cljstyle.clj"] },
  zprint: { names: [".zprint.edn", ".zprintrc"] },
  "lein-zprint": { names: [PROJECT_FILE], sign: /:zprint\b/ },
  "standard-clj": { names: [".standard-clj.edn", ".standard-clj.json"] },
} satisfies Record<string, Place>;

interface Place {
  readonly names: readonly string[];
  readonly sign?: RegExp;
}

export type ToolName = keyof typeof OTHER_TOOLS;

export interface ToolFile {
  readonly tool: ToolName;
  readonly path: string;
}

type Holds = (name: string) => boolean;

/** Finds other formatters' settings, and looks in each directory once. */
export class OtherTools {
  private readonly seen = new Set<string>();
  private readonly home = homeFolder();

  /** Those in a directory and above it, as far as the project goes, that no earlier call gave. */
  above(directory: string, holds?: Holds): ToolFile[] {
    if (this.seen.has(directory) || directory === this.home) return [];
    this.seen.add(directory);
    const parent = dirname(directory);
    const isRoot = parent === directory || (holds?.(".git") ?? existsSync(join(directory, ".git")));
    return [...toolFilesIn(directory, holds), ...(isRoot ? [] : this.above(parent))];
  }
}

const PLACES = Object.entries(OTHER_TOOLS) as [ToolName, Place][];

function toolFilesIn(directory: string, holds: Holds = () => true): ToolFile[] {
  return PLACES.flatMap(([tool, { names, sign }]) => {
    const path = names
      .filter((name) => holds(name.split("/")[0]))
      .map((name) => join(directory, name))
      .find(isFile);
    return path !== undefined && (!sign || holdsSign(path, sign))
      ? { tool, path: shortest(path) }
      : [];
  });
}

function holdsSign(path: string, sign: RegExp): boolean {
  try {
    return loadText(path, (source) => sign.test(source.replace(/^\s*;.*$/gm, "")));
  } catch (error) {
    if (error instanceof Failure) return false;
    throw error;
  }
}
