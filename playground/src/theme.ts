import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { PALETTE, PAPER } from "../../src/core/highlight/palette";

/** Gives the page the colours of `--output html`, as CSS variables. */
export function addPalette(): void {
  const variables = (theme: keyof typeof PAPER): string => {
    const inks = Object.entries(PALETTE).map(([role, ink]) => `--${role}: ${ink[theme]};`);
    return `:root { --text: ${PAPER[theme].text}; --paper: ${PAPER[theme].background}; ${inks.join(" ")} }`;
  };
  const style = document.head.appendChild(document.createElement("style"));
  style.textContent = `${variables("light")} @media (prefers-color-scheme: dark) { ${variables("dark")} }`;
}

const colours = HighlightStyle.define([
  { tag: tags.atom, color: "var(--keyword)" },
  { tag: [tags.string, tags.emphasis], color: "var(--string)" },
  { tag: tags.regexp, color: "var(--regex)" },
  { tag: [tags.number, tags.null], color: "var(--number)" },
  { tag: tags.keyword, color: "var(--special)" },
  { tag: tags.definition(tags.variableName), fontWeight: "600" },
  { tag: [tags.comment, tags.lineComment], color: "var(--comment)", fontStyle: "italic" },
]);

const tint = (colour: string, percent: number): string =>
  `color-mix(in srgb, var(--${colour}) ${percent}%, transparent)`;

const OVERLAY = { content: '""', position: "absolute", zIndex: "300", pointerEvents: "none" };

const looks = EditorView.theme({
  "&": { height: "100%", fontSize: "13px" },
  "&.cm-focused": { outline: "none" },
  // Drawn over the gutter, which would hide an outline.
  "&.cm-focused::after": { ...OVERLAY, inset: "0", border: "2px solid var(--accent)" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.5" },
  ".cm-content": { position: "relative" },
  // The ruler, in an editor that is given a --width. Lines start 6px in.
  ".cm-content::after": {
    ...OVERLAY,
    zIndex: "0",
    inset: "0 auto 0 calc(var(--width, -9) * 1ch + 6px)",
    borderLeft: `1px solid ${tint("muted", 40)}`,
  },
  ".cm-cursor": { borderLeftColor: "var(--text)" },
  ".cm-gutters": { background: "var(--paper)", color: "var(--muted)", border: "none" },
  ".cm-selectionBackground": { background: `${tint("accent", 28)} !important` },
  "&.cm-focused .cm-matchingBracket": { background: tint("accent", 22) },
  ".cm-tooltip": { background: "var(--chrome)", border: "1px solid var(--line)" },
  ".cm-lintRange-error": { backgroundColor: tint("bad", 25) },
  ".cm-deletedChunk": { backgroundColor: "var(--removed) !important" },
  ".cm-changedText": { background: `${tint("string", 28)} !important` },
  ".cm-changedLine": { backgroundColor: "var(--added) !important" },
});

export const theme = [looks, syntaxHighlighting(colours)];
