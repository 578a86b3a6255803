// The markers of a merge conflict read as symbols, so no syntax error gives them away.
import { isLineBreak, matchAt, textStart } from "./characters";
import { FormatError } from "./errors";
import { Kind } from "./kind";
import { Scanner } from "./scanner";

/** A whole line. Git makes them seven long, unless `conflict-marker-size` says otherwise. */
const MARKER = /(?:(?:<+|\|+|>+)(?: .*)?|=+[ \t]*)$/my;
const USUAL_SIZE = 7;
/** Every conflict has a line that starts with one of these, whatever its size, and so does what is left of one. */
const SIGNS = ["=", "<<<", ">>>", "|||"];

/** Throws a `FormatError` if there are conflict markers outside strings and comments. */
export function refuseConflict(source: string): void {
  const offset = mayHoldMarker(source) ? firstMarker(source) : undefined;
  if (offset === undefined) return;
  const message = "this is a marker of a merge conflict: resolve the conflict first";
  throw new FormatError(source, [{ offset, message }]);
}

export const hasConflict = (source: string): boolean => firstMarker(source) !== undefined;

const startsLine = (source: string, offset: number): boolean =>
  offset === textStart(source) || isLineBreak(source.charCodeAt(offset - 1));

/** A glance, which spares nearly every file a second scan. */
function mayHoldMarker(source: string): boolean {
  return SIGNS.some((sign) => {
    for (let at = source.indexOf(sign); at >= 0; at = source.indexOf(sign, at + sign.length)) {
      if (startsLine(source, at) && matchAt(MARKER, source, at) !== undefined) return true;
    }
    return false;
  });
}

function firstMarker(source: string): number | undefined {
  /** Where each marker first stands, by its signs. */
  const markers = new Map<string, number>();
  for (const scanner = new Scanner(source); scanner.next() !== Kind.End;) {
    const { kind, start } = scanner;
    const line =
      kind === Kind.Symbol && startsLine(source, start)
        ? matchAt(MARKER, source, start)
        : undefined;
    const signs = line?.trimEnd().split(" ")[0];
    if (signs !== undefined && !markers.has(signs)) markers.set(signs, start);
  }
  // A short run of signs may be a name, and a long run of `=` a ruler, unless the rest is there too.
  const isSure = (signs: string): boolean =>
    signs.startsWith("=") ? signs.length === USUAL_SIZE : signs.length >= USUAL_SIZE;
  const hasCompany = (signs: string): boolean =>
    ["<", "=", ">"].every((sign) => markers.has(sign.repeat(signs.length)));
  return [...markers].find(([signs]) => isSure(signs) || hasCompany(signs))?.[1];
}
