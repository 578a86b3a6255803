import type { Page } from "./transform";

export interface CommentLine {
  /** The indentation, the semicolons and one space. */
  readonly margin: string;
  readonly body: string;
}

/** With less room than this, wrapping would leave a word or two to a line. */
const MIN_ROOM = 20;

/** A function, since Unicode classes would otherwise be loaded at every start. */
const signsOfStructure = (): RegExp[] => [
  /^(?![\p{L}\p{N}"\u201c\u2018`*_])/u, // indented text, code, rulers, `=>` results
  /^(?:[*_]+|\d+[.)]|\p{L}[.)])\s/u, // list items
  /^["`]?[([{]|[)\]}]{2}$/, // code
  /\t| {3}|[^.!?:] {2}|\s\|\s|[-=*#_~]{4}/, // tables and banners
  /=>|-\*-/, // results and editor settings
  /\w:\/\/|\bwww\./, // URLs
];

function isProse({ margin, body }: CommentLine): boolean {
  const text = body.trimEnd();
  return margin.endsWith("; ") && !signsOfStructure().some((pattern) => pattern.test(text));
}

/** Whether the line opens code or a result, which the rest of its block may continue. */
const opensCode = ({ body }: CommentLine): boolean => /^\s*(?:=>|[([{].*[^.!?:,\s]\s*$)/.test(body);

/**
 * Splits the prose lines that are too long. What is left over joins the next line if that goes
 * on with the sentence. Lines that fit are otherwise left as the author broke them.
 */
export function refill(lines: readonly CommentLine[], page: Page): string[] {
  const result: string[] = [];
  let carried = "";
  let inCode = false;
  for (const [at, line] of lines.entries()) {
    const room = page.width - page.measure(line.margin);
    const body = carried + line.body;
    carried = "";
    inCode = line.body.trim() !== "" && (inCode || opensCode(line));
    if (inCode || room < MIN_ROOM || !isProse(line) || page.measure(body.trimEnd()) <= room) {
      result.push(line.margin + body);
      continue;
    }
    const pieces = split(body.trimEnd(), room, page);
    const next = lines.at(at + 1);
    if (pieces.length > 1 && next && continues(line, next)) carried = `${pieces.pop()} `;
    for (const piece of pieces) result.push(line.margin + piece);
  }
  return result;
}

function continues(line: CommentLine, next: CommentLine): boolean {
  const midSentence = !/[.!?:]$/.test(line.body.trimEnd()) && /^\p{Ll}/u.test(next.body);
  return midSentence && next.margin === line.margin && isProse(next);
}

function split(text: string, room: number, page: Page): string[] {
  const pieces: string[] = [];
  let piece = "";
  let width = 0;
  for (const [word] of text.matchAll(/ *[^ ]+/g)) {
    const wordWidth = page.measure(word);
    if (piece !== "" && width + wordWidth > room) {
      pieces.push(piece);
      piece = word.replace(/^ +/, "");
      width = page.measure(piece);
    } else {
      piece += word;
      width += wordWidth;
    }
  }
  return [...pieces, piece];
}
