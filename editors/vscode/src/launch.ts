import { homedir } from "node:os";
import { type ExtensionContext, workspace } from "vscode";

export interface Launch {
  readonly command: string;
  readonly args: string[];
  readonly options: { readonly cwd?: string; readonly env: NodeJS.ProcessEnv };
}

/** How to start cljfmt: the executable that the user names, or the bundled one on VS Code's own Node. */
export function launchOf(context: ExtensionContext, args: readonly string[], cwd?: string): Launch {
  const named = workspace.isTrusted ? workspace.getConfiguration("cljfmt").get("path", "") : "";
  if (named !== "")
    return { command: expanded(named), args: [...args], options: { cwd, env: process.env } };
  // Git runs the filters that a repository's own config names, so it isn't run in a stranger's.
  const distrust = workspace.isTrusted ? {} : { CLJFMT_NO_GIT: "this workspace is not trusted" };
  return {
    command: process.execPath,
    args: [context.asAbsolutePath("server/bin/cljfmt.js"), ...args],
    options: { cwd, env: { ...process.env, ...distrust, ELECTRON_RUN_AS_NODE: "1" } },
  };
}

/** VS Code fills in no variables in an extension's settings. */
function expanded(path: string): string {
  const folderNamed = (name?: string): string | undefined =>
    workspace.workspaceFolders?.find((folder) => (name ?? folder.name) === folder.name)?.uri.fsPath;
  return path
    .replace(/^~(?=[/\\]|$)|\$\{userHome\}/g, () => homedir())
    .replace(
      /\$\{workspaceFolder(?::([^}]+))?\}/g,
      (whole, name?: string) => folderNamed(name) ?? whole,
    );
}
