import {
  type CodeAction,
  CodeActionKind,
  type Connection,
  type Diagnostic,
  type InitializeParams,
  type InitializeResult,
  MessageType,
  type Range,
  ShowMessageNotification,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
  TextDocuments,
  TextDocumentSyncKind,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { version } from "../../package.json";
import { FormatError } from "../core/syntax/errors";
import { VerificationError } from "../core/verify/verify";
import { explainFile } from "../explain/in-project";
import { Failure, headline, unlessItFails } from "../files/failure";
import { paths } from "../files/paths";
import type { ProjectOptions } from "../project/config-tree";
import { connect } from "./connection";
import { configDiagnostics, syntaxDiagnostics } from "./diagnostics";
import { documentEdits, newLineEdits, rangeEdits } from "./features";
import { keepIndentationActions } from "./keep-indentation";
import { repairActions } from "./repair-actions";
import { EXPLAIN_REQUEST, type Status, STATUS_REQUEST } from "./requests";
import { type OpenFile, Workspace } from "./workspace";

/** Speaks LSP on standard input and output. Gives the exit code when the client leaves. */
export function serve(options: ProjectOptions, clientId?: number): Promise<number> {
  const { connection, ended } = connect(clientId);
  new Server(connection, options).listen();
  return ended;
}

const messageOf = (error: unknown): string =>
  error instanceof FormatError ? error.message : Failure.from(error).message;

class Server {
  private readonly documents = new TextDocuments(TextDocument);
  private readonly workspace: Workspace;
  private readonly said = new Set<string>();
  private canCreateFiles = false;

  constructor(
    private readonly connection: Connection,
    options: ProjectOptions,
  ) {
    this.workspace = new Workspace(options, {
      warn: (warning) => this.once(headline(warning), (text) => connection.console.warn(text)),
      say: (message) => this.once(message, (text) => this.show(MessageType.Warning, text)),
    });
  }

  listen(): void {
    const { connection, documents, workspace } = this;
    connection.onInitialize((params) => this.initialize(params));
    connection.onDocumentFormatting(({ textDocument }) =>
      this.answer(textDocument, "always", (document, file) => {
        file.project.noticeUnreadSettings(file);
        return documentEdits(document, workspace.formatterFor(file), workspace.baseOf(file));
      }),
    );
    connection.onDocumentRangeFormatting(({ textDocument, range }) =>
      this.answer(textDocument, "always", (document, file) =>
        rangeEdits(document, workspace.formatterFor(file), range),
      ),
    );
    connection.onDocumentOnTypeFormatting(({ textDocument, position }) =>
      this.answer(textDocument, "once", (document, file) =>
        newLineEdits(document, workspace.formatterFor(file), position.line),
      ),
    );
    connection.onCodeAction(({ textDocument, range }) =>
      this.answer(textDocument, "never", (document, file) =>
        this.actionsFor(document, file, range),
      ),
    );
    connection.onRequest(STATUS_REQUEST, ({ uri }: TextDocumentIdentifier) => this.statusOf(uri));
    connection.onRequest(EXPLAIN_REQUEST, (params: TextDocumentPositionParams) =>
      this.explanationOf(params),
    );
    documents.onDidChangeContent(({ document }) => {
      const { uri, version } = document;
      void connection.sendDiagnostics({ uri, version, diagnostics: this.diagnosticsOf(document) });
    });
    documents.onDidClose(
      ({ document: { uri } }) => void connection.sendDiagnostics({ uri, diagnostics: [] }),
    );
    documents.listen(connection);
    connection.listen();
  }

  private initialize(params: InitializeParams): InitializeResult {
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- older clients send nothing else
    const uris = [...(params.workspaceFolders ?? []).map(({ uri }) => uri), params.rootUri ?? ""];
    this.workspace.folders = uris.flatMap((uri) => paths.ofUri(uri) ?? []);
    const { workspace } = (params as Partial<InitializeParams>).capabilities ?? {};
    this.canCreateFiles = workspace?.workspaceEdit?.resourceOperations?.includes("create") ?? false;
    return {
      serverInfo: { name: "cljfmt", version },
      capabilities: {
        textDocumentSync: TextDocumentSyncKind.Incremental,
        documentFormattingProvider: true,
        documentRangeFormattingProvider: true,
        documentOnTypeFormattingProvider: { firstTriggerCharacter: "\n" },
        codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
      },
    };
  }

  /** A bad config must not interrupt at every Enter, nor at every move of the cursor. */
  private answer<T>(
    { uri }: TextDocumentIdentifier,
    showsError: "always" | "once" | "never",
    compute: (document: TextDocument, file: OpenFile) => T[],
  ): T[] {
    try {
      const document = this.documents.get(uri);
      const file = document && this.workspace.fileOf(uri, document);
      return file && !file.skipped ? compute(document, file) : [];
    } catch (error) {
      // Syntax errors are on show already, as diagnostics.
      if (
        showsError === "never" ||
        (error instanceof FormatError && !(error instanceof VerificationError))
      ) {
        return [];
      }
      const message = `cljfmt: ${messageOf(error).replace(/^cljfmt: /, "")}`;
      if (showsError === "always") this.show(MessageType.Error, message);
      else this.once(message, (text) => this.show(MessageType.Error, text));
      return [];
    }
  }

  private diagnosticsOf(document: TextDocument): Diagnostic[] {
    const path = paths.ofUri(document.uri);
    if (path !== undefined && this.workspace.isConfig(path)) {
      return configDiagnostics(document, path);
    }
    const file = unlessItFails(() => this.workspace.fileOf(document.uri, document));
    return file?.skipped
      ? []
      : syntaxDiagnostics(document, file && this.workspace.formatterFor(file).markers);
  }

  private actionsFor(document: TextDocument, file: OpenFile, range: Range): CodeAction[] {
    const slips = this.workspace.formatterFor(file).slipsIn(document.getText());
    if (slips.length > 0) return repairActions(document, slips, range);
    const { config, location } = file;
    if (config.path === undefined && !this.canCreateFiles) return [];
    const path = this.workspace.configPathFor(file);
    const open = this.documents.all().find(({ uri }) => paths.ofUri(uri) === path);
    const text = open?.getText() ?? config.origin.file?.source.replace(/^\ufeff/, "");
    const subject = { path: location.absolute, source: document.getText(), config };
    return keepIndentationActions(subject, range.start.line, { path, text });
  }

  private statusOf(uri: string): Status {
    try {
      const { config, skipped } = this.workspace.fileOf(uri, this.documents.get(uri));
      return {
        style: config.choice.style,
        config: config.path && paths.absolute(config.path),
        hasProjectConfig: config.path !== undefined && !config.origin.isFallback,
        isExcluded: skipped !== undefined,
        reason: skipped?.reason,
      };
    } catch (error) {
      return { hasProjectConfig: true, isExcluded: false, error: messageOf(error) };
    }
  }

  private explanationOf({ textDocument: { uri }, position }: TextDocumentPositionParams): string[] {
    try {
      const document = this.documents.get(uri);
      return explainFile(
        this.workspace.fileOf(uri, document),
        document?.getText() ?? "",
        position.line + 1,
      );
    } catch (error) {
      return [messageOf(error)];
    }
  }

  private once(message: string, say: (message: string) => void): void {
    if (!this.said.has(message)) say(message);
    this.said.add(message);
  }

  private show(type: MessageType, message: string): void {
    void this.connection.sendNotification(ShowMessageNotification.type, { type, message });
  }
}
