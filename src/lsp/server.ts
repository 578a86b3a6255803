import {
  MessageType,
  ShowMessageNotification,
  TextDocuments,
  TextDocumentSyncKind,
  type TextEdit,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { version } from "../../package.json";
import type { ResolverOptions } from "../config/resolver";
import { FormatError } from "../core/syntax/errors";
import { VerificationError } from "../core/verify/verify";
import { Failure } from "../files/failure";
import { connect } from "./connection";
import { documentEdits, newLineEdits, rangeEdits, syntaxDiagnostics } from "./features";
import { type Treatment, Workspace } from "./workspace";

/** Speaks LSP on standard input and output. Gives the exit code when the client leaves. */
export function serve(options: ResolverOptions, clientId?: number): Promise<number> {
  const { connection, ended } = connect(clientId);
  const documents = new TextDocuments(TextDocument);
  const workspace = new Workspace(options, (warning) => connection.console.warn(warning));

  const showError = (error: unknown): void => {
    const message = `cljfmt: ${error instanceof FormatError ? error.message : Failure.from(error).message}`;
    void connection.sendNotification(ShowMessageNotification.type, {
      type: MessageType.Error,
      message,
    });
  };
  // A bad config must not interrupt at every Enter.
  const shownWhileTyping = new Set<string>();
  const showErrorOnce = (error: unknown): void => {
    if (!shownWhileTyping.has(String(error))) showError(error);
    shownWhileTyping.add(String(error));
  };
  const edit = (
    uri: string,
    compute: (document: TextDocument, treatment: Treatment) => TextEdit[],
    report = showError,
  ): TextEdit[] => {
    try {
      const document = documents.get(uri);
      const treatment = document && workspace.treatmentOf(uri);
      return treatment ? compute(document, treatment) : [];
    } catch (error) {
      // Syntax errors are on show already, as diagnostics.
      if (!(error instanceof FormatError) || error instanceof VerificationError) report(error);
      return [];
    }
  };

  connection.onInitialize(({ workspaceFolders }) => {
    workspace.rootUri = workspaceFolders?.at(0)?.uri;
    return {
      serverInfo: { name: "cljfmt", version },
      capabilities: {
        textDocumentSync: TextDocumentSyncKind.Incremental,
        documentFormattingProvider: true,
        documentRangeFormattingProvider: true,
        documentOnTypeFormattingProvider: { firstTriggerCharacter: "\n" },
      },
    };
  });
  connection.onDocumentFormatting(({ textDocument }) =>
    edit(textDocument.uri, (document, treatment) =>
      documentEdits(document, treatment.formatter, treatment.base()),
    ),
  );
  connection.onDocumentRangeFormatting(({ textDocument, range }) =>
    edit(textDocument.uri, (document, { formatter }) => rangeEdits(document, formatter, range)),
  );
  connection.onDocumentOnTypeFormatting(({ textDocument, position }) =>
    edit(
      textDocument.uri,
      (document, { formatter }) => newLineEdits(document, formatter, position.line),
      showErrorOnce,
    ),
  );
  documents.onDidChangeContent(({ document }) => {
    const { uri, version } = document;
    void connection.sendDiagnostics({ uri, version, diagnostics: syntaxDiagnostics(document) });
  });
  documents.onDidClose(
    ({ document: { uri } }) => void connection.sendDiagnostics({ uri, diagnostics: [] }),
  );

  documents.listen(connection);
  connection.listen();
  return ended;
}
