import { headSymbol } from "../../core/forms/call";
import { familyOf } from "../../core/forms/family";
import { groupBy } from "../../core/group-by";
import { isNsForm } from "../../core/namespace/clauses";
import type { Scope } from "../../core/namespace/scope";
import { nthForm } from "../../core/syntax/forms";
import { Kind } from "../../core/syntax/kind";
import type { Node, Tree } from "../../core/syntax/tree";
import { type Source, sum } from "../measure/cost";
import { excerptsOf, formFinder, type TopLevelForm } from "../measure/excerpts";
import { isCoreName } from "./core-names";
import { eachTree, usesIn } from "./evidence";
import type { OpenHeads } from "./open-heads";
import { barFor, BARS, Fit } from "./tally";

/** Records how well the config so far fits the uses of one head. */
class Head {
  /** How many of the head's uses the config indents otherwise than their author did. */
  wrong = 0;
  /** The top-level forms that hold its uses. */
  readonly forms = new Set<TopLevelForm>();
  /** How many lists stand directly inside the head's uses. */
  innerLists = 0;
  /** How well those lists fit being indented as methods. */
  readonly asMethods = new Fit();
}

/** Walks the code once, to find the heads for which it is worth trying rules. */
export class CandidateHeads {
  private readonly byName = new Map<string, Head>();

  constructor(
    private readonly open: OpenHeads,
    sources: readonly Source[],
  ) {
    eachTree(sources, open.formatter, (tree, scope, source) => this.read(tree, scope, source));
  }

  /** The heads that the config gets wrong often enough, alone or together with the rest of their family. */
  heads(): Set<string> {
    const groups = groupBy([...this.byName], ([name]) => familyOf(name) ?? name);
    const doubtful = [...groups.values()].filter(
      (group) =>
        sum(group.map(([, { wrong }]) => wrong)) >= barFor(group[0][0], this.open.system).mended,
    );
    return new Set(doubtful.flat().map(([name]) => name));
  }

  /** Gives the heads whose inner lists are indented like the methods of a `reify`. */
  holders(): [string, Fit][] {
    return [...this.byName]
      .filter(([name]) => name === "ns" || !isCoreName(name))
      .filter(([, { asMethods, innerLists }]) => asMethods.clears(BARS.coreMacro, innerLists))
      .map(([name, { asMethods }]) => [name, asMethods]);
  }

  /** Cuts the sources down to the top-level forms that use any of the given heads. */
  excerptsWith(names: ReadonlySet<string>): Source[] {
    return excerptsOf([...names].flatMap((name) => [...(this.byName.get(name)?.forms ?? [])]));
  }

  private read(tree: Tree, scope: Scope, source: Source): void {
    const { style } = this.open.formatter;
    const nameOf = this.open.namer(tree, scope);
    const formAround = formFinder(tree, source);
    const headOf = (list: Node): Head | undefined => {
      const name = nameOf(list);
      if (name !== undefined && !this.byName.has(name)) this.byName.set(name, new Head());
      return this.byName.get(name ?? "");
    };
    for (const { list, misses, missesAsBody } of usesIn(
      tree,
      [style.indenter(tree, scope)],
      style.measure,
    )) {
      const own = headOf(list);
      own?.forms.add(formAround(list));
      if (own && misses[0] > 0) own.wrong++;
      const isClause = isNsForm(tree, tree.parent(list));
      // A list that is indented as a body but has no parameters counts neither for nor against methods.
      const isNeutral = missesAsBody === 0 && !isClause && !looksLikeMethod(tree, list);
      const holder = isNeutral ? undefined : headOf(tree.parent(list));
      if (!holder) continue;
      holder.innerLists++;
      holder.asMethods.add(missesAsBody, misses[0], missesAsBody !== misses[0], formAround(list));
    }
  }
}

function looksLikeMethod(tree: Tree, list: Node): boolean {
  return (
    tree.kind(nthForm(tree, list, 1)) === Kind.Vector && !isCoreName(headSymbol(tree, list) ?? "")
  );
}
