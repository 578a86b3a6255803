import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { format, formatSince } from "../../src";
import { Formatter } from "../../src/core/format";
import { NO_GAP } from "../../src/core/syntax/gap";
import { gocljSpacing } from "../../src/core/transforms/goclj-spacing";
import { VerificationError } from "../../src/core/verify/verify";
import { runTask } from "../../src/jobs/task";
import { documentEdits, rangeEdits } from "../../src/lsp/features";

// A transform that is wrong on purpose: it runs two symbols together.
beforeEach(() => void vi.spyOn(gocljSpacing, "gap").mockReturnValue(NO_GAP));
afterEach(() => void vi.restoreAllMocks());

const BASE = "(a  b\n c)";
const SOURCE = "(a  b\n c  d)";
const document = TextDocument.create("untitled:1", "clojure", 1, SOURCE);
const firstLine = { start: { line: 0, character: 0 }, end: { line: 0, character: 1 } };

test.each([
  ["format", () => format(SOURCE)],
  ["formatSince", () => formatSince(BASE, SOURCE)],
  ["a save in an editor", () => documentEdits(document, new Formatter({}))],
  ["a save under :since", () => documentEdits(document, new Formatter({}), BASE)],
  ["a selection", () => rangeEdits(document, new Formatter({}), firstLine)],
])("%s withholds a wrong result", (_, attempt) => expect(attempt).toThrow(VerificationError));

test.each([
  ["a file", {}, {}],
  ["--since", { base: Buffer.from(BASE) }, {}],
  ["--lines", {}, { lines: [{ first: 1, last: 1 }] }],
])("for %s, a wrong result is withheld, and reported as our bug", (_, task, options) => {
  const outcome = runTask(
    { path: "a.clj", options: {}, content: Buffer.from(SOURCE), ...task },
    { wants: "changes", ...options },
  );
  expect(outcome).toMatchObject({
    changed: false,
    errors: [
      { at: { line: expect.any(Number) }, message: expect.stringContaining("a bug in cljfmt") },
    ],
  });
  expect(outcome.rewrite).toBeUndefined();
});
