import { isAbsolute, relative, resolve, sep } from "node:path";
import { unifiedDiff } from "./unified-diff";
import type { Rewrite } from "../files/safe-write";
import { asBuffer } from "../threads/task";
import { painter } from "./render";
import type { Report } from "./report";
import { stdout } from "./streams";

const CHUNK_SIZE = 1 << 16;
const COLOURS = new Map<string, "cyan" | "green" | "red">([
  ["@", "cyan"],
  ["+", "green"],
  ["-", "red"],
]);

export function printDiff(report: Report, path: string, { before, after }: Rewrite): void {
  const paint = painter(report.showsColour(stdout));
  let pending = "";
  let isHeader = true;
  for (const line of unifiedDiff(nameInDiff(path), asBuffer(before), asBuffer(after))) {
    const colour = isHeader ? "bold" : COLOURS.get(line[0]);
    pending += colour ? `${paint(colour, line.slice(0, -1))}\n` : line;
    isHeader = false;
    if (pending.length < CHUNK_SIZE) continue;
    report.print(Buffer.from(pending, "latin1"));
    pending = "";
  }
  report.print(Buffer.from(pending, "latin1"));
}

/** `git apply` takes neither `./a.clj` nor an absolute path. */
function nameInDiff(path: string): string {
  const fromHere = relative("", resolve(path));
  const name = isAbsolute(path) && fromHere.startsWith("..") ? path.replace(/^\/+/, "") : fromHere;
  return name.replaceAll(sep, "/");
}
