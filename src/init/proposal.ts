import { Config } from "../config/config";
import { bracketsOf, byKey, type Setting } from "../config/edit/setting";
import { optionsOf, readEntries } from "../config/entries";
import type { ConfigOptions } from "../config/keys";
import { DEFAULT_STYLE } from "../core/styles/choose";
import { readValues } from "../core/syntax/edn";

export const LEARNED = "Learned from the code";

const placeOf = (key: string, entry = ""): string => `${key} ${entry}`;

/** A config in the making. What is in it first stands: a later setting replaces only a guess. */
export class Proposal {
  readonly settings: readonly Setting[];
  private readonly byPlace = new Map<string, Setting>();
  private decoded: ConfigOptions | undefined;

  constructor(settings: readonly Setting[] = []) {
    for (const setting of settings) {
      const place = placeOf(setting.key, setting.entry);
      const old = this.byPlace.get(place);
      const isOverruled = old?.guess && !setting.guess && old.value !== setting.value;
      if (!old || isOverruled) this.byPlace.set(place, setting);
    }
    this.settings = [...this.byPlace.values()];
  }

  get(key: string, entry?: string): Setting | undefined {
    return entry === undefined
      ? this.settings.find((it) => it.key === key)
      : this.byPlace.get(placeOf(key, entry));
  }

  /** Whether that is settled: a guess is not. */
  has(key: string, entry?: string): boolean {
    const setting = this.get(key, entry);
    return setting !== undefined && !setting.guess;
  }

  with(added: readonly Setting[]): Proposal {
    return new Proposal([...this.settings, ...added]);
  }

  only(keeps: (setting: Setting) => boolean): Proposal {
    return new Proposal(this.settings.filter(keeps));
  }

  get options(): ConfigOptions {
    return (this.decoded ??= this.asConfigAt("").options);
  }

  /** Read back from the text, so that what is measured is what will be written. */
  asConfigAt(path: string): Config {
    const keys = [...byKey(this.settings)].map(([key, settings]) => {
      const values = settings.map(({ entry = "", value }) => `${entry} ${value}`).join(" ");
      const [open, close] = bracketsOf(key);
      return `:${key} ${settings[0].entry === undefined ? values : open + values + close}`;
    });
    const source = `{${keys.join(" ")}}`;
    const file = readEntries({ path, source }, readValues(source)[0]);
    const { style = DEFAULT_STYLE } = optionsOf(file.known);
    return new Config(file.known, { file }, { style, reason: "--init tries it" });
  }
}
