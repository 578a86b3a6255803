import type { CodeAction, WorkspaceEdit } from "vscode-languageserver";
import { withSetting } from "../config/edit/extend";
import { isJson } from "../config/parse";
import { keepingFor } from "../explain/explain";
import type { Subject } from "../explain/keeping";
import { editsTo } from "./features";
import { libraries } from "./libraries";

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
  const keeping = isJson(path) ? undefined : keepingFor(subject, line + 1);
  const extended = keeping && withSetting(text ?? "", keeping.setting);
  if (!keeping || extended === undefined) return [];

  const { TextDocument } = libraries.documents();
  const uri = libraries.url().pathToFileURL(path).href;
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
    {
      title: `Keep this indentation of \`${keeping.head}\``,
      kind: libraries.lsp().CodeActionKind.QuickFix,
      edit,
    },
  ];
}
