import {
  CodeAction,
  Position,
  Selection,
  type TextDocument,
  type TextEdit,
  window,
  workspace,
} from "vscode";
import type { Middleware } from "vscode-languageclient/node";
import type { Status } from "../../../src/lsp/requests";

export const SAVE_COMMAND = "cljfmt.saveConfig";

export const lacksConfig = (document: TextDocument, status: Status): boolean =>
  !status.hasProjectConfig && requiresConfig(document);

const requiresConfig = ({ uri }: TextDocument): boolean =>
  workspace.getConfiguration("cljfmt", uri).get("requireConfig", false);

export function middlewareWith(statusOf: (document: TextDocument) => Promise<Status>): Middleware {
  const isWanted = async (document: TextDocument): Promise<boolean> =>
    !requiresConfig(document) || (await statusOf(document)).hasProjectConfig;
  return {
    provideDocumentFormattingEdits: async (document, options, token, next) =>
      (await isWanted(document)) ? next(document, options, token) : [],
    provideDocumentRangeFormattingEdits: async (document, range, options, token, next) =>
      (await isWanted(document)) ? next(document, range, options, token) : [],
    async provideOnTypeFormattingEdits(document, position, character, options, token, next) {
      const { version } = document;
      const edits = (await isWanted(document))
        ? await next(document, position, character, options, token)
        : [];
      if (edits?.length && document.version === version)
        await indent(document, position.line, edits);
      return [];
    },
    async provideCodeActions(document, range, context, token, next) {
      const actions = await next(document, range, context, token);
      // The formatter goes by the config on disk.
      for (const action of actions ?? []) {
        if (!(action instanceof CodeAction)) continue;
        const uris = action.edit?.entries().map(([uri]) => uri);
        action.command = { command: SAVE_COMMAND, title: "Save the config", arguments: uris };
      }
      return actions;
    },
  };
}

/** VS Code would leave the cursor on the left of the indentation that it inserts. */
async function indent(
  document: TextDocument,
  line: number,
  edits: readonly TextEdit[],
): Promise<void> {
  const editor = window.activeTextEditor;
  if (editor?.document !== document) return;
  const isDone = await editor.edit(
    (builder) => edits.forEach(({ range, newText }) => builder.replace(range, newText)),
    { undoStopBefore: false, undoStopAfter: false },
  );
  const start = new Position(line, document.lineAt(line).firstNonWhitespaceCharacterIndex);
  const { active } = editor.selection;
  if (isDone && active.line === line && active.isBeforeOrEqual(start)) {
    editor.selection = new Selection(start, start);
  }
}
