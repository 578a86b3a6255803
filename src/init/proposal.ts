import { configOf, type Entry, keyNamed, optionsOf, readEntries } from "../config/entries";
import type { Config } from "../config/keys";
import { entriesOf, itemsOf, readValues, showValue, textOf, type Value } from "../core/syntax/edn";

/** Keys whose values are gathered entry by entry, from any number of origins. */
const TABLES = ["indents", "extra-indents", "indent-overrides", "transforms"];

export const isRuleTable = (key: string): boolean => TABLES.includes(key) && key !== "transforms";

/** A key and its value, or one entry of a table. All is EDN text, as it will be written. */
export interface Setting {
  /** Without its colon. */
  readonly key: string;
  /** In a table, the entry's own key. */
  readonly entry?: string;
  readonly value: string;
  /** The comment that goes above it, unless it is empty. */
  readonly origin: string;
}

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

/** The entries of a config of ours, with its tables taken apart. */
export function settingsOf(entries: readonly Entry[], origin: string): Setting[] {
  return entries.flatMap(({ key: { name: key, field }, value }): Setting[] => {
    if (field === "foreign" || (value.type === "nil" && !key.endsWith("?"))) return [];
    const pairs = TABLES.includes(key) ? pairsOf(key, value) : [];
    // An empty `:indents` still does away with the built-in table.
    if (pairs.length === 0) {
      return TABLES.includes(key) && key !== "indents"
        ? []
        : [{ key, value: showValue(value), origin }];
    }
    return pairs.map(([entry, item]) => ({ key, entry, value: showValue(item), origin }));
  });
}

function pairsOf(key: string, table: Value): [string, Value][] {
  const flat = table.type === "map" ? entriesOf(table).flat() : itemsOf(table);
  return flat.flatMap((left, at) => {
    if (at % 2 === 1) return [];
    const names = key === "indent-overrides" && left.type === "vector" ? left.items : [left];
    return names.map((name): [string, Value] => [entryText(key, name), flat[at + 1]]);
  });
}

function entryText(key: string, name: Value): string {
  const text = name.type === "regex" ? undefined : textOf(name);
  if (text === undefined) return showValue(name);
  return key === "transforms" ? `:${text.replace(/^:/, "")}` : ruleKey(key, text);
}

/** A macro's name, as a key of one of the rule tables. */
export function ruleKey(table: string, name: string): string {
  const readsAsSymbol = /^(?![+-]?\d|[:#']|(?:nil|true|false)$)[^\s,;"@^`~()[\]{}\\]+$/.test(name);
  return table !== "indent-overrides" && readsAsSymbol ? name : JSON.stringify(name);
}

export function isDefault({ key, entry, value }: Setting): boolean {
  return entry === undefined && keyNamed(key)?.defaultText === value;
}
