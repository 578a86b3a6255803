import { lstatSync, readdirSync } from "node:fs";
import { systemPath } from "./encoding";
import { dirname, join } from "./path-syntax";

/**
 * Whether names in a folder are the same in any letter case. That is up to the volume, and on some
 * to the folder, so it is tried with a name that is there.
 */
export function ignoresCase(folder: string): boolean {
  const names = namesIn(folder);
  const name = names.find((it) => /[a-z]/i.test(it));
  if (name === undefined) return dirname(folder) !== folder && ignoresCase(dirname(folder));
  const other = name.replace(/[a-z]/i, (it) => (it < "a" ? it.toLowerCase() : it.toUpperCase()));
  return !names.includes(other) && exists(join(folder, other));
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(systemPath(folder));
  } catch {
    return [];
  }
}

function exists(path: string): boolean {
  try {
    return lstatSync(systemPath(path), { throwIfNoEntry: false }) !== undefined;
  } catch {
    return false;
  }
}
