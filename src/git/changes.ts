import { existsSync, readFileSync } from "node:fs";
import { join } from "../files/path-syntax";
import { type Blob, withAttribute } from "./blobs";
import type { Repository } from "./repository";

export interface StagedFile extends Blob {
  readonly mode: string;
}

const DIFF = [
  "diff",
  "--cached",
  "--raw",
  "-z",
  "--no-abbrev",
  "--no-renames",
  "--diff-filter=AMT",
];

/** The regular files whose staged content is the work of this commit's author. */
export function changedFiles(repository: Repository): StagedFile[] {
  let files = differingFrom(repository, []);
  for (const revision of revisionsTakenOver(repository)) {
    const names = new Set(differingFrom(repository, [revision]).map(({ name }) => name));
    files = files.filter(({ name }) => names.has(name));
  }
  return files;
}

/** With no revision, git compares with HEAD, or with nothing before the first commit. */
function differingFrom(repository: Repository, revision: readonly string[]): StagedFile[] {
  const fields = repository.fields([...DIFF, ...revision, "--"]);
  const files: StagedFile[] = [];
  for (let at = 0; at < fields.length; at += 2) {
    const [, mode, oldBlob, blob] = fields[at].split(" ");
    if (mode.startsWith("100") && blob !== oldBlob) {
      files.push({ name: fields[at + 1], mode, blob });
    }
  }
  return files;
}

/** For each operation that stops at a conflict: what shows that it is under way, and its source. */
const OPERATIONS = [
  ["CHERRY_PICK_HEAD", "CHERRY_PICK_HEAD"],
  ["REVERT_HEAD", "REVERT_HEAD^"],
  ["rebase-merge", "REBASE_HEAD"],
  ["rebase-apply", "REBASE_HEAD"],
];

/** What a merge or its like brought in: the other sides, and what git made of them by itself. */
function revisionsTakenOver(repository: Repository): string[] {
  const pathOf = (name: string): string => join(repository.gitDirectory, name);
  const sources = OPERATIONS.flatMap(([sign, source]) => (existsSync(pathOf(sign)) ? source : []));
  // The name MERGE_HEAD stands for only the first of an octopus's sides.
  if (existsSync(pathOf("MERGE_HEAD"))) {
    sources.push(...readFileSync(pathOf("MERGE_HEAD"), "latin1").trim().split("\n"));
  }
  if (sources.length === 0) return [];
  const input = Buffer.from([...sources, "AUTO_MERGE"].map((name) => `${name}\n`).join(""));
  return String(repository.run(["cat-file", "--batch-check=%(objectname)"], { input }))
    .split("\n")
    .filter((line) => /^[\da-f]+$/.test(line));
}

/** Under a `filter` attribute the index holds a pointer or ciphertext, not the source. */
export function withoutFiltered<T extends StagedFile>(
  repository: Repository,
  files: readonly T[],
): T[] {
  const names = files.map(({ name }) => name);
  // A new attribute may be in either the work tree or the index.
  const inWorkTree = withAttribute(repository, names, ["filter"]);
  const inIndex = withAttribute(repository, names, ["filter"], ["--cached"]);
  return files.filter(({ name }) => !inWorkTree.has(name) && !inIndex.has(name));
}
