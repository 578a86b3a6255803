import { expect, test } from "vitest";
import { project } from "../support/project";

const SOURCE = `(ns a
  (:require [z :as z]
            [my.db :as db]))

(db/tx c
       (save))
(retry 3
  {:a 1
   :b 2
     :c 3})
;; cljfmt: off
(a
b)
`;

function explained(config: string, line: number) {
  const { status, stdout } = project({ ".cljfmt.edn": config, "a.clj": SOURCE }).cljfmt([
    "--explain",
    `a.clj:${line}`,
  ]);
  expect(status).toBe(0);
  return stdout;
}

test("it names the column, the form, the rule, where that is from, and the entry that keeps the line", () => {
  expect(explained("{:extra-indents\n {my.db/tx [[:block 1]]}}", 6)).toBe(
    `Line 6 gets an indent of 2 in the community style, not the 7 that it has now.
It is in the \`(db/tx\` of line 5, and goes two spaces in, as a body.
\`db/tx\` has the rule [:block 1], which is set at .cljfmt.edn:2. It is my.db/tx, through the alias \`db\`.
To keep it where it is, add to the config: :extra-indents {my.db/tx [[:default]]}
`,
  );
});

test.each([
  ["{}", 8, ':indent-overrides ["retry" :list-body]'],
  ['{:indent-overrides\n [["x" "retry"] :let]}', 8, "the rule :let, which is set at .cljfmt.edn:2"],
  ["{:as-written [retry]}", 8, "is in :as-written, at .cljfmt.edn:1"],
  ["{}", 9, ':indent-overrides ["retry" :list-body]'],
  ["{}", 10, "No config entry would keep it there"],
  ["{}", 3, "an indent of 4"],
  ["{}", 3, "the transform sort-import-require"],
  ["{:sort-ns-references? true}", 3, "rewritten by :sort-ns-references?"],
  ["{}", 13, "in a region where formatting is switched off"],
  ['{:exclude ["a.clj"]}', 2, "excluded by :exclude in .cljfmt.edn"],
])("under %j, line %d: %s", (config, line, words) =>
  expect(explained(config, line)).toContain(words),
);

test.each(["a.clj", "a.clj:0", "a.clj:9", "missing.clj:1", "broken.clj:1"])(
  "%s is an error",
  (place) => {
    const { cljfmt } = project({ "a.clj": "(a)\n", "broken.clj": "(" });
    expect(cljfmt(["--explain", place])).toMatchObject({ status: 2, stdout: "" });
  },
);

test.each([
  ["keep-alignment", '{:id    1\n :title "Oak"\n :kg 40}\n', "`40` is padded to column 9"],
  ["align-pairs", '{:id 1\n :title "Oak"\n :kg 40}\n', "`40` is padded to column 9"],
  ["align-clauses", "(cond\n  long? 1\n  a 2)\n", "`2` is padded to column 9"],
  ["align-comments", "(f\n  long ; a\n  b) ; b\n", "`; b` is padded to column 8"],
])("it says when a column of %s has placed a cell", (name, source, sentence) => {
  const files = { ".cljfmt.edn": `{:transforms {:${name} true}}`, "a.clj": source };
  expect(project(files).cljfmt(["--explain", "a.clj:3"]).stdout).toContain(
    `${sentence}, where ${name} lines it up with the rows around it.`,
  );
});
