import { formatterFor } from "../config/formatters";
import { Resolver, type ResolverOptions } from "../config/resolver";
import type { Formatter } from "../core/format";
import type { Options } from "../core/options";
import { showValue } from "../core/syntax/edn";
import { headline } from "../files/failure";
import { dirname } from "../files/path-syntax";
import { paths } from "../files/paths";

/** Finds the formatter for each document. */
export class Workspace {
  /** Where the search for a config starts for a document that has no file. */
  rootUri: string | undefined;
  private readonly warned = new Set<string>();
  /** The last formatter has warm caches, and is kept for as long as the settings stay the same. */
  private last: { readonly settings: string; readonly options: Options } | undefined;

  constructor(
    private readonly options: ResolverOptions,
    private readonly warn: (warning: string) => void,
  ) {}

  /** Nothing if the document is excluded. The config is read afresh, which needs no watching. */
  formatterFor(uri: string): Formatter | undefined {
    const path = paths.ofUri(uri);
    const directory =
      path === undefined ? (paths.ofUri(this.rootUri ?? "") ?? paths.absolute("")) : dirname(path);
    const resolver = new Resolver(this.options, (warning) => this.warnOnce(headline(warning)));
    const found = resolver.settingsIn(directory);
    if (path !== undefined && found.excludes(path)) return undefined;
    const settings = found.entries
      .map(({ key, value }) => `${key.name} ${showValue(value)}`)
      .join("\n");
    if (this.last?.settings !== settings) {
      this.last = { settings, options: found.config };
    }
    return formatterFor(this.last.options, path ?? "");
  }

  private warnOnce(warning: string): void {
    if (!this.warned.has(warning)) this.warn(warning);
    this.warned.add(warning);
  }
}
