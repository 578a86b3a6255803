import { isAscii, isUtf8 } from "node:buffer";

/**
 * "utf8" covers any bytes without a UTF-16 mark. A byte that is no part of a UTF-8 character is
 * held as a lone surrogate, U+DC00 plus the byte, and so is written back as it was.
 */
export type Encoding = "utf8" | "utf16le" | "utf16be";

export interface Decoded {
  /** With its byte-order mark, if it has one. */
  readonly text: string;
  readonly encoding: Encoding;
}

const ESCAPE_BASE = 0xdc00;
const ESCAPED_BYTES = /[\udc00-\udcff]+/gu;

/** Text for bytes, given as Latin-1, that are to be written back as they were. */
export const escapeBytes = (latin1: string): string =>
  latin1.replace(/[^]/g, (byte) => String.fromCharCode(ESCAPE_BASE + byte.charCodeAt(0)));

/** For a reader that takes only Unicode: such bytes are shown as Latin-1, the likeliest encoding. */
export const asUnicode = (text: string): string =>
  text.replace(/[\ud800-\udfff]/gu, (unit) => {
    const byte = unit.charCodeAt(0) - ESCAPE_BASE;
    return byte >= 0xa0 && byte <= 0xff ? String.fromCharCode(byte) : "\ufffd";
  });

export function decode(bytes: Buffer): Decoded {
  const mark = bytes.length >= 2 && bytes.length % 2 === 0 ? bytes.readUInt16BE(0) : 0;
  if (mark === 0xfffe) return { text: bytes.toString("utf16le"), encoding: "utf16le" };
  if (mark === 0xfeff) {
    return { text: Buffer.from(bytes).swap16().toString("utf16le"), encoding: "utf16be" };
  }
  return { text: decodeUtf8(bytes), encoding: "utf8" };
}

export function encode(text: string, encoding: Encoding = "utf8"): Buffer {
  if (encoding === "utf8") return hasEscapedBytes(text) ? encodeEscaped(text) : Buffer.from(text);
  const bytes = Buffer.from(text, "utf16le");
  return encoding === "utf16be" ? bytes.swap16() : bytes;
}

export function decodeUtf8(bytes: Buffer): string {
  if (isAscii(bytes)) return bytes.toString("latin1");
  if (isUtf8(bytes)) return bytes.toString("utf8");
  const units = Buffer.allocUnsafe(bytes.length * 2);
  let written = 0;
  for (let at = 0; at < bytes.length;) {
    const byte = bytes[at];
    const length = byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : byte >= 0xc2 ? 2 : 1;
    const mayBeWhole = length > 1 && (bytes[at + 1] & 0xc0) === 0x80;
    if (mayBeWhole && isUtf8(bytes.subarray(at, at + length))) {
      written += units.write(bytes.toString("utf8", at, (at += length)), written, "utf16le");
    } else {
      written = units.writeUInt16LE(byte < 0x80 ? byte : ESCAPE_BASE + byte, written);
      at++;
    }
  }
  return units.toString("utf16le", 0, written);
}

export const hasEscapedBytes = (text: string): boolean => text.search(ESCAPED_BYTES) >= 0;

function encodeEscaped(text: string): Buffer {
  const bytes = Buffer.allocUnsafe(Buffer.byteLength(text));
  let written = 0;
  let reached = 0;
  for (const { index, 0: run } of text.matchAll(ESCAPED_BYTES)) {
    written += bytes.write(text.slice(reached, index), written);
    // Latin-1 keeps the low byte of each code unit.
    written += bytes.write(run, written, "latin1");
    reached = index + run.length;
  }
  return bytes.subarray(0, written + bytes.write(text.slice(reached), written));
}

/** A path as the file system needs it: a name that isn't UTF-8 has to be given as bytes. */
export function systemPath(path: string): string | Buffer {
  return hasEscapedBytes(path) ? encodeEscaped(path) : path;
}

/** Bytes that come from another thread have lost the methods of a `Buffer`. */
export const asBuffer = (bytes: Uint8Array): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
