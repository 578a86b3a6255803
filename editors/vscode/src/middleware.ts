import {
  CancellationTokenSource,
  CodeAction,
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
    provideOnTypeFormattingEdits(document, position, character, options, _, next) {
      // VS Code cancels its request at the next key, but the line still has to be indented.
      const { token } = new CancellationTokenSource();
      void indent(document, async () =>
        (await isWanted(document)) ? next(document, position, character, options, token) : [],
      );
      return [];
    },
    async provideCodeActions(document, range, context, token, next) {
      const actions = await next(document, range, context, token);
      // The formatter goes by the config on disk.
      for (const action of actions ?? []) {
        if (!(action instanceof CodeAction)) continue;
        const uris = action.edit?.entries().map(([uri]) => uri);
        // A repair of the document itself is for the user to read, and to save.
        if (uris?.at(0)?.toString() === document.uri.toString()) continue;
        action.command = { command: SAVE_COMMAND, title: "Save the config", arguments: uris };
      }
      return actions;
    },
  };
}

/** Edits for a text that has changed since would be wrong, so it asks again, up to so many times. */
const MOST_TRIES = 100;

async function indent(
  document: TextDocument,
  ask: () => Promise<TextEdit[] | null | undefined>,
): Promise<void> {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const { version } = document;
    const edits = await ask();
    const editor = window.activeTextEditor;
    if (editor?.document !== document) return;
    if (document.version !== version) continue;
    if (!edits?.length) return;
    // An insertion pushes the cursor along. To move it in a step of its own would race with the keys.
    const isDone = await editor.edit(
      (builder) => {
        for (const { range, newText } of edits) {
          builder.insert(range.start, newText);
          builder.delete(range);
        }
      },
      { undoStopBefore: false, undoStopAfter: false },
    );
    if (isDone) return;
  }
}
