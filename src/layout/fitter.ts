import type { Frame } from "../indent/frame";
import { type Indenter, KEEP } from "../indent/indenter";
import { lastLineStart } from "../print/width";
import { forms, lastChild } from "../syntax/forms";
import type { Gap } from "../syntax/gap";
import {
  isAtom,
  isBracketed,
  isCall,
  isMeta,
  isRider,
  isWrapper,
  Kind,
  opensWithMarker,
} from "../syntax/kind";
import { Flag, type Node, NONE, type Tree } from "../syntax/tree";
import type { Page } from "../transforms/transform";
import {
  costOfIndentation,
  costOfLine,
  DROPPED_ARGUMENT,
  DROPPED_VALUE,
  estimatedCost,
  FAR_PAST,
  leastCostOf,
  LONGEST_SEARCHED,
} from "./cost";
import { ADD_NO_BREAKS, type Plan, Step } from "./plan";
import { Shapes } from "./shapes";
import { Sizes } from "./sizes";

enum Mode {
  /** Breaks are added to the tree for good. */
  Commit,
  /** Breaks are added to learn their cost, and taken back. */
  Trial,
  /** A trial in which no break may be added. */
  Frozen,
}

/** The best plan for a form at one column. Its cost leaves out the line that it ends on. */
interface Choice {
  readonly plan: Plan;
  readonly cost: number;
  readonly end: number;
}

interface Known {
  readonly plans: readonly Plan[];
  readonly byColumn: Map<number, Choice>;
}

const AFTER_RIDER: Plan = { steps: [Step.Join, Step.Ride], penalty: 0 };
/** For a line that breaks would only turn into several that are too long. */
const LEAVE_TOO_LONG: Plan = { ...ADD_NO_BREAKS, penalty: DROPPED_ARGUMENT };
const DEEPEST_SEARCHED = 100;
const WIDEST_RIDER_TO_HANG_FROM = 24;

/**
 * Chooses breaks by trying each plan of a form that doesn't fit, and keeping the cheapest. A form
 * is searched once for each column before the width that it may start at, so time stays linear.
 * Every new line starts where the indenter says.
 */
export class Fitter {
  private readonly shapes: Shapes;
  private readonly sizes: Sizes;
  private readonly width: number;
  private readonly known = new Map<Node, Known>();
  /** The gaps that trials have broken, to put back. */
  private readonly undo: (readonly [Node, Gap])[] = [];
  private mode = Mode.Commit;
  private column = 0;
  private cost = 0;
  /** Whether the last item fitted whole on its line. */
  private lastWasFlat = true;

  constructor(
    private readonly tree: Tree,
    private readonly indenter: Indenter,
    private readonly page: Page,
    private readonly layout: "wrap" | "reflow",
  ) {
    this.width = page.width;
    this.shapes = new Shapes(tree, indenter);
    this.sizes = new Sizes(tree, this.shapes, page.measure, layout === "reflow");
  }

  fitTopLevel(item: Node, file: Frame): void {
    this.sizes.survey(item);
    this.placeItem(item, file, file.items === 0 ? Step.Join : Step.Fill, 0);
    this.known.clear();
  }

  /** `trailing` is the width of the closers and commas that must share the item's last line. */
  private placeItem(item: Node, frame: Frame, step: Step, trailing: number): void {
    const { tree } = this;
    const gap = tree.gap(item);
    const isFree = gap.breaks === 0 && this.mode !== Mode.Frozen && tree.has(item, Flag.Breakable);
    if (isFree && this.shouldBreak(item, frame, step, trailing)) this.addBreak(item);
    this.crossGap(tree.gap(item), frame, item);
    frame.startItem(this.column);
    const kind = tree.kind(item);
    if (kind === Kind.Comment) {
      // A comment beside code may run past the width, and so may the space before it.
      this.column = gap.breaks === 0 ? this.column - gap.text.length : 0;
    } else if (opensWithMarker(kind) && !tree.has(item, Flag.Ignored)) {
      this.lastWasFlat = this.placeForm(
        lastChild(tree, item),
        this.passMarker(item, frame),
        trailing,
      );
    } else {
      this.lastWasFlat = this.placeForm(item, frame, trailing);
    }
    frame.finishItem(item, kind);
  }

  /** `#?(` and `#:ns{` count as one level of nesting, so they must take the stack of only one. */
  private passMarker(node: Node, parent: Frame): Frame {
    const { tree } = this;
    const frame = parent.enter(node, tree.kind(node), this.column);
    const marker = tree.first(node);
    this.column += this.sizes.length(marker);
    frame.finishItem(marker, Kind.Marker);
    this.crossGap(tree.gap(tree.next(marker)), frame, tree.next(marker));
    return frame;
  }

  /** Returns whether the form fitted whole on its line. */
  private placeForm(node: Node, parent: Frame, trailing: number): boolean {
    const { tree, sizes } = this;
    const kind = tree.kind(node);
    const flatWidth = sizes.flatWidth(node);
    // The search recurses, so on a very wide page it is depth that has to end it.
    const room = parent.depth < DEEPEST_SEARCHED ? this.width - this.column : 0;
    if (this.column + flatWidth + trailing <= this.width) {
      this.column += flatWidth;
      return true;
    }
    if (isAtom(kind) || tree.has(node, Flag.Ignored)) {
      this.placeText(node);
    } else if (room <= 0 && flatWidth < Infinity) {
      this.column += flatWidth;
    } else if (this.mode !== Mode.Commit && (room <= 0 || sizes.length(node) > LONGEST_SEARCHED)) {
      this.cost += estimatedCost(sizes.length(node), room, this.width);
    } else if (isWrapper(kind) || this.mode === Mode.Frozen) {
      this.follow(isRider(kind) ? AFTER_RIDER : ADD_NO_BREAKS, node, parent, trailing);
    } else if (this.mode === Mode.Commit) {
      const { plans } = this.knownOf(node);
      const plan =
        room <= 0 || plans.length === 1 ? plans[0] : this.choose(node, parent, trailing).plan;
      this.follow(plan, node, parent, trailing);
      this.known.delete(node);
    } else {
      const { cost, end } = this.choose(node, parent, trailing);
      this.cost += cost;
      this.column = end;
    }
    return false;
  }

  private placeText(node: Node): void {
    this.column += this.sizes.length(node);
    if (this.sizes.flatWidth(node) < Infinity) return;
    this.cost += costOfLine(this.column, this.width);
    const text = this.tree.text(node);
    // A docstring's last line is yet to be realigned, and a line of its own follows it.
    this.column = this.tree.has(node, Flag.Docstring)
      ? 0
      : this.page.measure(text.slice(lastLineStart(text)));
  }

  private follow({ steps }: Plan, node: Node, parent: Frame, trailing: number): void {
    const { tree } = this;
    const kind = tree.kind(node);
    const frame = parent.enter(node, kind, this.column);
    const closingGap = tree.closingGap(node);
    const closer = isWrapper(kind) ? 0 : 1;
    this.column = frame.open;
    for (let item = tree.first(node); item !== NONE; item = tree.next(item)) {
      const next = tree.next(item);
      const after = next === NONE ? trailing + closer : tree.gap(next).commas.length;
      this.placeItem(item, frame, stepAt(steps, frame), after);
    }
    this.crossGap(closingGap, frame, NONE);
    this.column += closer;
  }

  private choose(node: Node, parent: Frame, trailing: number): Choice {
    const { plans, byColumn } = this.knownOf(node);
    let best = byColumn.get(this.column);
    if (best) return best;
    const total = ({ cost, end }: Choice): number => cost + costOfLine(end + trailing, this.width);
    const attempt = (plan: Plan, mode: Mode): Choice => {
      const { cost, end } = this.inTrial(mode, () => this.follow(plan, node, parent, trailing));
      return { plan, cost: cost + plan.penalty, end };
    };

    // A break further out may have made room for the author's lines as they are.
    if (this.layout === "wrap" && this.sizes.flatWidth(node) === Infinity) {
      best = attempt(ADD_NO_BREAKS, Mode.Frozen);
    }
    if (!best || total(best) > 0) {
      best = attempt(plans[0], Mode.Trial);
      for (const plan of plans.slice(1)) {
        if (total(best) <= leastCostOf(plan)) continue;
        const other = attempt(plan, Mode.Trial);
        if (total(other) < total(best)) best = other;
      }
    }
    byColumn.set(this.column, best);
    return best;
  }

  private knownOf(node: Node): Known {
    let known = this.known.get(node);
    if (!known) {
      const { tree, sizes } = this;
      const subject = {
        tree,
        forms: forms(tree, node),
        lengthOf: (form: Node) => sizes.flatWidth(form),
      };
      const plans = this.shapes.of(node).plans(subject);
      const mayStayWhole = this.layout === "wrap" || sizes.flatWidth(node) <= FAR_PAST * this.width;
      known = { plans: mayStayWhole ? [...plans, LEAVE_TOO_LONG] : plans, byColumn: new Map() };
      this.known.set(node, known);
    }
    return known;
  }

  /** Runs `place`, tells what that cost and where it ended, and puts everything back. */
  private inTrial(mode: Mode, place: () => void): { cost: number; end: number } {
    const { column, cost, lastWasFlat, undo, mode: outerMode } = this;
    const mark = undo.length;
    this.mode = mode;
    this.cost = 0;
    place();
    const result = { cost: this.cost, end: this.column };
    for (const [item, gap] of undo.splice(mark)) this.tree.setGap(item, gap);
    this.column = column;
    this.cost = cost;
    this.lastWasFlat = lastWasFlat;
    this.mode = outerMode;
    return result;
  }

  private shouldBreak(item: Node, frame: Frame, step: Step, trailing: number): boolean {
    if (step === Step.Join || step === Step.Break) return step === Step.Break;
    if (!this.lastWasFlat) return true;
    const column = this.column + this.tree.gap(item).text.length;
    if (column + this.sizes.flatWidth(item) + trailing <= this.width) return false;
    switch (step) {
      case Step.Fill:
        return true;
      case Step.Prefer:
        return (
          !this.isStringOfLines(item) && this.isBetterBelow(item, frame, trailing, DROPPED_VALUE)
        );
      case Step.Hold:
        return this.isBetterBelow(item, frame, trailing, DROPPED_ARGUMENT);
      case Step.Ride:
        return this.shouldLeaveRider(item, frame, trailing);
    }
  }

  /** Only its first line would move, away from the others. */
  private isStringOfLines(item: Node): boolean {
    return this.tree.kind(item) === Kind.String && this.sizes.flatWidth(item) === Infinity;
  }

  /** Riders aren't remembered by column, so a trial here must not lead straight to another. */
  private shouldLeaveRider(item: Node, frame: Frame, trailing: number): boolean {
    const kind = this.tree.kind(item);
    const isTopLevelCall = isCall(kind) && frame.parent.kind === Kind.File;
    const isRiderWide = this.column - frame.column >= WIDEST_RIDER_TO_HANG_FROM;
    if (isAtom(kind) || isMeta(kind) || isTopLevelCall || isRiderWide) return true;
    return isBracketed(kind) && this.isBetterBelow(item, frame, trailing, DROPPED_ARGUMENT);
  }

  private isBetterBelow(item: Node, frame: Frame, trailing: number, margin: number): boolean {
    const costOf = (breaks: boolean): number => {
      const { cost, end } = this.inTrial(Mode.Trial, () => {
        if (breaks) this.addBreak(item);
        this.crossGap(this.tree.gap(item), frame, item);
        frame.startItem(this.column);
        this.placeForm(item, frame, trailing);
      });
      return cost + costOfLine(end + trailing, this.width);
    };
    const beside = costOf(false);
    return beside > 1 + margin && costOf(true) + margin < beside;
  }

  private addBreak(item: Node): void {
    const gap = this.tree.gap(item);
    if (this.mode !== Mode.Commit) this.undo.push([item, gap]);
    this.tree.setGap(item, gap.broken());
    this.cost++;
  }

  private crossGap(gap: Gap, frame: Frame, item: Node): void {
    if (gap.breaks === 0) {
      this.column += gap.text.length;
      return;
    }
    this.cost += costOfLine(this.column + gap.text.indexOf("\n"), this.width);
    const column =
      gap.verbatim === undefined
        ? this.indenter.column(frame, item)
        : gap.text.length - gap.throughLastBreak.length;
    this.column = column === KEEP ? 0 : column + gap.afterIndentation.length;
    if (this.mode !== Mode.Frozen) this.cost += costOfIndentation(this.column, this.width);
  }
}

/** Nothing is parted from an opener; a discard is placed as the next form would be. */
function stepAt(steps: readonly Step[], frame: Frame): Step {
  if (frame.items === 0) return Step.Join;
  if (frame.forms === 0) return steps.length === 0 ? Step.Fill : Step.Break;
  if (frame.forms < steps.length) return steps[frame.forms];
  return steps.length === 0 ? Step.Join : steps.at(-1) === Step.Break ? Step.Break : Step.Fill;
}
