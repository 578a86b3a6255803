import { chmodSync, existsSync, lstatSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { unlessItFails } from "../files/failure";
import { isAbsolute, join } from "../files/path-syntax";
import { paths } from "../files/paths";
import { type Launcher, launchLines, START } from "./launcher";
import { Repository } from "./repository";

export interface HookInstallation {
  readonly path: string;
  /** Why the hook was not written, if it wasn't. */
  readonly refusal?: string;
}

const ARGUMENTS = "--staged --write";
export const LINE_FOR_ANOTHER_HOOK = `cljfmt ${ARGUMENTS} || exit $?`;

const HEADER = `#!/bin/sh
# Written by \`cljfmt --install-hook\`, which replaces it unless it has been edited.
`;

const BODY = `nothing_staged() { git diff --cached --quiet --no-ext-diff --no-textconv --ignore-submodules=none; }

nothing_staged && exit 0
"$@" ${ARGUMENTS} || exit
# A merge is worth recording even if it changes no file.
if nothing_staged && ! git rev-parse --quiet --verify MERGE_HEAD > /dev/null; then
  echo "cljfmt: formatting undid the only staged change, so there is nothing to commit" >&2
  exit 1
fi
`;

/** What earlier releases wrote, which is ours to replace as well. */
const EARLIER_BODIES = [
  `if [ -f "$program" ]; then exec node "$program" ${ARGUMENTS}; fi\nexec cljfmt ${ARGUMENTS}\n`,
  `if [ -f "$program" ]; then set -- $interpreter "$program"; else set -- cljfmt; fi\n${BODY}`,
];

/** The lines that differ from one installation to the next. */
const LAUNCH_LINES =
  /^(?:program='|interpreter=|needs_node=|export CLJFMT_NEEDS_|(?:programs|nodes)\(\) \{ first).*\n/gm;

function isOwnHook(path: string): boolean {
  if (!existsSync(path)) return false;
  const script = readFileSync(path, "utf8").replace(LAUNCH_LINES, "");
  return [START + BODY, ...EARLIER_BODIES].some((body) => script === HEADER + body);
}

export function installHook(launcher: Launcher, needsConfig: boolean): HookInstallation {
  const repository = new Repository();
  const folder = repository.pathOf("hooks");
  const absolute = join(folder, "pre-commit");
  const path = paths.within("", absolute) ?? absolute;
  if (isShared(repository, folder)) {
    const refusal =
      "other repositories share this hooks folder, and a hook here would reformat their commits too, so none was written";
    return { path, refusal: `${refusal}; add this line to a hook that only this repository runs:` };
  }
  if (lstatSync(path, { throwIfNoEntry: false }) && !isOwnHook(path)) {
    return { path, refusal: "another hook is here, and was left as it is; add this line to it:" };
  }
  mkdirSync(folder, { recursive: true });
  writeFileSync(path, HEADER + launchLines(launcher, needsConfig) + START + BODY);
  chmodSync(path, 0o755);
  return { path };
}

/** Whether the user's or the system's config names the folder, or it lies outside unasked. */
function isShared(repository: Repository, folder: string): boolean {
  const query = ["config", "-z", "--show-scope", "--type=path", "--get-all", "core.hooksPath"];
  const fields = unlessItFails(() => repository.fields(query)) ?? [];
  const real = paths.realAsFarAsItExists(folder);
  let isOwnChoice = false;
  for (let at = 0; at < fields.length; at += 2) {
    const [scope, value] = [fields[at], fields[at + 1]];
    isOwnChoice = scope === "local" || scope === "worktree";
    if (!isOwnChoice && isAbsolute(value) && paths.realAsFarAsItExists(value) === real) return true;
  }
  const holdsIt = (directory: string): boolean =>
    paths.within(paths.real(directory), real) !== undefined;
  return !isOwnChoice && ![repository.root, repository.commonDirectory()].some(holdsIt);
}
