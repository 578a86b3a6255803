// Tells other languages by a file's name. What its text alone shows, the core finds.
import { extname } from "node:path";
import { Kind } from "../core/syntax/kind";
import { otherLanguageOf } from "../core/syntax/other-languages";
import { Scanner } from "../core/syntax/scanner";
import { asBuffer, decode } from "../files/encoding";
import { startOfFile } from "../files/read";

const CLOJURE_NAME = /\.(?:clj\w?|edn|jank|lpy|boot)$/;

/** `.bb` is not here, since it is babashka's as well as BitBake's. */
const OTHER_EXTENSIONS = new Set(
  `adoc asm awk bash bat bbappend bbclass bin bmp c cc class cmake cmd coffee cpp cs css csv cxx dart diff dll
  dockerfile dot el elm erl ex exe exs fish fnl fs gif go gql gradle graphql groovy gz h hcl hpp hs htm html hy
  ico ini ipynb janet jar java jl jpeg jpg js json json5 jsonc jsonl jsx kt kts less lisp lock log lua m
  markdown md mjs cjs mk ml nix org patch pdf php pl pm png po properties proto ps1 py r rb rkt rs rst sass scala
  scm scss sh so sql svelte svg swift tar tcl tex tf toml ts tsv tsx ttf vim vue wasm webp woff woff2 xml
  yaml yml zig zip zsh`.split(/\s+/),
);

/** Enough to get past a licence at the top. */
const BYTES_LOOKED_AT = 16_384;

/** Why a file is taken to hold no Clojure, if it is. The path is absolute. */
export function whyNotClojure(
  path: string,
  ownExtensions: readonly string[] = [],
  content?: Uint8Array | string,
): string | undefined {
  if (CLOJURE_NAME.test(path)) return undefined;
  const extension = extname(path);
  if (extension !== ".bb" && ownExtensions.some((own) => path.endsWith(own))) return undefined;
  if (OTHER_EXTENSIONS.has(extension.slice(1).toLowerCase())) {
    return `it is not Clojure, by its extension ${extension}`;
  }
  const start = content ?? startOfFile(path, BYTES_LOOKED_AT);
  const text =
    typeof start === "string" ? start : decode(asBuffer(start.subarray(0, BYTES_LOOKED_AT))).text;
  return (
    otherLanguageOf(text) ??
    (startsWithWord(text) ? "it is not Clojure, by how it starts" : undefined)
  );
}

/** Clojure starts with a bracket, a prefix or a keyword; a Makefile, a README or a shell script, with a word or `#`. */
function startsWithWord(text: string): boolean {
  const scanner = new Scanner(text);
  while (scanner.next() === Kind.Comment);
  return (
    scanner.kind === Kind.Symbol || (scanner.kind === Kind.Invalid && text[scanner.start] === "#")
  );
}
