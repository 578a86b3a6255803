import { Gap, LINE_BREAK } from "../syntax/gap";
import { Before, followsComment, type NamedTransform } from "./transform";

/**
 * Removes the line breaks before a closing bracket, but the one that ends a comment.
 *
 *     (f a
 *        b      →      (f a
 *     )                   b)
 */
export const removeTrailingNewlines: NamedTransform = {
  name: "remove-trailing-newlines",
  onByDefault: true,
  summary: "pull closing brackets up to the last item",
  gap(gap, place) {
    if (place.before !== Before.Closer || gap.breaks === 0) return gap;
    return followsComment(place) ? LINE_BREAK : Gap.of(gap.commas);
  },
};
