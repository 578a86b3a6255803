import { diagnoseBrackets } from "./brackets";
import { textStart } from "./characters";
import { type Fault, FormatError } from "./errors";
import { Gap, NO_GAP_ID, SPACE_ID, UNUSUAL } from "./gap";
import type { Int } from "./int";
import {
  CLOSERS,
  isAtom,
  isBracketed,
  isForm,
  isMarked,
  isMeta,
  Kind,
  OPENERS,
  opensWithMarker,
} from "./kind";
import { MAX_DEPTH, MAX_PROBLEMS, MAX_SIZE, TOO_LARGE } from "./limits";
import { Scanner } from "./scanner";
import { Flag, type Node, NONE, Tree } from "./tree";

/**
 * Enforces the size limit on a user's input. `read` doesn't do so itself, because it must also read
 * formatted results, which may be larger.
 */
export function refuseIfTooLarge(source: string): void {
  if (source.length > MAX_SIZE) throw new FormatError("", [{ offset: 0, message: TOO_LARGE }]);
}

/** Reads source into a tree, or throws a `FormatError` with all of its syntax errors. */
export function read(source: string): Tree {
  const reader = new Reader(source);
  const tree = reader.readFile();
  reader.throwIfBroken();
  return tree;
}

/**
 * Builds a tree even from broken source, by letting any closer, or the end of the text, close a
 * bracket. That keeps the reading loop small. Which bracket is to blame is worked out afterwards,
 * and only if the source is broken.
 */
export class Reader {
  private readonly scanner: Scanner;
  private readonly tree: Tree;
  private readonly faults: Fault[] = [];
  private balanced = true;

  constructor(
    private readonly source: string,
    private readonly from = textStart(source),
  ) {
    this.scanner = new Scanner(source, from);
    this.tree = new Tree(source);
  }

  readFile(): Tree {
    const { tree, scanner } = this;
    let last = this.readItems(tree.root, NONE, 0);
    while (scanner.kind !== Kind.End) {
      this.balanced = false;
      last = this.readItems(tree.root, last, 0);
    }
    return tree;
  }

  throwIfBroken(): void {
    if (this.balanced && this.faults.length === 0) return;
    const shown = this.allFaults(MAX_PROBLEMS)
      .toSorted((a, b) => a.offset - b.offset)
      .slice(0, MAX_PROBLEMS + 1);
    if (shown.length > MAX_PROBLEMS) {
      const message = `more errors follow; only the first ${MAX_PROBLEMS} are shown`;
      shown[MAX_PROBLEMS] = { offset: shown[MAX_PROBLEMS].offset, message };
    }
    throw new FormatError(this.source, shown);
  }

  private allFaults(wanted: number): Fault[] {
    if (this.balanced) return this.faults;
    const { faults, garbledFrom = Infinity, resume } = diagnoseBrackets(this.source, this.from);
    faults.push(...this.faults.filter(({ offset }) => offset < garbledFrom));
    if (resume >= this.source.length || faults.length > wanted) return faults;
    // After a missing quote, strings were read as code and code as strings, so the rest is read
    // again.
    const rest = new Reader(this.source, resume);
    rest.readFile();
    return [...faults, ...rest.allFaults(wanted - faults.length)];
  }

  /** Reads up to a closer or the end, and returns the last item. */
  private readItems(parent: Node, previous: Node, depth: number): Node {
    const { tree, scanner } = this;
    let last = previous;
    let isPlain = parent !== tree.root;
    while (scanner.next() < Kind.Closer) {
      const { kind, gapId } = scanner;
      if (gapId !== plainGapAfter(last)) isPlain = false;
      // Most items are plain atoms, which are added with the fewest steps.
      if (isAtom(kind) && kind !== Kind.Comment && !scanner.uneven && gapId !== UNUSUAL) {
        last = tree.append(parent, last, kind | Flag.Plain, scanner.start, scanner.end, gapId);
      } else {
        last = this.readItem(parent, last, depth);
        if (!tree.has(last, Flag.Plain)) isPlain = false;
      }
    }
    if (scanner.gapId !== NO_GAP_ID) tree.setClosingGapId(parent, this.gapId());
    else if (isPlain) tree.mark(parent, Flag.Plain);
    return last;
  }

  /** Reads the item that starts with the current token, and puts it after `previous`. */
  private readItem(parent: Node, previous: Node, depth: number): Node {
    const { tree, scanner } = this;
    const { kind, start, end } = scanner;
    if (isAtom(kind)) return this.addAtom(parent, previous, kind, this.gapId());
    if (kind >= Kind.Invalid) return this.addInvalid(parent, previous);
    if (depth === MAX_DEPTH) this.refuseDepth();

    const node = tree.append(parent, previous, kind | 0, start, end, this.gapId());
    if (isBracketed(kind)) {
      this.readItems(node, NONE, (depth + 1) | 0);
      if (
        scanner.kind === Kind.End ||
        this.source.charCodeAt(scanner.start) !== CLOSER_CODES[kind]
      ) {
        this.balanced = false;
      }
    } else {
      this.readWrapped(node, kind, opensWithMarker(kind) ? depth : (depth + 1) | 0);
    }
    tree.setEnd(node, scanner.end);
    return node;
  }

  /** Reads what follows a prefix or a marker: its forms, and any comments and discards among them. */
  private readWrapped(wrapper: Node, kind: Kind, depth: number): void {
    const { tree, scanner } = this;
    let last = isMarked(kind) ? this.addAtom(wrapper, NONE, Kind.Marker, NO_GAP_ID) : NONE;
    // The styles differ on how `#^` and marked forms are written, so those forms are never plain.
    let isPlain = kind < Kind.OldMeta;
    for (let wanted = isMeta(kind) ? 2 : 1; wanted > 0;) {
      const next = scanner.next();
      const missing = whatIsMissing(kind, next);
      if (missing !== undefined) {
        const opener = OPENERS[kind] || tree.text(tree.first(wrapper));
        this.report(tree.start(wrapper), `\`${opener}\` must be followed by ${missing}`);
        scanner.unread();
        return;
      }
      const reported = this.faults.length;
      if (scanner.gapId !== plainGapAfter(last)) isPlain = false;
      last = this.readItem(wrapper, last, depth);
      if (!tree.has(last, Flag.Plain)) isPlain = false;
      // If several prefixes in a row lack their form, only the innermost one reports it.
      if (this.faults.length > reported && scanner.end === scanner.gapStart) return;
      if (isForm(next)) wanted--;
    }
    if (isPlain) tree.mark(wrapper, Flag.Plain);
  }

  private addAtom(parent: Node, previous: Node, kind: Kind, gapId: Int): Node {
    const { tree, scanner } = this;
    const flags = scanner.uneven ? Flag.Uneven : kind === Kind.Comment ? 0 : Flag.Plain;
    const atom = tree.append(parent, previous, kind | flags, scanner.start, scanner.end, gapId);
    if (scanner.uneven && kind === Kind.Number) tree.unevenNumbers.push(atom);
    return atom;
  }

  private addInvalid(parent: Node, previous: Node): Node {
    const { scanner } = this;
    if (scanner.kind === Kind.UnclosedString) this.balanced = false;
    else this.report(scanner.start, INVALID_TOKENS[scanner.text]);
    return this.addAtom(parent, previous, Kind.String, this.gapId());
  }

  private gapId(): Int {
    const { gapId, gapStart, start } = this.scanner;
    if (gapId !== UNUSUAL) return gapId;
    return this.tree.idOf(Gap.of(this.source.slice(gapStart, start).replace(/\r\n?/g, "\n"))) | 0;
  }

  private report(offset: number, message: string): void {
    if (this.faults.length <= MAX_PROBLEMS) this.faults.push({ offset, message });
  }

  private refuseDepth(): never {
    const message = `forms are nested deeper than the limit of ${MAX_DEPTH} levels`;
    throw new FormatError(this.source, [{ offset: this.scanner.start, message }]);
  }
}

/** In a plain form, the first item touches the opener, and each other item follows one space. */
const plainGapAfter = (previous: Node): Int => (previous === NONE ? NO_GAP_ID : SPACE_ID);

const CLOSER_CODES = Uint8Array.from(CLOSERS, (closer) => closer.charCodeAt(0));

const INVALID_TOKENS: Readonly<Record<string, string>> = {
  "#<": "`#<` starts an unreadable value",
  "#": "`#` must be followed by a tag or a dispatch character",
  "##": "`##` must be followed by Inf, -Inf or NaN",
  "#:": "`#:` must be followed by a namespace",
  "\\": "`\\` must be followed by a character",
  "\0": "a NUL character stands outside a string",
};

function whatIsMissing(wrapper: Kind, next: Kind): string | undefined {
  if (wrapper === Kind.Conditional) return next === Kind.List ? undefined : "a list";
  if (wrapper === Kind.NamespacedMap) return next === Kind.Map ? undefined : "a map";
  return next < Kind.Closer ? undefined : "a form";
}
