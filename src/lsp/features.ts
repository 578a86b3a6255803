import {
  type Diagnostic,
  DiagnosticSeverity,
  type Range,
  type TextEdit,
} from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { editsBetween } from "../core/editing/edits";
import { indentationAt } from "../core/editing/new-line";
import { formatLines } from "../core/editing/ranges";
import type { Formatter } from "../core/format";
import { type Fault, FormatError } from "../core/syntax/errors";
import { readUnlessIgnored } from "../core/syntax/ignore";
import { refuseIfTooLarge } from "../core/syntax/reader";
import { formatSince } from "../jobs/since";

export function documentEdits(
  document: TextDocument,
  formatter: Formatter,
  base?: string,
): TextEdit[] {
  const source = document.getText();
  if (base === undefined) return editsTo(document, formatter.format(source));
  return editsTo(document, formatter.verified(source, formatSince(formatter, base, source)));
}

export function rangeEdits(
  document: TextDocument,
  formatter: Formatter,
  { start, end }: Range,
): TextEdit[] {
  // A selection of whole lines ends at the start of the next.
  const last = end.character === 0 && end.line > start.line ? end.line : end.line + 1;
  const source = document.getText();
  return editsTo(
    document,
    formatter.verified(source, formatLines(formatter, source, [{ first: start.line + 1, last }])),
  );
}

export function newLineEdits(
  document: TextDocument,
  formatter: Formatter,
  line: number,
): TextEdit[] {
  if (line >= document.lineCount) return [];
  const source = document.getText();
  const start = document.offsetAt({ line, character: 0 });
  const column = indentationAt(formatter, source, start);
  let end = start;
  while (source[end] === " " || source[end] === "\t") end++;
  if (column === undefined || source.slice(start, end) === " ".repeat(column)) return [];
  return [{ range: rangeOf(document, start, end), newText: " ".repeat(column) }];
}

export function syntaxDiagnostics(document: TextDocument): Diagnostic[] {
  const source = document.getText();
  const rangeAt = ({ offset }: Fault): Range =>
    rangeOf(document, offset, Math.min(offset + 1, source.length));
  const warnings: Fault[] = [];
  const errors = syntaxProblems(source, (fault) => warnings.push(fault));
  return (errors.length > 0 ? errors : warnings).map((problem) => ({
    source: "cljfmt",
    severity: errors.length > 0 ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    range: rangeAt(problem),
    message: problem.message,
    relatedInformation: problem.note && [
      {
        location: { uri: document.uri, range: rangeAt(problem.note) },
        message: problem.note.message,
      },
    ],
  }));
}

function syntaxProblems(source: string, warn: (fault: Fault) => void): readonly Fault[] {
  try {
    refuseIfTooLarge(source);
    readUnlessIgnored(source, { warn })?.release();
    return [];
  } catch (error) {
    if (error instanceof FormatError) return error.problems;
    throw error;
  }
}

function editsTo(document: TextDocument, formatted: string): TextEdit[] {
  const source = document.getText();
  if (formatted === source) return [];
  return editsBetween(source, formatted).map(({ start, end, text }) => ({
    range: rangeOf(document, start, end),
    newText: text,
  }));
}

function rangeOf(document: TextDocument, start: number, end: number): Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}
