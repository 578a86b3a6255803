import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { format, highlight } from "../../../src";
import { PALETTE, PAPER } from "../../../src/core/highlight/palette";
import { anyText, clojure } from "../properties/generators";

// eslint-disable-next-line no-control-regex
const withoutColours = (text: string) => text.replace(/\x1b\[[\d;]*m/g, "");
const withoutTags = (html: string) =>
  html
    .replace(/<style>.*?<\/style>|<[^>]*>/gs, "")
    .replace(/&(lt|gt|amp);/g, (_, name) => ({ lt: "<", gt: ">", amp: "&" })[name]);

describe.each([
  ["formatted text", clojure.map((source) => format(source))],
  ["any text", fc.oneof(anyText, fc.stringMatching(/^[<>&"; a-z/()]*$/))],
])("%s", (_, texts) => {
  test.each([
    ["ansi", withoutColours],
    ["html", withoutTags],
  ])("is all that is left of %s without its marks", (as, strip) => {
    const holds = (text: string) => expect(strip(highlight(text, { as }))).toBe(text);
    fc.assert(
      fc.property(texts, (text) => void holds(text)),
      { seed: 1, numRuns: 1000 },
    );
  });
});

test("colour goes by kind", () => {
  const source = '(defn ^:m f [if] ; c\n  (if nil #inst "s" #"r" \\a {:k 1} #_(a "b") (default)))';
  const spans = [
    ...highlight(source, { as: "html" }).matchAll(/<span class="(.*?)">(.*?)<\/span>/g),
  ];
  expect(spans.map(([, role, text]) => `${role} ${text}`).join(", ")).toBe(
    "bracket-1 (, definition defn, metadata ^:m, bracket-2 [, bracket-2 ], comment ; c, bracket-2 (, " +
      'special if, constant nil, tag #inst, string "s", regex #"r", character \\a, bracket-3 {, keyword :k, ' +
      'number 1, bracket-3 }, discard #_(a "b"), bracket-3 (, bracket-3 ), bracket-2 ), bracket-1 )',
  );
});

test("source text stays text in HTML", () => {
  expect(highlight('</pre><script>"&lt;"', { as: "html" })).toContain(
    '<code>&lt;/pre&gt;&lt;script&gt;<span class="string">"&amp;lt;"</span></code>',
  );
});

test("every colour has contrast on its background, and a terminal's on both", () => {
  const luminance = (channels: number[]) =>
    channels
      .map((value) => (value <= 10 ? value / 3294 : ((value / 255 + 0.055) / 1.055) ** 2.4))
      .reduce((sum, value, at) => sum + value * [0.2126, 0.7152, 0.0722][at], 0.05);
  const ofHex = (hex: string) => luminance([...Buffer.from(hex.slice(1), "hex")]);
  const ofCode = (code: number) =>
    luminance(
      [36, 6, 1].map((step) =>
        code >= 232
          ? 8 + (code - 232) * 10
          : [0, 95, 135, 175, 215, 255][Math.floor((code - 16) / step) % 6],
      ),
    );
  const contrast = (a: number, b: number) => Math.max(a / b, b / a);
  // Discarded code is meant to be faint.
  for (const [role, ink] of Object.entries(PALETTE).filter(([role]) => role !== "discard")) {
    for (const theme of ["light", "dark"]) {
      const paper = ofHex(PAPER[theme].background);
      expect(contrast(ofHex(ink[theme]), paper), role).toBeGreaterThan(4.5);
      expect(contrast(ofCode(Number(ink.ansi.split(";").at(-1))), paper), role).toBeGreaterThan(3);
    }
  }
});

test("an unknown kind of output is refused", () => {
  expect(() => highlight("a", { as: "svg" })).toThrow(TypeError);
});
