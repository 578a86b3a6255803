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
import { readLibspec } from "./libspec";

const usages = new WeakMap<Tree, Usage>();

/** The names and namespaces that a file's code mentions. Discarded code counts too. */
export class Usage {
  private readonly names = new Set<string>();
  private readonly namespaces = new Set<string>();
  private readonly bareLibs = new Set<string>();
  private readonly importedPackages = new Set<string>();

  /** A file may have any number of `ns` forms, and is read once for all of them. */
  static of(tree: Tree): Usage {
    const usage = usages.get(tree) ?? new Usage(tree);
    usages.set(tree, usage);
    return usage;
  }

  private constructor(private readonly tree: Tree) {
    for (const item of tree.children(tree.root)) {
      const form = withoutRiders(tree, item);
      if (isNsForm(tree, form)) for (const part of tree.children(form)) this.readNsPart(part);
      else this.readCode(item);
    }
  }

  usesAlias(alias: string): boolean {
    // In ClojureScript an alias can be a value too.
    return this.namespaces.has(alias) || this.names.has(alias);
  }

  usesName(name: string): boolean {
    return this.names.has(name);
  }

  /** Whether the lib must be loaded even though none of its aliases or names is used. */
  needsLib(lib: string): boolean {
    return (
      this.bareLibs.has(lib) ||
      this.namespaces.has(lib) ||
      this.importedPackages.has(lib.replaceAll("-", "_"))
    );
  }

  private readNsPart(part: Node): void {
    const { tree } = this;
    const name = asClause(tree, part)?.name;
    if (name === "import") this.readImports(part);
    else if (name === "require") this.readBareLibs(part);
    else if (name === undefined && tree.first(part) !== NONE) this.readCode(part);
  }

  /** An entry with no alias or names is there for what loading the lib does. */
  private readBareLibs(clause: Node): void {
    for (const entry of forms(this.tree, clause)) {
      const spec = readLibspec(this.tree, entry, "require");
      if (spec?.aliases.length === 0 && spec.refers.length === 0) this.bareLibs.add(spec.lib);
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
      else if (kind === Kind.Marker) this.addNamespace(/^#::(.+)/.exec(tree.text(node))?.[1]);
      else if (kind === Kind.List && asClause(tree, node)?.name === "import") {
        this.readImports(node);
      }
    });
  }

  private readSymbol(symbol: string): void {
    const namespace = namespaceOf(symbol);
    if (namespace !== undefined) {
      this.namespaces.add(namespace);
    } else {
      this.names.add(symbol);
      // `Point.` calls a referred constructor.
      if (symbol.endsWith(".")) this.names.add(symbol.slice(0, -1));
    }
  }

  private addNamespace(namespace: string | undefined): void {
    if (namespace !== undefined) this.namespaces.add(namespace);
  }
}

/** `a.b` of `a.b.C`, or nothing. */
export const packageOf = (className: string): string =>
  className.slice(0, Math.max(0, className.lastIndexOf(".")));
