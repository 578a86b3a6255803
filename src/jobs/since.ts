import { formatChange } from "../core/changes/format-change";
import type { Formatter } from "../core/format";
import type { Fault } from "../core/syntax/errors";
import { haveSameLines } from "../core/syntax/lines";
import { decodeSource } from "../files/double-byte";
import { asBuffer, decode } from "../files/encoding";

/** Unverified. A file that hasn't changed may even be broken. */
export function formatSince(
  formatter: Formatter,
  base: string,
  source: string,
  warn?: (fault: Fault) => void,
): string {
  if (haveSameLines(base, source) || !formatter.wouldChange(source, warn)) return source;
  return formatChange(formatter, base, source);
}

/** A base in an encoding that can't be told is read in the usual way: it is only compared. */
export function decodeBase(bytes: Uint8Array): string {
  try {
    return decodeSource(asBuffer(bytes), "").text;
  } catch {
    return decode(asBuffer(bytes)).text;
  }
}
