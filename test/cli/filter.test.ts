import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { isInstalled, MESSY, project, ROOT, TIDY } from "../support/project";

const WARNS = { ".cljfmt.edn": "{:extra-indents {} :no-such-key 1}" };

test.each(["cljfmt -v 2>&1", "cljfmt fix - > out 2>&1; cat out", "cat > a.clj; cljfmt a.clj 2>&1"])(
  "with the streams merged, %s gives only the code",
  (script) => expect(project(WARNS).shell(script, { input: MESSY }).stdout).toBe(TIDY),
);

test("a report in merged streams keeps its warnings", () => {
  expect(project(WARNS).shell("cljfmt -l 2>&1", { input: MESSY }).stdout).toContain("no-such-key");
});

describe.runIf(isInstalled("vim"))("the manual's set-up for Vim", () => {
  const manual = readFileSync(join(ROOT, "docs/editors.md"), "utf8");

  test.each([
    ["formats the buffer", `${MESSY}(a\n)\n`, `${TIDY}(a)\n`],
    ["leaves a broken one as it was", `${MESSY}(a\n`, `${MESSY}(a\n`],
  ])("%s", (_, text, expected) => {
    const vimrc = `filetype on\n${/```vim\n(.*?)```/s.exec(manual)[1]}`;
    const { spawn, read, withCommandOnPath } = project({ ...WARNS, "a b.clj": text, vimrc });
    const args = ["-Nes", "-u", "vimrc", "-c", "normal gggqG", "-c", "wq", "a b.clj"];
    spawn("vim", args, { env: withCommandOnPath(), input: "" });
    expect(read("a b.clj")).toBe(expected);
  });
});

test.runIf(isInstalled("emacs"))(
  "the manual's command for Emacs formats all of a narrowed buffer",
  () => {
    const manual = readFileSync(join(ROOT, "docs/editors.md"), "utf8");
    const setUp = Array.from(manual.matchAll(/```elisp\n(.*?)```/gs), (block) => block[1]).join("");
    const { spawn, read, withCommandOnPath } = project({
      "a.clj": `(a)\n\n${MESSY}\n(c)\n`,
      "init.el": setUp,
    });
    const steps = '(progn (search-forward "when") (narrow-to-defun) (cljfmt-buffer) (save-buffer))';
    spawn("emacs", ["-Q", "--batch", "-l", "init.el", "a.clj", "--eval", steps], {
      env: withCommandOnPath(),
    });
    expect(read("a.clj")).toBe(`(a)\n\n${TIDY}\n(c)\n`);
  },
);
