import { Gap, LINE_BREAK, NO_GAP, SPACE } from "../../syntax/gap";
import {
  After,
  Before,
  followsComment,
  followsOpenerOrPrefix,
  inHeader,
  type Transform,
} from "../support/transform";

/** A run of spaces, with the characters on either side of it: "" at an end of the gap. */
type SpaceRewrite = (spaces: string, left: string, right: string) => string;

function rewriteSpaces({ text }: Gap, rewrite: SpaceRewrite): Gap {
  return Gap.of(
    text.replace(/[^\n,]+/g, (spaces, at: number) =>
      rewrite(spaces, text.charAt(at - 1), text.charAt(at + spaces.length)),
    ),
  );
}

/**     ( f ' a )    →    (f 'a) */
export const removeSurroundingWhitespace: Transform = {
  gap(gap, place) {
    if (place.before === Before.Closer) return NO_GAP;
    if (!followsOpenerOrPrefix(place)) return gap;
    if (place.after === After.UnquoteOfDeref && gap.breaks > 0) return LINE_BREAK;
    const keepsSome = place.before === Before.Comment || place.after === After.UnquoteOfDeref;
    return keepsSome ? Gap.of(gap.text.match(/\n+|,+|[^\n,]+/g)?.at(-1) ?? "") : NO_GAP;
  },
};

/**     (f(g)[1])    →    (f (g) [1]) */
export const insertMissingWhitespace: Transform = {
  gap(gap, { after, before }) {
    return gap.text === "" && after === After.Form && before === Before.Form ? SPACE : gap;
  },
};

/**     {:a   1}   ; why    →    {:a 1}   ; why */
export const removeMultipleNonIndentingSpaces: Transform = {
  gap(gap, place) {
    if (inHeader(place)) return gap;
    return rewriteSpaces(gap, (spaces, left, right) =>
      left === "\n" || (right === "" && place.before === Before.Comment) ? spaces : " ",
    );
  },
};

/**
 * Part of indenting, where trailing whitespace is kept: a blank line that has spaces, or follows a
 * comment, is indented too. This leaves one space on each, which the printer takes as the sign.
 */
export const markBlankLines: Transform = {
  gap(gap, place) {
    if (inHeader(place)) return gap;
    const marked = rewriteSpaces(gap, (spaces, left, right) =>
      left === "\n" && right === "\n" ? " " : spaces,
    );
    return followsComment(place) ? Gap.of(marked.text.replace(/^\n\n/, "\n \n")) : marked;
  },
};

/**     (a)··⏎    →    (a)⏎ */
export const removeTrailingWhitespace: Transform = {
  gap(gap, place) {
    if (inHeader(place)) return gap;
    const endsFile = place.before === Before.FileEnd;
    return rewriteSpaces(gap, (spaces, _, right) =>
      right === "\n" || (right === "" && endsFile) ? "" : spaces,
    );
  },
};

/**
 * The indenter moves comment lines, or closing brackets that start a line. The whitespace that it
 * gives them is then work for the options above.
 */
export const indentCommentsAndClosers: Transform = { feeds: ["spacing"] };
