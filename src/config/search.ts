import { statSync } from "node:fs";
import { dirname, join } from "node:path";
import { Failure } from "../failure";
import { paths } from "../files/paths";
import { type ConfigFile, loadConfig } from "./load";

const NAMES = [".cljfmt.edn", "cljfmt.edn", ".cljfmt", "package.json"];
const CODE_NAMES = [".cljfmt.clj", "cljfmt.clj"];

export interface SearchOptions {
  /** Given by a flag, and so used for every file. */
  readonly configPath?: string;
  readonly readsCljFiles?: boolean;
}

export interface SearchResult {
  readonly file?: ConfigFile;
  /** A config written as Clojure code, where no other was found. */
  readonly passedOver?: string;
}

/** Finds the config for each directory, and reads each file once. */
export class ConfigSearch {
  private readonly byDirectory = new Map<string, SearchResult | Failure>();
  private readonly named: SearchResult | undefined;
  private home: SearchResult | Failure | undefined;

  constructor(private readonly options: SearchOptions) {
    const path = options.configPath ?? (process.env.CLJFMT_CONFIG_PATH || undefined);
    if (path === undefined) return;
    const file = loadConfig(path);
    if (!file) throw Failure.of('this package.json has no "cljfmt" key', path);
    this.named = { file };
  }

  /** `holds` tells what is in the directory, if the caller has listed it. */
  find(directory: string, holds?: (name: string) => boolean): SearchResult {
    const result = this.named ?? this.searchUp(directory, holds);
    if (result instanceof Failure) throw result;
    return result;
  }

  private searchUp(directory: string, holds?: (name: string) => boolean): SearchResult | Failure {
    let result = this.byDirectory.get(directory);
    if (result) return result;
    const present = (names: readonly string[]): string[] =>
      holds && !names.some(holds) ? [] : names.map((name) => join(directory, name)).filter(isFile);
    result = firstConfig(present(this.options.readsCljFiles ? [...NAMES, ...CODE_NAMES] : NAMES));
    if (!result) {
      const parent = dirname(directory);
      result = parent === directory ? this.homeConfig() : this.searchUp(parent);
      const [code] = result === this.home ? present(CODE_NAMES) : [];
      if (code && !(result instanceof Failure)) result = { ...result, passedOver: shortest(code) };
    }
    this.byDirectory.set(directory, result);
    return result;
  }

  private homeConfig(): SearchResult | Failure {
    const home = process.env.HOME ?? process.env.USERPROFILE;
    return (this.home ??= firstConfig(home ? [join(home, ".cljfmt")].filter(isFile) : []) ?? {});
  }
}

function firstConfig(paths: readonly string[]): SearchResult | Failure | undefined {
  for (const path of paths) {
    try {
      const file = loadConfig(shortest(path));
      if (file) return { file };
    } catch (error) {
      return Failure.from(error, path);
    }
  }
  return undefined;
}

/** Relative if that is within the working directory. */
function shortest(path: string): string {
  return paths.within("", path) ?? path;
}

function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    // A directory that can't be entered, or a path through a file, holds no config.
    return false;
  }
}
