import { join } from "node:path";
import { expect, test } from "vitest";
import { isInstalled, project, ROOT } from "../support/project";

test.skipIf(!isInstalled("nvim"))("Neovim formats a buffer and shows diagnostics", () => {
  const { spawn, read, withCommandOnPath } = project({
    "a.clj": '(f "😀"   a\r\nb c )\r\n(g)\r\n',
    "broken.clj": "(a)\n(b]\n",
  });
  const script = join(ROOT, "test/lsp/neovim.lua");
  spawn("nvim", ["--headless", "--clean", "-n", "-S", script], {
    env: withCommandOnPath(),
    timeout: 100_000,
  });
  expect(JSON.parse(read("seen.json"))).toEqual({
    cursorLine: 2,
    mark: [1, 5],
    diagnostic: [1, 2, "`]` does not match `(`: expected `)`"],
  });
  expect(read("a.clj")).toBe('(f "😀" a\r\n   b c)\r\n(g)\r\n');
});
