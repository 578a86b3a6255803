import { Kind } from "../syntax/kind";
import { Scanner } from "../syntax/scanner";

/**
 * The names that some code could mean, read from its tokens alone. The transform that drops names
 * works from the tree, and verification must not share its mistakes.
 */
export class Mentions {
  private readonly names = new Set<string>();
  private readonly libs = new Set<string>();

  add(code: string): void {
    const scanner = new Scanner(code, 0);
    while (scanner.next() !== Kind.End) {
      const name = NAMES[scanner.kind]?.exec(scanner.text)?.[1];
      if (name !== undefined) this.addName(name, scanner.text.includes("/"));
    }
  }

  /** The package of an imported class. */
  addLib(lib: string): void {
    this.libs.add(lib);
  }

  hasName(name: string): boolean {
    return this.names.has(name);
  }

  /** A lone `a` is no use of the lib `a`; `a/f`, `a.f` and the class `a.T` are. */
  hasLib(lib: string): boolean {
    return this.libs.has(lib);
  }

  private addName(name: string, isQualifier: boolean): void {
    const parts = name.split(".");
    for (let count = 1; count <= parts.length; count++) {
      const start = parts.slice(0, count).join(".");
      this.names.add(start);
      if (isQualifier || parts.length > 1) this.libs.add(start);
    }
  }
}

/** For each kind of token, the part of it that the `ns` form can give a meaning to. */
const NAMES: Partial<Record<Kind, RegExp>> = {
  [Kind.Symbol]: /^([^/.][^/]*)/,
  [Kind.Keyword]: /^::([^/.]+)\//,
  [Kind.NamespacedMap]: /^#::([^.]+)$/,
  [Kind.Tagged]: /^#([^/.:][^/:]*\.[^/]+)$/,
};
