import fc from "fast-check";
import { expect, test } from "vitest";
import { decode, encode } from "../../src/files/encoding";
import { project } from "../support/project";

const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");

test.each([
  ["a UTF-8 mark", (text) => Buffer.from(`\ufeff${text}`)],
  ["UTF-16LE", utf16],
  ["UTF-16BE", (text) => utf16(text).swap16()],
  ["Latin-1", (text) => Buffer.from(text, "latin1")],
  ["CRLF", (text) => Buffer.from(text.replaceAll("\n", "\r\n"))],
  ["CR", (text) => Buffer.from(text.replaceAll("\n", "\r"))],
  ["no final newline", (text) => Buffer.from(text.trimEnd())],
])("source and config with %s keep their form", (_, save) => {
  const { cljfmt, bytes } = project({
    ".cljfmt.edn": save('; été\n{:indent-overrides\n ["tx" :list-body]}\n'),
    "a.clj": save('; été\n(tx\t"é"\f(é a\nb)\nc)\n'),
  });
  expect(cljfmt(["-w", "a.clj"])).toMatchObject({ status: 0, stderr: "" });
  expect(bytes("a.clj")).toEqual(save('; été\n(tx "é" (é a\n           b)\n  c)\n'));
});

test("the first line's ending is used between items, and strings keep their own", () => {
  expect(project().cljfmt([], { input: '(a\r\nb\n"c\nd")\n' }).stdout).toBe(
    '(a\r\n  b\r\n  "c\nd")\r\n',
  );
});

test("any bytes come back as they were", () => {
  const pieces = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc.string({ unit: "binary", maxLength: 3 }).map((text) => Buffer.from(text)),
  );
  const property = fc.property(fc.array(pieces), (parts) => {
    const bytes = Buffer.concat(parts);
    const { text, encoding } = decode(bytes);
    expect(encode(text, encoding)).toEqual(bytes);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test("a binary file gets a message that says so", () => {
  const { cljfmt } = project({
    "a.clj": Buffer.from([0xca, 0xfe, 0xba, 0xbe, 0, 0, 0, 0x34, 0x28]),
  });
  expect(cljfmt(["-w", "."])).toMatchObject({
    status: 2,
    stderr: "a.clj: this is a binary file, not source code\n",
  });
});

// Each of these characters ends in the byte of a backslash or a bracket.
test.each([
  ["Shift-JIS", '(when "\x83\x5c"\n\xb1\x83\x5b)\n', '(when "\x83\x5c"\n  \xb1\x83\x5b)\n'],
  ["Big5", '(when "\xb3\x5c"\nb)\n', '(when "\xb3\x5c"\n  b)\n'],
  ["Latin-1", '(when [th\xe9]\n"\xe9\\n")\n', '(when [th\xe9]\n  "\xe9\\n")\n'],
])("%s is read in the one way that parses", (_, messy, tidy) => {
  const { cljfmt, bytes } = project({ "a.clj": Buffer.from(messy, "latin1") });
  expect([cljfmt(["-w", "a.clj"]).status, bytes("a.clj").toString("latin1")]).toEqual([0, tidy]);
});

test("text that is other code in another encoding is refused", () => {
  const content = Buffer.from('{"\x83\x5c" "a,  b" "\x94\x5c" 1}', "latin1");
  expect(project({ "a.clj": content }).cljfmt(["-w", "a.clj"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Shift-JIS"),
  });
});

test("HTML is UTF-8, whatever the source is", () => {
  const { cljfmt } = project({ "a.clj": Buffer.from('"caf\xe9"', "latin1") });
  expect(cljfmt(["--output", "html", "a.clj"]).stdout).toContain("café");
});
