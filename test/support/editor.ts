import { pathToFileURL } from "node:url";
import { onTestFinished } from "vitest";
import { createMessageConnection } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { project } from "./project";

export const TAKES_ACTIONS = {
  codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } } },
};

/** A language client, in a project with these files. */
export const connect = (files = {}, flags: string[] = [], params?: (root: string) => object) =>
  connectIn(project(files), flags, params);

export async function connectIn(made, flags: string[] = [], params?: (root: string) => object) {
  const server = made.start(["--lsp", "--stdio", ...flags]);
  onTestFinished(() => void server.kill());
  const connection = createMessageConnection(server.stdout, server.stdin);
  const heard = [];
  connection.onNotification((method, params) => void heard.push({ method, ...params }));
  connection.listen();
  const workspaceFolders = [{ uri: pathToFileURL(made.path(".")).href, name: "project" }];
  await connection.sendRequest("initialize", {
    processId: null,
    rootUri: null,
    capabilities: { textDocument: TAKES_ACTIONS },
    workspaceFolders,
    ...params?.(workspaceFolders[0].uri),
  });

  /** Opens a document, and gives a function that sends a request and applies its edits. */
  async function open(name: string, text: string) {
    const uri = name.includes(":") ? name : pathToFileURL(made.path(name)).href;
    await connection.sendNotification("textDocument/didOpen", {
      textDocument: { uri, languageId: "clojure", version: 1, text },
    });
    return async (method = "formatting", params = {}) => {
      const edits = await connection.sendRequest(`textDocument/${method}`, {
        textDocument: { uri },
        options: {},
        ...params,
      });
      return TextDocument.applyEdits(TextDocument.create(uri, "clojure", 1, text), edits);
    };
  }
  const actionsAt = (name: string, line: number, context = {}) =>
    connection.sendRequest("textDocument/codeAction", {
      textDocument: { uri: pathToFileURL(made.path(name)).href },
      range: { start: { line, character: 0 }, end: { line, character: 0 } },
      context: { diagnostics: [], ...context },
    });
  return { ...made, server, connection, heard, open, actionsAt };
}
