import { formatterFor } from "../config/formatters";
import { Resolver, type ResolverOptions } from "../config/resolver";
import type { Formatter } from "../core/format";
import type { Options } from "../core/options";
import { showValue } from "../core/syntax/edn";
import { headline } from "../files/failure";
import { dirname } from "../files/path-syntax";
import { paths } from "../files/paths";
import { Since } from "../git/since";
import { decodeBase } from "../jobs/since";

/** How a document is formatted. */
export interface Treatment {
  readonly formatter: Formatter;
  /** Its text at the base, if only its change is to be formatted. This asks git. */
  base(): string | undefined;
}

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
  treatmentOf(uri: string): Treatment | undefined {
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
    const { since } = found.config;
    return {
      formatter: formatterFor(this.last.options, path ?? ""),
      base() {
        if (since === undefined || path === undefined) return undefined;
        const [bytes] = new Since().basesOf([{ path, since }]);
        return bytes && decodeBase(bytes);
      },
    };
  }

  private warnOnce(warning: string): void {
    if (!this.warned.has(warning)) this.warn(warning);
    this.warned.add(warning);
  }
}
