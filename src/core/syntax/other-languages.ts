// Text whose first lines show that it is no Clojure, whatever its file is called.

const SHEBANG =
  /^\ufeff?#![^\r\n]*?[/ ]((?:ba|z|k|c|da|fi|a)?sh|(?:python|pypy|perl|ruby|php|lua|node|deno|tclsh|g?awk|make|Rscript|pwsh|guile|racket|sbcl|janet|fennel)[\d.]*)(?=\s|$)/;
/** A script can start as the shell's and go on as Clojure, with the shell's part hidden from the reader. */
const HIDES_SHELL_PART = /^.*\s+(?:#!.*\s+)*(?:#[_^]|"(?:exec|:|true)"|\(ns\s)/;
/** A colon by itself is no keyword, and nobody writes `:1` or `:null` hard against a string. */
const JSON_OBJECT =
  /^\s*(?:\[\s*)*\{\s*"[^"\r\n]*"(?:\s*:[\s"[{]|:(?:-?\d|(?:true|false|null)[\s,}]))/;
/** As in `setup.cfg` or git's config. */
const SECTION = /^\s*\[[^[\]\r\n]+\][ \t]*\r?\n\s*[\w.-]+[ \t]*=\s/;
/** As in a BitBake recipe or a Makefile, perhaps below some `#` comments. */
const ASSIGNMENT = /^(?:\s*#(?:[ #].*)?\r?\n)*\s*[A-Z][\w:${}-]* *[?:+.]{0,2}=[.+]? *"/;

const CHARACTERS_LOOKED_AT = 4096;

/** Why the text is taken for another language's, if it is. */
export function otherLanguageOf(source: string): string | undefined {
  // Nearly every file starts with one of these.
  if (source.startsWith("(") || source.startsWith(";")) return undefined;
  const start = source.slice(0, CHARACTERS_LOOKED_AT);
  const program = SHEBANG.exec(start)?.[1];
  if (program !== undefined && !HIDES_SHELL_PART.test(start)) {
    return `it is a script for ${program}, by its first line`;
  }
  if (JSON_OBJECT.test(start)) return "it is JSON";
  return ASSIGNMENT.test(start) || SECTION.test(start)
    ? "it is not Clojure, by how it starts"
    : undefined;
}
