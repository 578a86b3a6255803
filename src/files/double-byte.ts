// In these encodings a character's second byte can be `\`, `[` or `{`, which is then no syntax.
import { unlessBroken } from "../core/syntax/errors";
import { readUnlessIgnored } from "../core/syntax/ignore";
import { Kind } from "../core/syntax/kind";
import { otherReaderOf } from "../core/syntax/other-readers";
import { Scanner } from "../core/syntax/scanner";
import {
  asBuffer,
  asUnicode,
  decode,
  type Decoded,
  escapeBytes,
  hasEscapedBytes,
} from "./encoding";
import { Failure, unlessItFails } from "./failure";

const ENCODINGS = [
  { name: "Shift-JIS", character: /[\x81-\x9f\xe0-\xfc][\x40-\x7e\x80-\xfc]|[\xa1-\xdf]/g },
  { name: "GBK or Big5", character: /[\x81-\xfe][\x40-\x7e\x80-\xfe]|\x80/g },
];

/**
 * Decodes source. Where it isn't UTF-8, and encodings differ on where its tokens are, the one
 * under which it parses is taken. Throws if it does under several.
 */
export function decodeSource(bytes: Buffer, path: string): Decoded {
  const decoded = decode(bytes);
  if (decoded.encoding !== "utf8" || !hasEscapedBytes(decoded.text)) return decoded;
  const latin1 = bytes.toString("latin1");
  if (!/[\x81-\xfe][@[\\\]^`{|}~]/.test(latin1)) return decoded;

  const singleBytes = latin1.replace(/[\x80-\xff]+/g, escapeBytes);
  const readings = [{ name: "Latin-1", text: singleBytes }];
  for (const { name, character } of ENCODINGS) {
    const text = latin1.replace(character, escapeBytes);
    const isInIt = !/[\x80-\xff]/.test(text);
    if (isInIt && !readings.some((other) => haveSameTokens(other.text, text))) {
      readings.push({ name, text });
    }
  }
  const parsing = readings.length > 1 ? readings.filter(({ text }) => parses(text)) : [];
  if (parsing.length > 1 && otherReaderOf(singleBytes) !== undefined) return decoded;
  if (parsing.length > 1) {
    const names = parsing.map(({ name }) => name).join(" than in ");
    const message = `this file is not UTF-8, and is other code in ${names}, so it was left as it is; save it in the encoding UTF-8`;
    throw Failure.of(message, path);
  }
  const text = parsing.at(0)?.text ?? singleBytes;
  return text === singleBytes ? decoded : { ...decoded, text };
}

function haveSameTokens(one: string, other: string): boolean {
  const [a, b] = [new Scanner(one), new Scanner(other)];
  while (a.next() === b.next() && a.end === b.end) if (a.kind === Kind.End) return true;
  return false;
}

function parses(text: string): boolean {
  return unlessBroken(() => [readUnlessIgnored(text)]) !== undefined;
}

/** For an earlier version of a file. It is only compared, so a doubt about its encoding is no error. */
export function decodeBase(bytes: Uint8Array): string {
  const buffer = asBuffer(bytes);
  return (unlessItFails(() => decodeSource(buffer, "")) ?? decode(buffer)).text;
}

const JAPANESE = "[\\u3000-\\u30ff\\u4e00-\\u9fff\\uff01-\\uff5e]";
/** In Latin-1 text, the bytes that would pass for such a character stand alone, inside a word. */
const READS_AS_JAPANESE = new RegExp(`${JAPANESE}{2}|(?<![a-z])${JAPANESE}(?![a-z])`, "i");

/** The characters of a file, for a reader that takes only Unicode. */
export function toUnicode(bytes: Buffer): string {
  const { text } = decode(bytes);
  // Kana and the common kanji start with bytes that are no letters in Latin-1.
  if (!/[\udc81-\udc9f]/u.test(text)) return asUnicode(text);
  const japanese = new TextDecoder("shift_jis").decode(bytes);
  return READS_AS_JAPANESE.test(japanese) && !japanese.includes("\ufffd")
    ? japanese
    : asUnicode(text);
}
