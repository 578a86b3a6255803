// The page does what it says, and loses none of the user's work.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { MESSY } from "../../test/support/project";
import { fragmentOf, open, PAGE } from "./browser";

const openWith = (source: string, config = "{}", options = {}) =>
  open(`${PAGE}#${fragmentOf({ source, config })}`, options);
const textOf = (page, selector: string) =>
  expect.poll(() => page.innerText(selector), { timeout: 30_000 });
const SOURCE = "#source .cm-content";
const MACRO = "(retry 3\n  (f))\n";

async function typeAtEnd(page, text: string) {
  await page.click(SOURCE);
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type(text);
}

test("a line of the result gets the entry that keeps the source's, and a button that adds it", async () => {
  const { page, copied } = await openWith(`(a)\n\n\n\n${MACRO}`);
  await page.locator("#result .cm-line").nth(3).click();
  await textOf(page, "#explanation").toMatch(/Line 6 .*add to the config/);
  await page.getByText("Add to config").click();
  expect(await copied("result")).toBe(`(a)\n\n${MACRO}`);
});

test("learning from one use says why there is no rule, and makes up no catch-all", async () => {
  const { page, copied } = await openWith(`(retry 3\n${"  (f)\n".repeat(9)}  (g))\n`);
  await page.click("#learn");
  await textOf(page, "#notice").toContain("needs two uses");
  expect(await copied("config")).not.toContain("#re");
});

test("learning keeps the user's settings", async () => {
  const { page, copied } = await openWith(
    MACRO + MACRO,
    ";; ours\n{:style :goclj :transforms {:final-newline true}}",
  );
  await page.click("#learn");
  await textOf(page, "#notice").toContain("Learned 1 rule");
  expect(await copied("config")).toMatch(
    /^;; ours\n\{:style :goclj :transforms \{:final-newline true\}[^]*"retry" :list-body/,
  );
});

test("what is learned is dropped if the user has typed since", async () => {
  const script = `const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (job) {
      if (job.task === "learn") window.goOn = () => post.call(this, job); else post.call(this, job);
    };`;
  const { page, copied } = await openWith(MACRO + MACRO, "{}", { script });
  await page.click("#learn");
  await typeAtEnd(page, "x");
  await page.evaluate("goOn()");
  expect(await copied("config")).toBe("{}");
});

test.each([
  ["Reset", (page) => page.click("#reset")],
  ["an example", (page) => page.getByLabel("Example").selectOption("Long lines")],
])("after %s, Undo and Back each bring the work back", async (_, replace) => {
  for (const undo of [(page) => page.goBack(), (page) => page.press(SOURCE, "ControlOrMeta+z")]) {
    const { page } = await openWith("(mine)");
    await typeAtEnd(page, "1");
    await replace(page);
    await textOf(page, SOURCE).not.toContain("(mine)");
    await undo(page);
    await textOf(page, SOURCE).toBe("(mine)1");
  }
});

test("a reload keeps the last typing, and Undo on a fresh link keeps the text", async () => {
  const { page, settled } = await openWith("(mine)");
  await page.press(SOURCE, "ControlOrMeta+z");
  await typeAtEnd(page, "1");
  await page.reload();
  await settled();
  await textOf(page, SOURCE).toBe("(mine)1");
});

test("broken source marks the result as old, Copy refuses it, and a button mends the brackets", async () => {
  const { page, replace, copied } = await openWith(MESSY);
  await page.evaluate(() => navigator.clipboard.writeText("as it was"));
  await replace("source", "(when (pos? a\n  b)");
  await textOf(page, "#status").toContain("old");
  await page.click("#copy-result");
  await textOf(page, "#notice").toContain("not copied");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("as it was");
  await textOf(page, "#source-problem").toContain("a ) is probably missing");
  await page.getByText("Mend the brackets").click();
  expect(await copied("result")).toBe("(when (pos? a)\n  b)");
  expect([await page.isHidden("#source-problem"), await page.innerText("#notice")]).toEqual([
    true,
    expect.stringContaining("add ) on line 1"),
  ]);
});

test("a control that has no effect says why, for as long as that is so", async () => {
  const { page } = await openWith(MESSY, "{:style :community :layout :keep}");
  await page.getByLabel("Width").fill("40");
  await textOf(page, "#width-note").toContain("the layout is keep");
  await page.getByLabel("align-single-column-lines?").check();
  await textOf(page, "#controls").toContain("nothing is being aligned");
  await page.getByLabel("align-map-columns?").check();
  await textOf(page, "#controls").not.toContain("nothing is being aligned");
});

test.each(["0", "-3", "1.5", "1e21", "wide", ""])(
  "the width %j gets a message by the field",
  async (width) => {
    const { page, copied } = await openWith(MESSY);
    await page.getByLabel("Width").fill(width);
    await textOf(page, "#width-note").toContain("whole number");
    expect(await copied("config")).toBe("{}");
  },
);

test.each([false, true])(
  "the result keeps its place while the user types, with the diff: %s",
  async (hasDiff) => {
    const { page, settled } = await openWith(MESSY.repeat(400));
    await page.getByLabel("Diff").setChecked(hasDiff);
    await settled();
    const scroller = page.locator("#result .cm-scroller");
    await scroller.evaluate((it) => (it.scrollTop = 6000));
    await typeAtEnd(page, "abc");
    await settled();
    await page.evaluate(
      () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
    );
    expect(Math.abs((await scroller.evaluate((it) => it.scrollTop)) - 6000)).toBeLessThan(500);
  },
);

test("a message goes with its error, even under a broken config, and with its link", async () => {
  const { page, replace } = await openWith("(a]", "{:widht 1}");
  await textOf(page, "#source-problem").toContain("does not match");
  await replace("source", "(a)");
  await expect.poll(() => page.isHidden("#source-problem")).toBe(true);
  await page.goto(`${PAGE}#%%%`);
  await textOf(page, "#notice").toContain("damaged");
  await page.goto(`${PAGE}#${fragmentOf({ source: "(b)", config: "{}" })}`);
  await textOf(page, SOURCE).toBe("(b)");
  expect(await page.isHidden("#notice")).toBe(true);
});

test("on a phone, the explanation of a line that is tapped is in view", async () => {
  const { page } = await openWith(MACRO, "{}", {
    viewport: { width: 375, height: 667 },
    hasTouch: true,
    isMobile: true,
  });
  await page.locator("#result .cm-line").nth(1).tap();
  await textOf(page, "#explanation").toContain("retry");
  const { y, height } = await page.locator("#advice").boundingBox();
  expect([y >= 0, y + height <= 668]).toEqual([true, true]);
});

test("Manual leads to the manual, in which every link to a page or a heading works", async () => {
  const { page } = await open();
  await page.getByText("Manual").click();
  await page.getByRole("link", { name: "Configuration" }).first().click();
  await textOf(page, "h1").toBe("Configuration");
  const folder = new URL("manual/", PAGE);
  const broken = readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".html"))
    .flatMap((name) =>
      Array.from(
        readFileSync(new URL(name, folder), "utf8").matchAll(/href="(?!https:)(.*?)"/g),
        ([, href]) => new URL(href, new URL(name, folder)),
      ),
    )
    .filter(
      (url) =>
        !existsSync(url) ||
        (url.hash && !readFileSync(url, "utf8").includes(`id="${url.hash.slice(1)}"`)),
    );
  expect(broken.map(String)).toEqual([]);
});

test("a clipboard that is refused gets a message", async () => {
  const script = 'navigator.clipboard.writeText = () => Promise.reject(new Error("no"))';
  const { page } = await openWith(MESSY, "{}", { script });
  await page.click("#copy-result");
  await textOf(page, "#notice").toContain("didn't allow copying");
});

test("a worker that dies is reported, and the next edit gets a new one", async () => {
  const { page, copied } = await openWith("( a )");
  await page.workers()[0].evaluate(() => {
    postMessage = () => {
      throw new Error("out of memory");
    };
  });
  await typeAtEnd(page, "1");
  await textOf(page, "#notice").toContain("out of memory");
  await textOf(page, "#status").toContain("old");
  await page.keyboard.type("2");
  expect(await copied("result")).toBe("(a) 12");
});

test(":break-after works, and :extends says that it can't", async () => {
  const { page, copied } = await openWith(
    "(defn f [x]\n  x)",
    '{:break-after {defn 1} :extends "a.edn"}',
  );
  expect(await copied("result")).toBe("(defn f\n  [x]\n  x)");
  await textOf(page, "#config-problem").toContain("no other files");
});
