import type { Config } from "../config/config";
import { formatterFor } from "../config/formatters";
import { CONFIG_NAMES } from "../config/names";
import { Resolver, type ResolverOptions } from "../config/resolver";
import { noticingUnreadSettings } from "../config/unread-settings";
import type { Formatter } from "../core/format";
import type { Options } from "../core/options";
import { showValue } from "../core/syntax/edn";
import { decodeBase } from "../files/double-byte";
import { headline } from "../files/failure";
import { basename, dirname, join } from "../files/path-syntax";
import { paths } from "../files/paths";
import { repositoryRootOf } from "../git/ignore";
import { Since } from "../project/since";

/** What governs a document, as the config stands now. It is read afresh each time, which needs no watching. */
export class Treatment {
  readonly settings: Config;

  constructor(
    readonly resolver: Resolver,
    readonly directory: string,
    /** Nothing for a document that has no file. */
    readonly path: string | undefined,
    private readonly optionsOf: (settings: Config) => Options,
  ) {
    this.settings = resolver.settingsIn(directory);
  }

  get isExcluded(): boolean {
    return this.path !== undefined && this.settings.excludes(this.path);
  }

  get formatter(): Formatter {
    return formatterFor(this.optionsOf(this.settings), this.path ?? "");
  }

  /** Its text at the base, if only its change is to be formatted. This asks git. */
  base(): string | undefined {
    const { path, settings } = this;
    const { since } = settings.config;
    if (since === undefined || path === undefined) return undefined;
    const [bytes] = new Since().basesOf([{ path, since }]);
    return bytes && decodeBase(bytes);
  }
}

/** How the server speaks up. It says each thing once. */
export interface Voice {
  log(message: string): void;
  show(message: string): void;
}

export class Workspace {
  folders: readonly string[] = [];
  private readonly said = new Set<string>();
  /** The last formatter has warm caches, and is kept for as long as the settings stay the same. */
  private last: { readonly text: string; readonly options: Options } | undefined;

  constructor(
    private readonly options: ResolverOptions,
    private readonly voice: Voice,
  ) {}

  treatmentOf(uri: string): Treatment {
    const path = paths.ofUri(uri);
    const directory =
      path === undefined ? (this.folders.at(0) ?? paths.absolute("")) : dirname(path);
    const resolver = new Resolver(this.options, (warning) =>
      this.sayOnce("log", headline(warning)),
    );
    return new Treatment(resolver, directory, path, (settings) => this.optionsOf(settings));
  }

  noticeUnreadSettings({ resolver, directory }: Treatment): void {
    noticingUnreadSettings(resolver, (message) => this.sayOnce("show", message))(directory);
  }

  isConfig(path: string): boolean {
    const { configPath } = this.options;
    return (
      CONFIG_NAMES.includes(basename(path)) ||
      (configPath !== undefined && paths.absolute(configPath) === path)
    );
  }

  /** The config that governs a document, or else where one for it would go. */
  configPathFor({ settings, directory }: Treatment): string {
    if (settings.file !== undefined) return paths.absolute(settings.file);
    const folder = this.folders.find((it) => paths.within(it, directory) !== undefined);
    return join(repositoryRootOf(directory) ?? folder ?? directory, CONFIG_NAMES[0]);
  }

  private optionsOf({ entries, config }: Config): Options {
    const text = entries.map(({ key, value }) => `${key.name} ${showValue(value)}`).join("\n");
    if (this.last?.text !== text) this.last = { text, options: config };
    return this.last.options;
  }

  private sayOnce(how: keyof Voice, message: string): void {
    if (!this.said.has(message)) this.voice[how](message);
    this.said.add(message);
  }
}
