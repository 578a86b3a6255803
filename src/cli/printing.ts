import { asBuffer, decode } from "../files/encoding";
import type { Flags } from "./flags";
import type { Report } from "./report";
import { stdout } from "./streams";

/** What prints each result. In a pipe that is plain text, unless `--output` says otherwise. */
export async function codePrinter(
  { output }: Flags,
  report: Report,
): Promise<(code: Uint8Array) => void> {
  const chosen = output ?? (stdout.isTerminal && report.showsColour(stdout) ? "ansi" : "text");
  if (chosen === "text") return (code) => report.print(code);
  const { stylesheet, toAnsi, toHtml } = await import("../core/highlight/highlight");
  let heading = `<meta charset="utf-8">${stylesheet()}`;
  return (code) => {
    const { text } = decode(asBuffer(code));
    report.print(chosen === "ansi" ? toAnsi(text) : heading + toHtml(text));
    heading = "";
  };
}
