import { encode } from "../files/encoding";
import { Failure, unlessItFails } from "../files/failure";
import { Repository } from "./repository";

/**
 * The commit that a change starts from: the merge base of a revision and HEAD. Nothing in a
 * repository that has no commit yet.
 */
export function baseOf(repository: Repository, revision: string): string | undefined {
  // Given as input, a revision can't be taken for an option.
  const isText = /^[^\0-\x1f]+$/.test(revision); // eslint-disable-line no-control-regex
  const input = encode(`HEAD\nMERGE_HEAD\n${isText ? revision : ""}\n`);
  const [head, merging, named] = String(
    unlessItFails(() => repository.run(["cat-file", "--batch-check=%(objectname)"], { input })) ??
      "?\n\n",
  )
    .split("\n")
    .map((line) => (/^[\da-f]+$/.test(line) ? line : undefined));
  if (head === undefined && isUnborn(repository)) return undefined;
  if (head === undefined || named === undefined) {
    throw refusal(repository, `git knows no revision "${revision}"`);
  }
  // What a merge in progress brings in is no part of the change.
  const sides = merging === undefined ? [head] : [head, merging];
  const base =
    named === head ? head : unlessItFails(() => repository.run(["merge-base", named, ...sides]));
  if (!base) throw refusal(repository, `"${revision}" and HEAD have no commit in common`);
  return String(base).trim();
}

function isUnborn(repository: Repository): boolean {
  return !unlessItFails(() => repository.run(["rev-parse", "--verify", "--quiet", "HEAD"]));
}

function refusal(repository: Repository, reason: string): Failure {
  const isShallow = String(repository.run(["rev-parse", "--is-shallow-repository"])).startsWith(
    "true",
  );
  const advice = isShallow
    ? "; this clone is shallow: deepen it with `git fetch --unshallow`, or with `fetch-depth: 0` in actions/checkout"
    : "";
  return Failure.of(`can't tell what has changed: ${reason}${advice}`);
}
