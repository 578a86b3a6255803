import { pathToFileURL } from "node:url";
import { type CodeAction, CodeActionKind, type WorkspaceEdit } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { withSetting } from "../config/edit/extend";
import { formatterFor } from "../config/formatters";
import { isJson } from "../config/parse";
import { KEEP } from "../core/indent/indenter";
import { stretchOf } from "../explain/explain";
import { entryThatKeeps, type Subject } from "../explain/keeping";
import { placingAt } from "../explain/placing";
import { editsTo } from "./features";

/** Where a config is edited. */
export interface ConfigTarget {
  readonly path: string;
  /** As the editor has it, or else the disk. Nothing if it has to be created. */
  readonly text: string | undefined;
}

/** The action that adds the config entry which keeps a line where it is, if one would. */
export function keepIndentationActions(
  subject: Subject,
  line: number,
  { path, text }: ConfigTarget,
): CodeAction[] {
  const { start } = stretchOf(subject.source, line + 1);
  const placing = placingAt(
    formatterFor(subject.config.options, subject.path),
    subject.source,
    start,
  );
  // An editor asks at every move of the cursor, and most lines end here.
  if (!placing || placing.wanted === placing.column || placing.wanted === KEEP || isJson(path)) {
    return [];
  }
  const keeping = entryThatKeeps(subject, start, placing);
  const extended = keeping && withSetting(text ?? "", keeping.setting);
  if (!keeping || extended === undefined) return [];

  const uri = pathToFileURL(path).href;
  const edits = editsTo(TextDocument.create(uri, "clojure", 0, text ?? ""), extended);
  const edit: WorkspaceEdit =
    text === undefined
      ? {
          documentChanges: [
            { kind: "create", uri },
            { textDocument: { uri, version: null }, edits },
          ],
        }
      : { changes: { [uri]: edits } };
  return [
    { title: `Keep this indentation of \`${keeping.head}\``, kind: CodeActionKind.QuickFix, edit },
  ];
}
