import {
  type Disposable,
  StatusBarAlignment,
  type TextDocument,
  ThemeColor,
  Uri,
  window,
  workspace,
} from "vscode";
import type { Status } from "../../../src/lsp/requests";
import { lacksConfig } from "./middleware";

/** Shows the style and the config in force for the active document. */
export class StatusItem implements Disposable {
  private readonly item = window.createStatusBarItem("cljfmt", StatusBarAlignment.Right);

  constructor(private readonly statusOf: (document: TextDocument) => Promise<Status>) {
    this.item.name = "cljfmt";
  }

  async update(): Promise<void> {
    const document = window.activeTextEditor?.document;
    if (document?.languageId !== "clojure") {
      this.item.hide();
      return;
    }
    const status = await this.statusOf(document);
    if (document === window.activeTextEditor?.document) this.show(document, status);
  }

  dispose(): void {
    this.item.dispose();
  }

  private show(document: TextDocument, status: Status): void {
    const { item } = this;
    const { style = "", config, isExcluded, error } = status;
    const state = error
      ? "error"
      : isExcluded
        ? "excluded"
        : lacksConfig(document, status)
          ? "off"
          : style;
    const source = config === undefined ? "no config" : workspace.asRelativePath(config);
    item.text = error ? "cljfmt: error" : `cljfmt: ${state} (${source})`;
    item.backgroundColor = error ? new ThemeColor("statusBarItem.errorBackground") : undefined;
    if (error !== undefined) [item.tooltip, item.command] = [error, "cljfmt.showLog"];
    else if (config === undefined)
      [item.tooltip, item.command] = ["Show the log", "cljfmt.showLog"];
    else {
      item.tooltip = `Open ${config}`;
      item.command = {
        command: "vscode.open",
        title: "Open the config",
        arguments: [Uri.file(config)],
      };
    }
    item.show();
  }
}
