// What happens to a file in a merge. Git runs the driver in the work tree as it was before.
import { mkdirSync, writeFileSync } from "node:fs";
import { extendedBy } from "../config/extends";
import { CONFIG_NAMES } from "../config/names";
import { unlessItFails } from "../files/failure";
import { basename, dirname, join } from "../files/path-syntax";
import { paths } from "../files/paths";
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
    if (!copyConfigs(new Repository(), commit, root)) return [];
    const file = new Project({ ...options, root }).fileAt(join(root, path), content);
    return file.config.origin.isFallback ? [] : file;
  });
  return theirs.length > 0 && ours.config.origin.isFallback ? theirs : [...theirs, ours];
}

/** Copies a commit's configs, and those that they extend. Returns whether its side has changed any. */
function copyConfigs(repository: Repository, commit: string, root: string): boolean {
  // Each line is "MODE TYPE BLOB", a tab and the name.
  const files = repository.fields(["ls-tree", "-r", "-z", commit]).flatMap((line) => {
    const [, blob, name] = /^100\d+ blob (\S+)\t(.*)/s.exec(line) ?? [];
    return blob ? { blob, name } : [];
  });
  const blobs = new Map(files.map((file) => [file.name, file]));
  const copied = new Set<string>();
  let wanted = files.filter(({ name }) => CONFIG_NAMES.includes(basename(name)));
  while (wanted.length > 0) {
    const parents = contentsOf(repository, wanted).flatMap((content, at) => {
      const { name } = wanted[at];
      const copy = join(root, name);
      mkdirSync(dirname(copy), { recursive: true });
      writeFileSync(copy, content);
      copied.add(name);
      // A broken config matters only if the file is under it, and then it fails when it is loaded.
      const parent = unlessItFails(() => extendedBy(copy));
      return parent === undefined ? [] : paths.withSlashes(join(dirname(name), parent));
    });
    wanted = parents.flatMap((name) => (copied.has(name) ? [] : (blobs.get(name) ?? [])));
  }
  const changed = unlessItFails(() =>
    repository.fields(["diff", "--name-only", "--no-renames", "-z", `HEAD...${commit}`, "--"]),
  );
  return changed?.some((name) => copied.has(name)) ?? true;
}
