import type { Measure } from "../syntax/width";
import type { Output } from "./output";

/**
 * Writes a docstring whose opening quote is at `column`, with no later line left of that quote
 * and no whitespace at their ends. Returns the column after it.
 */
export function printDocstring(
  text: string,
  column: number,
  output: Output,
  measure: Measure,
): number {
  const lineBreak = /\r\n?|\n/g;
  let start = 0;
  while (lineBreak.test(text)) {
    const line = text.slice(start, lineBreak.lastIndex);
    // Without the spaces between them, a lone CR and a line feed would be one line break.
    const partsBreaks = text[start - 1] === "\r" && /^[^\S\r]+\n$/.test(line);
    if (start === 0 || partsBreaks) output.write(line);
    else printLine(line, column, output);
    start = lineBreak.lastIndex;
  }
  if (start === 0) {
    output.write(text);
    return column + measure(text);
  }
  const last = text.slice(start, -1);
  const indentation = printLine(last, column, output);
  output.write('"');
  return indentation + measure(contentOf(last)) + 1;
}

function printLine(line: string, column: number, output: Output): number {
  const content = contentOf(line);
  const indentation = content === "" ? 0 : Math.max(column, line.search(/[^ ]/));
  output.spaces(indentation);
  output.write(content);
  output.write(endingOf(line));
  return indentation;
}

function endingOf(line: string): string {
  if (line.endsWith("\n")) return line.endsWith("\r\n") ? "\r\n" : "\n";
  return line.endsWith("\r") ? "\r" : "";
}

function contentOf(line: string): string {
  const content = line.trim();
  // A line isn't trimmed if a backslash would then escape the closing quote or the line break.
  if (!content.endsWith("\\")) return content;
  let backslashes = 1;
  while (content[content.length - backslashes - 1] === "\\") backslashes++;
  return backslashes % 2 === 0 ? content : line.trimStart().replace(/\r?\n$|\r$/, "");
}
