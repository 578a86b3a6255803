import { forms } from "../../syntax/forms";
import { Kind } from "../../syntax/kind";
import type { Transform } from "../transform";

/**
 * Starts a line at each map key but the first.
 *
 *     {:a 1 :b 2}    →    {:a 1
 *                          :b 2}
 */
export const splitKeypairsOverMultipleLines: Transform = {
  kinds: [Kind.Map],
  collection(tree, node) {
    for (const [at, form] of forms(tree, node).entries()) {
      if (at % 2 === 0 && form !== tree.first(node)) tree.pinBreakBefore(form);
    }
  },
};
