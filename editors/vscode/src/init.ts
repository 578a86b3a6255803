import { execFile } from "node:child_process";
import {
  type ExtensionContext,
  type OutputChannel,
  ProgressLocation,
  window,
  workspace,
} from "vscode";
import { launchOf } from "./launch";

/** Runs `cljfmt --init` in the folder of the active document, and shows its report. */
export async function init(context: ExtensionContext, log: OutputChannel): Promise<void> {
  const active = window.activeTextEditor?.document.uri;
  const folder =
    (active && workspace.getWorkspaceFolder(active)) ?? (await window.showWorkspaceFolderPick());
  if (!folder) return;
  const { command, args, options } = launchOf(context, ["--init"], folder.uri.fsPath);
  const report = await window.withProgress(
    { location: ProgressLocation.Window, title: "cljfmt --init" },
    () =>
      new Promise<string>((resolve) => {
        execFile(command, args, options, (error, stdout, stderr) =>
          resolve(stdout + stderr || (error?.message ?? "")),
        );
      }),
  );
  log.appendLine(`cljfmt --init, in ${folder.uri.fsPath}:\n${report}`);
  log.show(true);
}
