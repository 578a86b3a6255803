import {
  type CodeAction,
  CodeActionKind,
  type Connection,
  type Diagnostic,
  type InitializeParams,
  type InitializeResult,
  MessageType,
  ShowMessageNotification,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
  TextDocuments,
  TextDocumentSyncKind,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { version } from "../../package.json";
import type { ResolverOptions } from "../config/resolver";
import { FormatError } from "../core/syntax/errors";
import { VerificationError } from "../core/verify/verify";
import { explainFile } from "../explain/in-project";
import { Failure, unlessItFails } from "../files/failure";
import { join } from "../files/path-syntax";
import { paths } from "../files/paths";
import { connect } from "./connection";
import { configDiagnostics, syntaxDiagnostics } from "./diagnostics";
import { documentEdits, newLineEdits, rangeEdits } from "./features";
import { keepIndentationActions } from "./keep-indentation";
import { EXPLAIN_REQUEST, type Status, STATUS_REQUEST } from "./requests";
import { Treatment, Workspace } from "./workspace";
/** Speaks LSP on standard input and output. Gives the exit code when the client leaves. */
export function serve(options: ResolverOptions, clientId?: number): Promise<number> {
  const { connection, ended } = connect(clientId);
  new Server(connection, options).listen();
  return ended;
}

const messageOf = (error: unknown): string =>
  error instanceof FormatError ? error.message : Failure.from(error).message;

class Server {
  private readonly documents = new TextDocuments(TextDocument);
  private readonly workspace: Workspace;
  private readonly shownWhileTyping = new Set<string>();
  private canCreateFiles = false;

  constructor(
    private readonly connection: Connection,
    options: ResolverOptions,
  ) {
    this.workspace = new Workspace(options, {
      log: (message) => connection.console.warn(message),
      show: (message) => this.show(MessageType.Warning, message),
    });
  }

  listen(): void {
    const { connection, documents } = this;
    connection.onInitialize((params) => this.initialize(params));
    connection.onDocumentFormatting(({ textDocument }) =>
      this.answer(textDocument, "always", (document, treatment) => {
        this.workspace.noticeUnreadSettings(treatment);
        return documentEdits(document, treatment.formatter, treatment.base());
      }),
    );
    connection.onDocumentRangeFormatting(({ textDocument, range }) =>
      this.answer(textDocument, "always", (document, { formatter }) =>
        rangeEdits(document, formatter, range),
      ),
    );
    connection.onDocumentOnTypeFormatting(({ textDocument, position }) =>
      this.answer(textDocument, "once", (document, { formatter }) =>
        newLineEdits(document, formatter, position.line),
      ),
    );
    connection.onCodeAction(({ textDocument, range }) =>
      this.answer(textDocument, "never", (document, treatment) =>
        this.actionsFor(document, treatment, range.start.line),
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
    compute: (document: TextDocument, treatment: Treatment) => T[],
  ): T[] {
    try {
      const document = this.documents.get(uri);
      const treatment = document && this.workspace.treatmentOf(uri);
      return treatment && !treatment.isExcluded ? compute(document, treatment) : [];
    } catch (error) {
      // Syntax errors are on show already, as diagnostics.
      if (
        showsError === "never" ||
        (error instanceof FormatError && !(error instanceof VerificationError))
      ) {
        return [];
      }
      const message = `cljfmt: ${messageOf(error).replace(/^cljfmt: /, "")}`;
      if (showsError === "always" || !this.shownWhileTyping.has(message)) {
        this.show(MessageType.Error, message);
      }
      if (showsError === "once") this.shownWhileTyping.add(message);
      return [];
    }
  }

  private diagnosticsOf(document: TextDocument): Diagnostic[] {
    const path = paths.ofUri(document.uri);
    if (path !== undefined && this.workspace.isConfig(path)) {
      return configDiagnostics(document, path);
    }
    const treatment = unlessItFails(() => this.workspace.treatmentOf(document.uri));
    return treatment?.isExcluded ? [] : syntaxDiagnostics(document, treatment?.formatter.markers);
  }

  private actionsFor(document: TextDocument, treatment: Treatment, line: number): CodeAction[] {
    const { entries, config: options, file } = treatment.settings;
    if (file === undefined && !this.canCreateFiles) return [];
    const path = this.workspace.configPathFor(treatment);
    const open = this.documents.all().find(({ uri }) => paths.ofUri(uri) === path);
    const text =
      open?.getText() ??
      treatment.resolver.filesFor(treatment.directory).file?.source.replace(/^\ufeff/, "");
    const subject = { path: treatment.path ?? "", source: document.getText(), entries, options };
    return keepIndentationActions(subject, line, { path, text });
  }

  private statusOf(uri: string): Status {
    try {
      const { settings, resolver, directory, isExcluded } = this.workspace.treatmentOf(uri);
      const config = settings.file && paths.absolute(settings.file);
      const hasProjectConfig = config !== undefined && !resolver.filesFor(directory).isFallback;
      return { style: settings.choice.style, config, hasProjectConfig, isExcluded };
    } catch (error) {
      return { hasProjectConfig: true, isExcluded: false, error: messageOf(error) };
    }
  }

  private explanationOf({ textDocument: { uri }, position }: TextDocumentPositionParams): string[] {
    try {
      const {
        resolver,
        directory,
        path = join(directory, "untitled"),
      } = this.workspace.treatmentOf(uri);
      return explainFile(
        resolver,
        path,
        this.documents.get(uri)?.getText() ?? "",
        position.line + 1,
      );
    } catch (error) {
      return [messageOf(error)];
    }
  }

  private show(type: MessageType, message: string): void {
    void this.connection.sendNotification(ShowMessageNotification.type, { type, message });
  }
}
