import { Scope } from "./namespace/scope";
import { DEFAULT_WIDTH, type LayoutName, layoutOf, type Options } from "./options";
import { type Draft, printsAsSource, printText } from "./print/print";
import { communityStyle } from "./styles/community";
import { gocljStyle } from "./styles/goclj";
import type { Style } from "./styles/style";
import type { Fault } from "./syntax/errors";
import { type Markers, markersOf } from "./syntax/markers";
import { lineEnding } from "./syntax/lines";
import { readUnlessIgnored } from "./syntax/ignore";
import { refuseIfTooLarge } from "./syntax/reader";
import type { Tree } from "./syntax/tree";
import type { Page } from "./transforms/transform";
import { Transformer } from "./transforms/transformer";
import type { Allowed } from "./verify/alteration";
import { verify } from "./verify/verify";
import { hasLongLines } from "./layout/long-lines";
import { reflow, wrap } from "./layout/layouts";

const MAX_ROUNDS = 8;

type Warn = (fault: Fault) => void;

/** The pipeline: read → transforms → (layout) → indent + print → verify. */
export class Formatter {
  readonly style: Style;
  readonly markers: readonly Markers[];
  private readonly layout: LayoutName;
  private readonly page: Page;
  private readonly transformer: Transformer;
  private readonly allowed: Allowed;

  constructor(options: Options) {
    this.style = options.style === "community" ? communityStyle(options) : gocljStyle(options);
    this.markers = markersOf(options.ignoreMarkers);
    this.layout = layoutOf(options);
    this.page = { width: options.width ?? DEFAULT_WIDTH, measure: this.style.measure };
    this.transformer = new Transformer(this.style.transforms);
    this.allowed = new Set(this.style.transforms.flatMap(({ alters }) => alters ?? []));
  }

  format(source: string): string {
    return this.verified(source, this.formatUnverified(source));
  }

  verified(source: string, output: string): string {
    if (output !== source) verify(source, output, this.allowed);
    return output;
  }

  /** Mostly stops at the first difference: whatever the layout, a result is formatted under "keep". */
  wouldChange(source: string, warn?: Warn): boolean {
    if (this.pass(source, "keep", printsAsSource, warn) === false) return true;
    const isAllDone =
      this.layout === "keep" && !this.style.transforms.some((it) => "printed" in it);
    return !isAllDone && this.formatUnverified(source) !== source;
  }

  formatUnverified(source: string, warn?: Warn): string {
    refuseIfTooLarge(source);
    let [before, text] = [source, this.formatOnce(source, warn)];
    for (let round = 1; round < MAX_ROUNDS && text !== before; round++) {
      // In a file of mixed endings, the first line can come to end inside a string.
      if (!this.style.needsSettling && lineEnding(text) === lineEnding(before)) break;
      [before, text] = [text, this.formatOnce(text)];
    }
    return text;
  }

  private formatOnce(source: string, warn?: Warn): string {
    const { layout, page } = this;
    let text = this.pass(source, layout === "reflow" ? layout : "keep", printText, warn);
    if (text === undefined) return source;
    // A new break moves the lines after it, so wrapping goes on until it has nothing to add.
    for (let before = ""; layout === "wrap" && text !== before && hasLongLines(text, page);) {
      [before, text] = [text, this.pass(text, layout, printText) ?? text];
    }
    for (const transform of this.style.transforms) {
      const tree: Tree | undefined =
        transform.printed && readUnlessIgnored(text, { markers: this.markers });
      if (!tree) continue;
      text = transform.printed?.(tree, page) ?? text;
      tree.release();
    }
    return text;
  }

  /** Gives nothing for a file that opts out. */
  private pass<T>(
    source: string,
    layout: LayoutName,
    print: (draft: Draft) => T,
    warn?: Warn,
  ): T | undefined {
    const tree = readUnlessIgnored(source, { markers: this.markers, warn });
    if (!tree) return undefined;
    if (layout === "wrap") wrap(this.draft(tree), this.page);
    if (layout === "reflow") reflow(this.draft(tree), this.page);
    const result = print(this.draft(tree));
    tree.release();
    return result;
  }

  private draft(tree: Tree): Draft {
    const { style, transformer } = this;
    const scope = new Scope(tree, style.scopeOverrides);
    const { measure, alignment } = style;
    return {
      tree,
      items: transformer.apply(tree, scope),
      indenter: style.indenter(tree, scope),
      measure,
      alignment,
    };
  }
}
