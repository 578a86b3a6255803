import type { Indenter } from "./indent/indenter";
import { Scope } from "./namespace/scope";
import { DEFAULT_WIDTH, type LayoutName, layoutOf, type Options } from "./options";
import { printTree } from "./print/print";
import { communityStyle } from "./styles/community";
import { gocljStyle } from "./styles/goclj";
import type { Style } from "./styles/style";
import { isFileIgnored, markIgnoredForms } from "./syntax/ignore";
import { lineEnding } from "./syntax/lines";
import { Reader } from "./syntax/reader";
import type { Tree } from "./syntax/tree";
import type { Page } from "./transforms/transform";
import { Transformer } from "./transforms/transformer";
import type { Allowed } from "./verify/alteration";
import { verify } from "./verify/verify";
import { chooseBreaks } from "./wrap/choose-breaks";
import { freeLongLines, hasLongLines } from "./wrap/long-lines";
import { unwrap } from "./wrap/unwrap";

const MAX_ROUNDS = 8;

/** The pipeline: read → transforms → (wrap) → indent + print → verify. */
export class Formatter {
  readonly style: Style;
  private readonly layout: LayoutName;
  private readonly page: Page;
  private readonly transformer: Transformer;
  private readonly allowed: Allowed;

  constructor(options: Options) {
    this.style = options.style === "community" ? communityStyle(options) : gocljStyle(options);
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

  /** For callers that only ask whether the source would change, or that verify it later. */
  formatUnverified(source: string): string {
    let [before, text] = [source, this.formatOnce(source)];
    for (let round = 1; round < MAX_ROUNDS && text !== before; round++) {
      // In a file of mixed endings, the first line can come to end inside a string.
      if (!this.style.needsSettling && lineEnding(text) === lineEnding(before)) break;
      [before, text] = [text, this.formatOnce(text)];
    }
    return text;
  }

  private formatOnce(source: string): string {
    let text = this.pass(source, this.layout === "reflow" ? this.reflow : undefined);
    // A new break moves the lines after it, so wrapping goes on until it has nothing to add.
    for (
      let before = "";
      this.layout === "wrap" && text !== before && hasLongLines(text, this.page);
    ) {
      text = this.pass((before = text), this.wrap);
    }
    for (const transform of this.style.transforms)
      text = transform.printed?.(text, this.page) ?? text;
    return text;
  }

  private pass(source: string, layOut?: (tree: Tree) => void): string {
    const reader = new Reader(source);
    const tree = reader.readFile();
    if (isFileIgnored(tree)) return source;
    reader.throwIfBroken();
    markIgnoredForms(tree);
    layOut?.(tree);
    const text = printTree(tree, this.transform(tree), this.style.measure, this.style.alignment);
    tree.release();
    return text;
  }

  private transform(tree: Tree): Indenter {
    const scope = new Scope(tree, this.style.scopeOverrides);
    this.transformer.apply(tree, scope);
    return this.style.indenter(tree, scope);
  }

  private readonly wrap = (tree: Tree): void => {
    const indenter = this.style.indenter(tree, new Scope(tree, this.style.scopeOverrides));
    freeLongLines(tree, this.page);
    chooseBreaks(tree, indenter, this.page, "wrap");
  };

  /** The transforms must not see the author's breaks, and may leave some that a rerun lacks. */
  private readonly reflow = (tree: Tree): void => {
    unwrap(tree);
    const indenter = this.transform(tree);
    unwrap(tree);
    chooseBreaks(tree, indenter, this.page, "reflow");
  };
}
