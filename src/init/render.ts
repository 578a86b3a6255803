import { isDefault, type Setting } from "../config/written-setting";
import { byKey } from "./proposal";

/** A whole config file: the style, and then the keys in order, but for those at their default. */
export function renderConfig(settings: readonly Setting[]): string {
  return `{${keyLines(settings).join("\n ")}}\n`;
}

const commentOn = (origin: string): string[] => (origin === "" ? [] : [`;; ${origin}`]);

/** The lines of some keys, with a comment wherever their origin changes. */
export function keyLines(settings: readonly Setting[]): string[] {
  const rank = (key: string): string => (key === "style" ? "" : key);
  const groups = [...byKey(settings.filter((setting) => !isDefault(setting)))];
  let above: string | undefined;
  return groups
    .sort(([a], [b]) => (rank(a) < rank(b) ? -1 : 1))
    .flatMap(([key, group]) => {
      const [{ entry, value, origin }] = group;
      if (entry === undefined) {
        const comment = key === "style" || origin === above ? [] : commentOn(origin);
        above = key === "style" ? undefined : origin;
        return [...comment, `:${key} ${value}`];
      }
      above = undefined;
      const [open, close] = key === "indent-overrides" ? "[]" : "{}";
      const start = `:${key} ${open}`;
      const lines = entryLines(group).map(
        (line, at) => (at === 0 ? start : " ".repeat(start.length)) + line,
      );
      return lines.with(-1, lines[lines.length - 1] + close);
    });
}

/** The lines of a table's entries: in groups by origin, and sorted in each. */
export function entryLines(settings: readonly Setting[]): string[] {
  return [...new Set(settings.map(({ origin }) => origin))].flatMap((origin) => [
    ...commentOn(origin),
    ...settings
      .filter((setting) => setting.origin === origin)
      .map(({ entry = "", value }) => `${entry} ${value}`)
      .sort(),
  ]);
}
