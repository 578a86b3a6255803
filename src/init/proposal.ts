import { configOf, type Entry, optionsOf, readEntries } from "../config/entries";
import type { Config } from "../config/keys";
import type { Setting } from "../config/written-setting";
import { readValues } from "../core/syntax/edn";

export const LEARNED = "Learned from the code";

/** A config in the making. What is in it first stands: a later setting never replaces an earlier. */
export class Proposal {
  private decoded: Config | undefined;

  constructor(readonly settings: readonly Setting[] = []) {}

  has(key: string, entry?: string): boolean {
    return this.settings.some(
      (it) => it.key === key && (entry === undefined || it.entry === entry),
    );
  }

  with(...added: readonly Setting[]): Proposal {
    const byPlace = new Map<string, Setting>();
    for (const setting of [...this.settings, ...added]) {
      const place = `${setting.key} ${setting.entry ?? ""}`;
      if (!byPlace.has(place)) byPlace.set(place, setting);
    }
    return new Proposal([...byPlace.values()]);
  }

  /** Read back from the text, so that what is measured is what will be written. */
  get entries(): readonly Entry[] {
    const keys = [...byKey(this.settings)].map(([key, settings]) => {
      const values = settings.map(({ entry = "", value }) => `${entry} ${value}`).join(" ");
      return `:${key} ${settings[0].entry === undefined ? values : `{${values}}`}`;
    });
    return readEntries(readValues(`{${keys.join(" ")}}`)[0]).known;
  }

  get options(): Config {
    if (this.decoded) return this.decoded;
    const { entries } = this;
    return (this.decoded = optionsOf(entries, configOf(entries).style ?? "goclj"));
  }
}

export function byKey(settings: readonly Setting[]): Map<string, Setting[]> {
  const groups = new Map<string, Setting[]>();
  for (const setting of settings) {
    groups.set(setting.key, [...(groups.get(setting.key) ?? []), setting]);
  }
  return groups;
}
