import { InvalidValue } from "../../config/decoders";
import { entriesOf, itemsOf, showValue, textOf, type Value } from "../../core/syntax/edn";
import type { Setting } from "../proposal";

/** Takes one setting over, and returns false if its value has no equivalent. */
export type Translation = (value: Value, path: string) => boolean;

/** Gathers what another tool's settings come to, and what of them has no equivalent. */
export class Carrier {
  readonly settings: Setting[] = [];
  readonly leftOut: InvalidValue[] = [];

  constructor(
    private readonly origin: string,
    /** The project's source files, from its root and with slashes. */
    readonly files: readonly string[],
  ) {}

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
    this.leftOut.push(new InvalidValue(place, `${name} has no equivalent, and was left out`));
  }
}

export const isOff = (value: Value): boolean =>
  value.type === "nil" || (value.type === "boolean" && !value.value);

export const stringsIn = (value: Value): string[] =>
  itemsOf(value).flatMap((item) => (item.type === "string" ? item.text : []));
