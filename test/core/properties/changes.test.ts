import fc from "fast-check";
import { expect } from "vitest";
import { format, formatSince, parse } from "../../../src";
import { anyCombination, clojure, communityOptions, form, gocljOptions } from "./generators";
import { holds } from "./holds";

const anyOptions = fc.oneof(gocljOptions, communityOptions, anyCombination);

/** Puts a form, a line break or spaces before any item; or replaces the item, or wraps it. */
const edits = fc.array(
  fc.tuple(fc.nat(), fc.constantFrom("add", "break", "push", "replace", "wrap"), form),
  { minLength: 1, maxLength: 3 },
);

function itemsOf(node) {
  const items = node.children.flatMap(itemsOf);
  const isCollection = ["file", "list", "vector", "map", "set"].includes(node.type);
  return isCollection
    ? [...node.children.filter(({ type }) => type !== "comment"), ...items]
    : items;
}

function edited(base: string, steps): string {
  let text = base;
  for (const [pick, action, added] of steps) {
    const items = itemsOf(parse(text));
    if (items.length === 0) return `${text}\n${added}`;
    const { start, end } = items[pick % items.length];
    const old = text.slice(start, end);
    const fresh = {
      add: ` ${added}\n${old}`,
      break: `\n${old}`,
      push: `   ${old}`,
      replace: ` ${added} `,
      wrap: `(when x\n${old})`,
    }[action];
    const next = text.slice(0, start) + fresh + text.slice(end);
    try {
      parse(next);
      text = next;
    } catch {
      // Not every item may be replaced, such as the list of a conditional.
    }
  }
  return text;
}

holds(
  "after any edit of a formatted file, it gives the whole-file result",
  [clojure, edits, anyOptions],
  (messy, steps, options) => {
    const base = format(messy, options);
    const source = edited(base, steps);
    expect(formatSince(base, source, options)).toBe(format(source, options));
  },
);

holds(
  "untouched top-level forms keep every byte",
  [clojure, edits, anyOptions],
  (middle, steps, options) => {
    const [above, below] = ["(defn above [x]\n(inc   x) )\n\n", "\n\n  (def  below,\r\n\t1)\n"];
    const inner = middle.replace("\ufeff", "");
    const result = formatSince(
      above + inner + below,
      above + edited(inner, steps) + below,
      options,
    );
    expect([result.startsWith(above.trimEnd()), result.endsWith(below.trimStart())]).toEqual([
      true,
      true,
    ]);
  },
);

holds("one run settles", [clojure, edits, anyOptions], (base, steps, options) => {
  const once = formatSince(base, edited(base, steps), options);
  expect(formatSince(base, once, options)).toBe(once);
});
