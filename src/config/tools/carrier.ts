import {
  entriesOf,
  itemsOf,
  readLooseValue,
  showValue,
  textOf,
  type Value,
} from "../../core/syntax/edn";
import type { Diagnostic } from "../../files/failure";
import { InvalidValue } from "../decoders";
import { readJson } from "../json";
import { configFailure, type ConfigFile, loadText } from "../load";
import type { Setting } from "../written-setting";

/** Takes one setting over, and returns false if its value has no equivalent. */
export type Translation = (value: Value, path: string) => boolean;

/** Gathers what another tool's settings come to, and what of them has no equivalent. */
export class Carrier {
  readonly settings: Setting[] = [];
  readonly leftOut: Diagnostic[] = [];
  /** Whether any file has held settings. */
  hasRead = false;
  private readonly problems: InvalidValue[] = [];

  constructor(
    private readonly origin: string,
    /** The project's source files, from its root and with slashes. */
    readonly files: readonly string[],
  ) {}

  /** Gives `carry` the settings in a file: all of it, unless `find` picks them out. */
  read(path: string, carry: (settings: Value, carrier: Carrier) => void, find = wholeFile): void {
    loadText(path, (source) => {
      const settings = find(source, path);
      if (!settings) return;
      carry(settings, this);
      this.finishFile({ path, source }, this.problems.splice(0));
    });
  }

  finishFile(file: Pick<ConfigFile, "path" | "source">, leftOut: readonly InvalidValue[]): void {
    this.hasRead = true;
    for (const problem of leftOut) this.leftOut.push(...configFailure(problem, file).diagnostics);
  }

  set(key: string, value: string, entry?: string): true {
    this.settings.push({ key, entry, value, origin: this.origin });
    return true;
  }

  exclude(globs: readonly string[]): true {
    return this.set(
      "exclude",
      `[${globs
        .toSorted()
        .map((glob) => JSON.stringify(glob))
        .join(" ")}]`,
    );
  }

  /** Walks nested maps. `translations` is keyed by path, such as ":files :ignore". */
  translate(
    settings: Value,
    translations: Readonly<Partial<Record<string, Translation>>>,
    above = "",
  ): void {
    if (settings.type !== "map") this.leaveOut(settings, above || "the settings");
    for (const [key, value] of entriesOf(settings)) {
      const isWord = key.type === "keyword" || (key.type === "string" && above === "");
      const path = `${above} ${isWord ? `:${textOf(key) ?? ""}` : showValue(key)}`.trim();
      const translation = translations[path];
      if (!translation && value.type === "map") this.translate(value, translations, path);
      else if (!translation?.(value, path)) this.leaveOut(key, path);
    }
  }

  leaveOut(place: Value, name: string): void {
    this.problems.push(new InvalidValue(place, `${name} has no equivalent, and was left out`));
  }
}

function wholeFile(source: string, path: string): Value | undefined {
  return path.endsWith(".json")
    ? readJson(source)
    : (readLooseValue(source) ?? { type: "map", entries: [], offset: 0 });
}

export const isOff = (value: Value): boolean =>
  value.type === "nil" || (value.type === "boolean" && !value.value);

export const stringsIn = (value: Value): string[] =>
  itemsOf(value).flatMap((item) => (item.type === "string" ? item.text : []));
