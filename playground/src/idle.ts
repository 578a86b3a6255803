// Why a control has no effect under the other settings.
import type { ConfigOptions } from "../../src/config/keys";
import { isSwitchOn, layoutOf } from "../../src/core/options";
import { definitionOf, isTransformOn } from "../../src/core/styles/choose";
import { alignPairs } from "../../src/core/transforms/align-pairs";
import { wrapComments } from "../../src/core/transforms/wrap-comments";

type Reason = (options: ConfigOptions) => string | false;

const aligns = (options: ConfigOptions): boolean =>
  isSwitchOn(options, "alignMapColumns") ||
  isSwitchOn(options, "alignFormColumns") ||
  isTransformOn(options, alignPairs);

const needsAlignment: Reason = (options) => !aligns(options) && "nothing is being aligned";

function movesComments(options: ConfigOptions): string | false {
  const { name, switches } = definitionOf(options);
  if (!switches.includes("indentLineComments")) return `the ${name} style indents every comment`;
  return (
    layoutOf(options) === "keep" && !isSwitchOn(options, "indentation") && "nothing is indented"
  );
}

/** By the control's name. */
const REASONS: Readonly<Partial<Record<string, Reason>>> = {
  width: (options) =>
    layoutOf(options) === "keep" &&
    !isTransformOn(options, wrapComments) &&
    !options.breakAfter?.length &&
    "the layout is keep",
  "indentation?": (options) => layoutOf(options) !== "keep" && "a layout always indents",
  "indent-line-comments?": movesComments,
  "move-comments-with-code": movesComments,
  "align-single-column-lines?": needsAlignment,
  "blank-lines-separate-alignment?": needsAlignment,
  "sort-import-require": (options) =>
    definitionOf(options).switches.length > 0 &&
    isSwitchOn(options, "sortNsReferences") &&
    "sort-ns-references? sorts them instead",
  "fix-defn-arglist-newline": (options) =>
    layoutOf(options) === "reflow" && "reflow chooses every break",
  "fix-defmethod-dispatch-val-newline": (options) =>
    layoutOf(options) === "reflow" && "reflow chooses every break",
};

export function whyIdle(control: string, options: ConfigOptions): string | undefined {
  const reason = REASONS[control]?.(options);
  return reason ? `No effect: ${reason}.` : undefined;
}
