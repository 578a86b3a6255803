import { groupBy } from "../../core/group-by";
import { byCodeUnit } from "../../core/transforms/support/sorting";
import { bracketsOf, byKey, isDefault, isList, type Setting } from "./setting";

/** A line of a config, and the comment beside it. */
export interface Line {
  readonly code: string;
  readonly note?: string;
}

export const showLine = ({ code, note }: Line): string =>
  note === undefined ? code : `${code} ;; ${note}`;

/** A whole config file: the style, and then the keys in order, but for those at their default. */
export function renderConfig(settings: readonly Setting[]): string {
  return `${enclosed("{", keyLines(settings), "}").map(showLine).join("\n")}\n`;
}

function enclosed(start: string, lines: readonly Line[], end: string): Line[] {
  return (lines.length > 0 ? lines : [{ code: "" }]).map(({ code, note }, at, all) => ({
    code: (at === 0 ? start : " ".repeat(start.length)) + code + (at === all.length - 1 ? end : ""),
    note,
  }));
}

const commentOn = (origin: string): Line[] => (origin === "" ? [] : [{ code: `;; ${origin}` }]);

/** A longer list has a line for each entry. */
const LONGEST_LIST = 70;

/** The lines of some keys, with a comment wherever their origin changes. */
export function keyLines(settings: readonly Setting[]): Line[] {
  const rank = (key: string): string => (key === "style" ? "" : key);
  const groups = [...byKey(settings.filter((setting) => !isDefault(setting)))];
  let above: string | undefined;
  return groups
    .sort(([a], [b]) => (rank(a) < rank(b) ? -1 : 1))
    .flatMap(([key, group]) => {
      const [{ origin }] = group;
      const value = onOneLine(group);
      if (value === undefined) {
        above = undefined;
        const [open, close] = bracketsOf(key);
        return enclosed(`:${key} ${open}`, entryLines(group), close);
      }
      const comment = key === "style" || origin === above ? [] : commentOn(origin);
      above = key === "style" ? undefined : origin;
      return [...comment, { code: `:${key} ${value}` }];
    });
}

function onOneLine(group: readonly Setting[]): string | undefined {
  const [{ key, entry, value, origin }] = group;
  if (entry === undefined) return value;
  if (!isList(key) || group.some((it) => it.origin !== origin || it.evidence)) return undefined;
  const text = `[${group
    .map((it) => it.entry)
    .sort()
    .join(" ")}]`;
  return text.length <= LONGEST_LIST ? text : undefined;
}

/** The lines of a table's entries: in groups by origin, and sorted in each. */
export function entryLines(settings: readonly Setting[]): Line[] {
  return [...groupBy(settings, ({ origin }) => origin)].flatMap(([origin, group]) => [
    ...commentOn(origin),
    ...group
      .map(({ entry = "", value, evidence }) => ({
        code: `${entry} ${value}`.trimEnd(),
        note: evidence,
      }))
      .sort((a, b) => byCodeUnit(a.code, b.code)),
  ]);
}
