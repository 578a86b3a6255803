import { type ExtensionContext, workspace } from "vscode";

export interface Launch {
  readonly command: string;
  readonly args: string[];
  readonly options: { readonly cwd?: string; readonly env: NodeJS.ProcessEnv };
}

/** How to start cljfmt: the executable that the user names, or the bundled one on VS Code's own Node. */
export function launchOf(context: ExtensionContext, args: readonly string[], cwd?: string): Launch {
  const named = workspace.isTrusted ? workspace.getConfiguration("cljfmt").get("path", "") : "";
  if (named !== "") return { command: named, args: [...args], options: { cwd, env: process.env } };
  // Git runs the filters that a repository's own config names, so a stranger's finds no git.
  const withoutPath = Object.entries(process.env).filter(([name]) => name.toUpperCase() !== "PATH");
  const env = workspace.isTrusted ? process.env : { ...Object.fromEntries(withoutPath), PATH: "" };
  return {
    command: process.execPath,
    args: [context.asAbsolutePath("server/bin/cljfmt.js"), ...args],
    options: { cwd, env: { ...env, ELECTRON_RUN_AS_NODE: "1" } },
  };
}
