import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { format } from "../../src";
import { COMMUNITY_SWITCH_NAMES } from "../../src/core/options";
import { TRANSFORM_NAMES } from "../../src/core/transforms/table";
import { MESSY, project, ROOT, TIDY } from "../../test/support/project";
import { fragmentOf, open, PAGE } from "./browser";

const withState = (source: string, config = "{}") => `${PAGE}#${fragmentOf({ source, config })}`;

test("starts with a sample, and formats as you type", async () => {
  const { page, copied } = await open();
  expect(await copied("result")).toContain("(defn total [items]\n");
  await page.click("#source .cm-content");
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type("( f   a )");
  expect(await copied("result")).toBe("(f a)");
});

test("each kind of control edits the config, and keeps its comments", async () => {
  const { page, copied } = await open(
    withState("(send {:b 2, :a 1} recipient)", ";; ours\n{:style :goclj}"),
  );
  await page.getByLabel("Style").first().selectOption("community");
  await page.getByLabel("sort-map-keys").check();
  await page.getByLabel("normalize-newlines-at-file-end?").check();
  await page.getByLabel("Layout").selectOption("reflow");
  await page.getByLabel("Width").fill("20");
  expect(await copied("result")).toBe("(send {:a 1, :b 2}\n      recipient)\n");
  expect(await copied("config")).toBe(
    ";; ours\n{:style :community\n :transforms {:sort-map-keys true}\n :normalize-newlines-at-file-end? true\n :layout :reflow\n :width 20}",
  );
  expect(await page.getAttribute("#result", "style")).toContain("--width: 20");
});

test("the controls follow the config, and there is one for each transform", async () => {
  const { page, replace } = await open();
  await replace("config", "{:width 30 :transforms {:remove-commas false}}");
  expect([
    await page.getByLabel("Layout").inputValue(),
    await page.getByLabel("Width").inputValue(),
  ]).toEqual(["wrap", "30"]);
  expect(await page.getByLabel("remove-commas").isChecked()).toBe(false);
  expect(
    await page.getByRole("group", { name: "Transforms" }).locator("label").allTextContents(),
  ).toEqual(TRANSFORM_NAMES);
});

test("a width wraps, and a switch that is set back leaves the config", async () => {
  const { page, copied } = await open();
  await page.getByLabel("final-newline").check();
  await page.getByLabel("Width").fill("40");
  await page.getByLabel("final-newline").uncheck();
  expect([await copied("config"), await page.getByLabel("Layout").inputValue()]).toEqual([
    "{:width 40}\n",
    "wrap",
  ]);
});

test("it has examples, a reset, a tooltip on each option, its version and a link to the manual", async () => {
  const { page, copied } = await open();
  await page.getByLabel("Example").selectOption("Long lines");
  await page.getByLabel("Layout").selectOption("reflow");
  expect(await copied("result")).toContain("(defn ship! [order]");
  await page.getByText("Reset").click();
  expect([await copied("config"), await page.getByLabel("Example").inputValue()]).toEqual([
    "{}\n",
    "A messy file",
  ]);
  expect(
    await page.locator('#controls label:not([title]), #controls label[title=""]').count(),
  ).toBe(0);
  expect(await page.innerText("header")).toMatch(/\d+\.\d+\.\d+.*Manual/s);
});

test("every style, layout and switch has something to do in some example", () => {
  const folder = join(ROOT, "playground/examples");
  const examples = readdirSync(folder).map((file) => readFileSync(join(folder, file), "utf8"));
  const isIdle = (one, other) =>
    examples.every((text) => format(text, one) === format(text, other));
  const both = (of: (isOn: boolean) => object) => isIdle(of(true), of(false));
  const community = { style: "community", alignMapColumns: true };
  expect([
    ...TRANSFORM_NAMES.filter((name) =>
      ["goclj", "community"].every((style) =>
        both((isOn) => ({ style, transforms: { [name]: isOn } })),
      ),
    ),
    ...COMMUNITY_SWITCH_NAMES.filter((name) => both((isOn) => ({ ...community, [name]: isOn }))),
    ...["keep", "reflow"].filter((layout) => isIdle({ layout }, { layout: "wrap" })),
  ]).toEqual([]);
});

test("clicking a line of the result explains it", async () => {
  const { page } = await open(withState(MESSY));
  await page.locator("#result .cm-line").nth(1).click();
  await expect
    .poll(() => page.innerText("#explanation"))
    .toContain("`when` has the rule :list-body");
});

test("the diff shows the lines that go", async () => {
  const { page } = await open(withState(MESSY));
  await page.getByLabel("Diff").check();
  await expect.poll(() => page.locator(".cm-deletedChunk").allTextContents()).toEqual(["b)"]);
});

test("learning fills in the config", async () => {
  const source = "(tx db\n  (f {:a 1, :b 2}))\n(tx db\n  (g))\n";
  const { page, copied } = await open(withState(source));
  await page.getByText("Learn from this code").click();
  await expect.poll(() => copied("config")).toContain("tx [[:block 1]]");
  expect(await copied("result")).toBe(source);
});

test.each([
  ["source", "(a)\n(b]", "]", "Line 2: `]` does not match"],
  ["config", "{:widht 1}", ":", "Line 1: unknown key :widht; did you mean :width?"],
])(
  "an error in the %s is marked where it is, until it is mended",
  async (pane, text, marked, message) => {
    const { page, replace } = await open();
    await replace(pane, text);
    const marks = () => page.locator(`#${pane} .cm-lintRange-error`).allTextContents();
    await expect.poll(marks).toEqual([marked]);
    expect(await page.textContent(`#${pane}-problem`)).toContain(message);
    await replace(pane, "{}");
    await expect.poll(marks).toEqual([]);
  },
);

test("a link brings back the source, the config and the diff", async () => {
  const first = await open();
  await first.replace("source", '(f "é😀"\nb)');
  await first.page.getByLabel("Style").first().selectOption("community");
  await first.page.getByLabel("Diff").check();
  const second = await open(await first.copied("link"));
  expect(await second.copied("result")).toBe('(f "é😀"\n   b)');
  expect(await second.copied("config")).toContain(":community");
  expect(await second.page.getByLabel("Diff").isChecked()).toBe(true);
});

test.each([
  ["damaged", "%%%"],
  ["damaged", fragmentOf({ source: MESSY, config: "{}" }).slice(0, -6)],
  ["damaged", fragmentOf(null)],
  ["too large", "A".repeat(200_000)],
  ["too large", fragmentOf({ source: "a".repeat(50_000_000), config: "" })],
])("a link that is %s gets a message, and the sample (%#)", async (problem, fragment) => {
  const { page, copied } = await open(`${PAGE}#${fragment}`);
  expect(await page.textContent("#notice")).toContain(problem);
  expect(await copied("result")).toContain("(defn total");
});

test("source that holds a script stays text", async () => {
  const source = '"</script><script>document.title = 1</script><img src=x>"';
  const { page, copied } = await open(withState(source, "{<img> 1}"));
  expect(await page.textContent("#source .cm-content")).toBe(source);
  expect(await page.textContent("#config-problem")).toContain("<img>");
  await page.goto(withState(source));
  await expect.poll(() => copied("result")).toBe(source);
  expect([await page.title(), await page.locator("img[src]").count()]).toEqual([
    "cljfmt playground",
    0,
  ]);
});

test("a large paste is formatted in a worker, and is too large for the link", async () => {
  const { page, replace, copied } = await open();
  await replace("source", MESSY.repeat(200_000));
  expect([page.workers().length, (await copied("result")) === TIDY.repeat(200_000)]).toEqual([
    1,
    true,
  ]);
  await expect.poll(() => page.textContent("#notice")).toContain("too large for a link");
});

test("the keyboard reaches everything, and no editor traps it", async () => {
  const { page } = await open();
  const reached = [];
  for (let presses = 0; presses < 60 && reached.at(-1) !== "Config"; presses++) {
    await page.keyboard.press("Tab");
    reached.push(
      await page.evaluate(
        () =>
          document.activeElement.id ||
          document.activeElement.ariaLabel ||
          document.activeElement.name,
      ),
    );
  }
  expect(reached).toEqual(
    expect.arrayContaining([
      "learn",
      "Source",
      "diff",
      "Result",
      "style",
      "width",
      "align-pairs",
      "Config",
    ]),
  );
});

test("on a phone nothing is wider than the screen", async () => {
  const { page } = await open(PAGE, { viewport: { width: 360, height: 700 } });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test("the golden files come out as they do from the command", async () => {
  const { page, copied } = await open();
  const { cljfmt, write } = project();
  let compared = 0;
  for (const group of readdirSync(join(ROOT, "testdata"))) {
    const folder = join(ROOT, "testdata", group);
    for (const name of readdirSync(folder).flatMap(
      (file) => /^(.*)\.out\.clj$/.exec(file)?.[1] ?? [],
    )) {
      const configFile = [`${name}.config.edn`, ".cljfmt.edn"]
        .map((file) => join(folder, file))
        .find(existsSync);
      // A browser's editor has one kind of line ending.
      const textOf = (path: string) => readFileSync(path, "utf8").replace(/\r\n?/g, "\n");
      const [source, config] = [
        textOf(join(folder, `${name}.in.clj`)),
        configFile ? textOf(configFile) : "{}",
      ];
      write(".cljfmt.edn", config);
      await page.evaluate(() => (document.getElementById("result").ariaBusy = "true"));
      await page.goto(`${PAGE}#${fragmentOf({ source, config, name })}`);
      expect(await copied("result"), name).toBe(cljfmt([], { input: source }).stdout);
      compared++;
    }
  }
  expect(compared).toBeGreaterThan(300);
}, 600_000);
