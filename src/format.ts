import type { Indenter } from "./indent/indenter";
import { KeyIndex } from "./namespace/keys";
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
import type { Node, Tree } from "./syntax/tree";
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
  private readonly layoutAs: KeyIndex<string>;
  private readonly page: Page;
  private readonly transformer: Transformer;
  private readonly allowed: Allowed;

  constructor(options: Options) {
    this.style = options.style === "community" ? communityStyle(options) : gocljStyle(options);
    this.markers = markersOf(options.ignoreMarkers);
    this.layout = layoutOf(options);
    this.layoutAs = new KeyIndex(options.layoutAs ?? []);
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

  /** Mostly reads the source once, and stops printing at the first difference. */
  wouldChange(source: string, warn?: Warn): boolean {
    if (this.style.transforms.some(({ printed }) => printed)) {
      return this.formatUnverified(source, warn) !== source;
    }
    return this.pass(source, this.layout, printsAsSource, warn) === false;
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
    let text =
      layout === "wrap"
        ? this.wrapped(source, warn)
        : (this.pass(source, layout, printText, warn) ?? source);
    for (const transform of this.style.transforms) {
      const tree: Tree | undefined =
        transform.printed && readUnlessIgnored(text, { markers: this.markers });
      if (!tree) continue;
      text = transform.printed?.(tree, page) ?? text;
      tree.release();
    }
    return text;
  }

  /** Long lines show once the text is formatted. A new break moves the lines after it, so this repeats. */
  private wrapped(source: string, warn?: Warn): string {
    if (this.pass(source, "wrap", printsAsSource, warn) !== false) return source;
    let [before, text] = ["", this.pass(source, "keep", printText) ?? source];
    while (text !== before && hasLongLines(text, this.page)) {
      [before, text] = [text, this.pass(text, "wrap", printText) ?? text];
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
    const { style, transformer, layoutAs, page } = this;
    const scope = new Scope(tree, style.scopeOverrides);
    const indenter = (): Indenter => style.indenter(tree, scope);
    const items = (): Iterable<Node> => transformer.apply(tree, scope);
    if (layout === "wrap") wrap(tree, { indenter: indenter(), scope, layoutAs }, page);
    if (layout === "reflow")
      reflow(tree, { indenter: indenter(), scope, layoutAs }, page, () => [...items()]);
    const { measure, alignment } = style;
    const result = print({ tree, items: items(), indenter: indenter(), measure, alignment });
    tree.release();
    return result;
  }
}
