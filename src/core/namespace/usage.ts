import {
  firstForm,
  forms,
  namespaceOf,
  symbolText,
  walk,
  withoutMeta,
  withoutRiders,
} from "../syntax/forms";
import { Kind } from "../syntax/kind";
import { type Node, NONE, type Tree } from "../syntax/tree";
import { asClause, isNsForm } from "./clauses";
import { countOfNames, readLibspec } from "./libspec";

/** The names and namespaces that a file's code mentions. Discarded code counts too. */
export class Usage {
  private readonly names = new Set<string>();
  private readonly namespaces = new Set<string>();
  /** What stands before a dot in a symbol, and symbols that have one: `a` and `a.b` of `a.b`. */
  private readonly dotted = new Set<string>();
  private readonly bareLibs = new Set<string>();
  private readonly importedPackages = new Set<string>();

  constructor(private readonly tree: Tree) {
    for (const item of tree.children(tree.root)) {
      const form = withoutRiders(tree, item);
      if (isNsForm(tree, form)) for (const part of tree.children(form)) this.readNsPart(part);
      else this.readCode(item);
    }
  }

  /** An alias can be a value too, in ClojureScript, and a referred class a namespace. */
  usesName(name: string): boolean {
    return this.namespaces.has(name) || this.names.has(name) || this.dotted.has(name);
  }

  /** Whether the lib must be loaded even though none of its aliases or names is used. */
  needsLib(lib: string): boolean {
    const javaName = lib.replaceAll("-", "_");
    return (
      this.bareLibs.has(lib) ||
      this.namespaces.has(lib) ||
      this.dotted.has(lib) ||
      this.dotted.has(javaName) ||
      this.importedPackages.has(javaName)
    );
  }

  private readNsPart(part: Node): void {
    const { tree } = this;
    const clause = asClause(tree, withoutMeta(tree, part));
    const name = clause?.name;
    if (clause && clause.node !== part) this.readCode(tree.first(part));
    if (name === "import") this.readImports(part);
    else if (name === "require") this.readBareLibs(withoutMeta(tree, part));
    else if (name === undefined && tree.first(part) !== NONE) this.readCode(part);
  }

  /** An entry with no alias or names is there for what loading the lib does. */
  private readBareLibs(clause: Node): void {
    for (const entry of forms(this.tree, clause)) {
      const spec = readLibspec(this.tree, entry, "require");
      if (spec && countOfNames(spec) === 0) this.bareLibs.add(spec.lib);
    }
  }

  private readImports(clause: Node): void {
    const { tree } = this;
    walk(tree, clause, (node) => {
      const listed = symbolText(tree, withoutMeta(tree, firstForm(tree, node)));
      if (listed !== undefined) this.importedPackages.add(listed);
      const whole = symbolText(tree, node);
      if (whole !== undefined) this.importedPackages.add(packageOf(whole));
    });
  }

  private readCode(code: Node): void {
    const { tree } = this;
    walk(tree, code, (node) => {
      const kind = tree.kind(node);
      if (kind === Kind.Symbol) this.readSymbol(tree.text(node));
      else if (kind === Kind.Keyword) this.addNamespace(/^::([^/]+)\//.exec(tree.text(node))?.[1]);
      else if (kind === Kind.Marker) this.readMarker(tree.text(node));
      else if (kind === Kind.List && asClause(tree, node)?.name === "import") {
        this.readImports(node);
      }
    });
  }

  /** `#::alias{…}`, or the literal of a record, `#my.lib.Point{…}`. */
  private readMarker(marker: string): void {
    if (marker.startsWith("#::")) this.addNamespace(marker.slice(3));
    else if (/^#[^:/]+\.[^/]+$/.test(marker)) this.readSymbol(marker.slice(1));
  }

  private readSymbol(symbol: string): void {
    const namespace = namespaceOf(symbol);
    if (namespace === undefined) this.names.add(symbol);
    else this.namespaces.add(namespace);
    // `Point.` calls a constructor, and in ClojureScript `settings.port` reads a field.
    const owner = namespace ?? symbol;
    for (let dot = owner.indexOf("."); dot > 0; dot = owner.indexOf(".", dot + 1)) {
      this.dotted.add(owner.slice(0, dot));
    }
    if (owner.includes(".")) this.dotted.add(owner);
  }

  private addNamespace(namespace: string | undefined): void {
    if (namespace !== undefined) this.namespaces.add(namespace);
  }
}

/** `a.b` of `a.b.C`, or nothing. */
export const packageOf = (className: string): string =>
  className.slice(0, Math.max(0, className.lastIndexOf(".")));
