// Text that has another reader than Clojure's. Verification can't protect it, so it is left alone.
import { matchAt } from "./characters";
import { Kind } from "./kind";
import { Scanner } from "./scanner";

/** What Git LFS leaves in the work tree for a file that it hasn't fetched. */
const LFS_POINTER = "version https://git-lfs.github.com/spec/v1\n";

/** As code, Mustache's `{{name}}` or `{{#section}}` would be a map that has a key and no value. */
const PLACEHOLDER = /\{\{\s*[\w#^/&>!=.*$](?:[^{}";\\\n]|"[^{}"\n]*"){0,200}\}\}/y;
const STATEMENT =
  /[{<]%-?\s*(?:(?:end)?(?:if[a-z]*|for|block|safe|comment)|else|elif|include|extends)\b[^{}\n]{0,200}?%[}>]/y;
/** After a `#`, the first brace opens a set, which may well hold one map. */
const PLACEHOLDER_IN_SET = /#\{\{[\w./-]+\}\}/y;
const OPENINGS = ["{{", "{%", "<%"];
const TAGS = [PLACEHOLDER, STATEMENT, PLACEHOLDER_IN_SET];

/** Why the source is to be left as it is, if it is. It need not parse. */
export function otherReaderOf(source: string): string | undefined {
  if (source.startsWith(LFS_POINTER)) return "it is a Git LFS pointer";
  const tag = mayBeTemplate(source) ? templateTagIn(source) : undefined;
  return tag && `it is a template, by its ${tag.replace(/\s+/g, " ")}`;
}

/** A glance, which spares nearly every file a second scan. */
function mayBeTemplate(source: string): boolean {
  for (const opening of OPENINGS) {
    for (let at = source.indexOf(opening); at >= 0; at = source.indexOf(opening, at + 1)) {
      if (tagAt(source, at) !== undefined) return true;
    }
  }
  return false;
}

function templateTagIn(source: string): string | undefined {
  const scanner = new Scanner(source);
  while (scanner.next() !== Kind.End) {
    const tag = tagAt(source, scanner.start);
    if (tag !== undefined) return tag;
  }
  return undefined;
}

function tagAt(source: string, offset: number): string | undefined {
  if (!"{<#".includes(source[offset])) return undefined;
  return TAGS.map((pattern) => matchAt(pattern, source, offset)).find(Boolean);
}
