import { chmodSync, existsSync, lstatSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { revParse } from "./run";

export interface HookInstallation {
  readonly path: string;
  /** If someone else's hook is there: the line that they can add to it. */
  readonly lineToAdd?: string;
}

const ARGUMENTS = "--staged --write";

/** Prefers the copy that wrote it: the `cljfmt` on the PATH may be another tool of that name. */
function hookScript(program: string): string {
  return `#!/bin/sh
# Written by \`cljfmt --install-hook\`, which replaces it unless it has been edited.
program=${shellQuoted(program)}
if [ -f "$program" ]; then exec node "$program" ${ARGUMENTS}; fi
exec cljfmt ${ARGUMENTS}
`;
}

const shellQuoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

function isOwnHook(path: string): boolean {
  const withoutProgram = (script: string): string => script.replace(/^program=.*$/m, "");
  return (
    existsSync(path) &&
    withoutProgram(readFileSync(path, "utf8")) === withoutProgram(hookScript(""))
  );
}

export function installHook(program: string): HookInstallation {
  const path = join(revParse("--git-path", "hooks"), "pre-commit");
  if (lstatSync(path, { throwIfNoEntry: false }) && !isOwnHook(path)) {
    return { path, lineToAdd: `cljfmt ${ARGUMENTS} || exit $?` };
  }
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, hookScript(program));
  chmodSync(path, 0o755);
  return { path };
}
