import { dirname, join } from "./path-syntax";
import { paths } from "./paths";

/** What the configuration says about the files of one directory. Paths are absolute. */
export interface Selection {
  excludes(path: string, isDirectory?: boolean): boolean;
  /** Whether a walk takes the file. `within` is its path from where the walk began. */
  isSource(within: string): boolean;
  /** Whether git ignores it, if that is known without the ignore rules. */
  isIgnored?(path: string): boolean | undefined;
}

/** `holds` tells what is in the directory, where that is known without asking the system. */
export type Selector<S> = (directory: string, holds?: (name: string) => boolean) => S;

/** Which names of one directory are ignored. */
export interface IgnoreRules {
  /** Adds what the directory's own files say. */
  withOwnRules(directory: string, holds: (name: string) => boolean): IgnoreRules;
  descend(name: string): IgnoreRules;
  ignores(name: string, isDirectory: boolean): boolean;
}

export const isSkippedName = (name: string): boolean =>
  name.startsWith(".") || name === "node_modules";

/** Whether a walk of `directory` would take a file, going by names and settings alone. */
export function walkTakes(directory: string, file: string, select: Selector<Selection>): boolean {
  const within = paths.within(directory, file);
  const names = within?.split("/") ?? [];
  if (!within || names.some(isSkippedName)) return false;
  let reached = directory;
  for (const name of names) {
    const path = join(reached, name);
    if (select(reached).excludes(path, path !== file)) return false;
    reached = path;
  }
  return select(dirname(file)).isSource(within);
}
