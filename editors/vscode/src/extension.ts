// A thin client of `cljfmt --lsp`.
import {
  commands,
  type ExtensionContext,
  IndentAction,
  languages,
  type TextDocument,
  type Uri,
  window,
  workspace,
} from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { EXPLAIN_REQUEST, type Status, STATUS_REQUEST } from "../../../src/lsp/requests";
import { init } from "./init";
import { launchOf } from "./launch";
import { middlewareWith, SAVE_COMMAND } from "./middleware";
import { StatusItem } from "./status";

let client: LanguageClient | undefined;

async function statusOf({ uri }: TextDocument): Promise<Status> {
  try {
    if (!client) throw new Error("the server has not started");
    return await client.sendRequest<Status>(STATUS_REQUEST, { uri: uri.toString() });
  } catch (error) {
    return { hasProjectConfig: false, isExcluded: false, error: String(error) };
  }
}

async function explain(): Promise<void> {
  const editor = window.activeTextEditor;
  if (!editor || !client) return;
  const params = client.code2ProtocolConverter.asTextDocumentPositionParams(
    editor.document,
    editor.selection.active,
  );
  const [first, ...rest] = await client.sendRequest<string[]>(EXPLAIN_REQUEST, params);
  await window.showInformationMessage(first, { modal: true, detail: rest.join("\n") });
}

export async function activate(context: ExtensionContext): Promise<void> {
  const log = window.createOutputChannel("cljfmt", { log: true });
  const status = new StatusItem(statusOf);
  const update = (): Promise<void> => status.update();

  async function restart(): Promise<void> {
    await deactivate();
    const cwd = workspace.workspaceFolders?.at(0)?.uri.fsPath;
    client = new LanguageClient("cljfmt", launchOf(context, ["--lsp"], cwd), {
      documentSelector: ["file", "untitled"].map((scheme) => ({ scheme, language: "clojure" })),
      outputChannel: log,
      middleware: middlewareWith(statusOf),
    });
    // The client tells the user of a failure itself, and the commands must go on working.
    await client.start().catch(() => undefined);
    await update();
  }

  const configs = workspace.createFileSystemWatcher(
    "**/{.cljfmt.edn,cljfmt.edn,.cljfmt,package.json}",
  );
  context.subscriptions.push(
    log,
    status,
    configs,
    ...[configs.onDidCreate, configs.onDidChange, configs.onDidDelete].map((on) => on(update)),
    window.onDidChangeActiveTextEditor(update),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeConfiguration((change) =>
      change.affectsConfiguration("cljfmt.path") ? restart() : update(),
    ),
    // Between two brackets, VS Code would give the closer a line of its own, in the first column.
    languages.setLanguageConfiguration("clojure", {
      onEnterRules: [{ beforeText: /[([{]\s*$/, action: { indentAction: IndentAction.None } }],
    }),
    commands.registerCommand("cljfmt.explain", explain),
    commands.registerCommand("cljfmt.init", () => init(context, log).then(update)),
    commands.registerCommand("cljfmt.restart", restart),
    commands.registerCommand("cljfmt.showLog", () => log.show()),
    commands.registerCommand(SAVE_COMMAND, async (uri: Uri) =>
      (await workspace.openTextDocument(uri)).save(),
    ),
  );
  await restart();
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.dispose();
}
