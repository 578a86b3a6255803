import { bracketsOf, type Setting } from "../config/edit/setting";
import { configOf, type Entry, optionsOf, readEntries } from "../config/entries";
import type { ConfigOptions } from "../config/keys";
import { groupBy } from "../core/group-by";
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

  /** Read back from the text, so that what is measured is what will be written. */
  get entries(): readonly Entry[] {
    const keys = [...byKey(this.settings)].map(([key, settings]) => {
      const values = settings.map(({ entry = "", value }) => `${entry} ${value}`).join(" ");
      const [open, close] = bracketsOf(key);
      return `:${key} ${settings[0].entry === undefined ? values : open + values + close}`;
    });
    return readEntries(readValues(`{${keys.join(" ")}}`)[0]).known;
  }

  get options(): ConfigOptions {
    if (this.decoded) return this.decoded;
    const { entries } = this;
    return (this.decoded = optionsOf(entries, configOf(entries).style ?? DEFAULT_STYLE));
  }
}

export function byKey(settings: readonly Setting[]): Map<string, Setting[]> {
  return groupBy(settings, ({ key }) => key);
}
