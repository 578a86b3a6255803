import { Gap, NO_GAP } from "../syntax/gap";
import { Kind } from "../syntax/kind";
import { After, Before, type Transform } from "./transform";

/**
 * The goclj style's spacing: line breaks stay, items are one space apart, and brackets and
 * prefixes hug what they hold. It can't be switched off.
 *
 *     ( f  #^:m x ' y #js{} )    →    (f ^:m x 'y #js {})
 */
export const gocljSpacing: Transform = {
  alters: "old-metadata",
  kinds: [Kind.OldMeta],
  collection(tree, node) {
    tree.setKind(node, Kind.Meta);
  },
  gap(gap, { after, before }) {
    const hugs = after === After.Prefix || after === After.UnquoteOfDeref || after === After.Marker;
    if (hugs) return NO_GAP;
    const commas = after === After.Form ? gap.commas : "";
    if (gap.breaks > 0) return Gap.of(commas + "\n".repeat(gap.breaks));
    const betweenItems = (after === After.Form || after === After.Tag) && before < Before.Closer;
    return Gap.of(betweenItems ? `${commas} ` : commas);
  },
};
