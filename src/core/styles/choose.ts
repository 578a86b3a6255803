import { AsWrittenIndenter } from "../indent/as-written";
import { KeyIndex } from "../namespace/keys";
import { layoutOf, type Options } from "../options";
import { communityStyle } from "./community";
import { gocljStyle } from "./goclj";
import type { Style } from "./style";

export function styleOf(options: Options): Style {
  const style = options.style === "community" ? communityStyle(options) : gocljStyle(options);
  // Nothing of the way that the source is laid out may count under `:reflow`.
  if (!options.asWritten?.length || layoutOf(options) === "reflow") return style;
  const heads = new KeyIndex(options.asWritten.map((head) => [head, true]));
  return {
    ...style,
    indenter(tree, scope) {
      const isListed = (head: string): boolean => heads.matching(head, scope).length > 0;
      return new AsWrittenIndenter(tree, style.indenter(tree, scope), isListed, style.measure);
    },
  };
}
