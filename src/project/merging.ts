// What happens to a file in a merge. Git runs the driver in the work tree as it was before.
import { mkdirSync, writeFileSync } from "node:fs";
import { CONFIG_NAMES } from "../config/names";
import { unlessItFails } from "../files/failure";
import { basename, dirname, join } from "../files/path-syntax";
import { contentsOf } from "../git/blobs";
import { Repository } from "../git/repository";
import type { ProjectOptions } from "./config-tree";
import { Project } from "./project";
import type { ProjectFile } from "./project-file";

/**
 * The file under each config that the merge may end with, the likeliest first. A branch that merges
 * the commit that brought the config has none of its own, so the other side's is copied to `scratch`.
 */
export function filesInMerge(
  options: ProjectOptions,
  path: string,
  content: Uint8Array,
  scratch: string,
): ProjectFile[] {
  const ours = new Project(options).fileAt(path, content);
  const theirs = Object.keys(process.env).flatMap((variable) => {
    const commit = /^GITHEAD_([\da-f]+)$/.exec(variable)?.[1];
    if (commit === undefined) return [];
    const root = join(scratch, commit);
    if (!copyChangedConfigs(new Repository(), commit, root)) return [];
    const file = new Project({ ...options, root }).fileAt(join(root, path), content);
    return file.config.origin.isFallback ? [] : file;
  });
  return theirs.length > 0 && ours.config.origin.isFallback ? theirs : [...theirs, ours];
}

/** Copies a commit's configs, unless its side has changed none. Returns whether it did. */
function copyChangedConfigs(repository: Repository, commit: string, root: string): boolean {
  const isConfig = (name: string): boolean => CONFIG_NAMES.includes(basename(name));
  const changed = unlessItFails(() =>
    repository.fields(["diff", "--name-only", "--no-renames", "-z", `HEAD...${commit}`, "--"]),
  );
  if (changed && !changed.some(isConfig)) return false;
  // Each line is "MODE TYPE BLOB", a tab and the name.
  const files = repository.fields(["ls-tree", "-r", "-z", commit]).flatMap((line) => {
    const [, blob, name] = /^100\d+ blob (\S+)\t(.*)/s.exec(line) ?? [];
    return blob ? { blob, name } : [];
  });
  const configs = files.filter(({ name }) => isConfig(name));
  contentsOf(repository, configs).forEach((content, at) => {
    const path = join(root, configs[at].name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  });
  return true;
}
