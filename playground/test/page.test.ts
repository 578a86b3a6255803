import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { format } from "../../src";
import { COMMUNITY_SWITCH_NAMES } from "../../src/core/options";
import { TRANSFORM_NAMES } from "../../src/core/transforms/table";
import { MESSY, ROOT, TIDY } from "../../test/support/project";
import { fragmentOf, linkTo, open, openWith, PAGE, PHONE } from "./browser";

test("starts with a sample, and formats as you type", async () => {
  const { page, click, control, copied } = await open();
  expect(await copied("result")).toContain("(defn total [items]\n");
  await click("#source .cm-content");
  await control("a");
  await page.keyboard.type("( f   a )");
  expect(await copied("result")).toBe("(f a)");
});

test("each kind of control edits the config, and keeps its comments", async () => {
  const { page, choose, toggle, typeWidth, copied } = await openWith(
    "(send {:b 2, :a 1} recipient)",
    ";; ours\n{:style :goclj}",
  );
  await choose("style", "community");
  await toggle("sort-map-keys");
  await toggle("normalize-newlines-at-file-end?");
  await choose("layout", "reflow");
  await typeWidth("20");
  expect(await copied("result")).toBe("(send {:a 1, :b 2}\n      recipient)\n");
  expect(await copied("config")).toBe(
    ";; ours\n{:style :community\n :transforms {:sort-map-keys true}\n :normalize-newlines-at-file-end? true\n :layout :reflow\n :width 20}",
  );
  expect(await page.$eval("#result", (it) => it.style.cssText)).toContain("--width: 20");
});

test("the controls follow the config, and there is one for each transform", async () => {
  const { get, all, replace } = await open();
  await replace("config", "{:width 30 :transforms {:remove-commas false}}");
  expect([await get('[name="layout"]', "value"), await get('[name="width"]', "value")]).toEqual([
    "wrap",
    "30",
  ]);
  expect(await get('[name="remove-commas"]', "checked")).toBe(false);
  expect(await all(".switches:not([hidden]) label")).toEqual(TRANSFORM_NAMES);
});

test("a width wraps, and a switch that is set back leaves the config", async () => {
  const { get, toggle, typeWidth, copied } = await open();
  await toggle("final-newline");
  await typeWidth("40");
  await toggle("final-newline");
  expect([await copied("config"), await get('[name="layout"]', "value")]).toEqual([
    "{:width 40}\n",
    "wrap",
  ]);
});

test("it has examples, a reset, a tooltip on each option, its version and a link to the manual", async () => {
  const { page, get, all, click, choose, copied } = await open();
  await page.select("#examples", "Long lines");
  await choose("layout", "reflow");
  expect(await copied("result")).toContain("(defn ship! [order]");
  await click("#reset");
  expect([await copied("config"), await get("#examples", "value")]).toEqual([
    "{}\n",
    "A messy file",
  ]);
  expect(
    await all('#controls label:not([title]), #controls label[title=""], #controls [title*="`"]'),
  ).toEqual([]);
  expect(await get("header", "innerText")).toMatch(/\d+\.\d+\.\d+.*Manual/s);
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

test("the diff shows the lines that go", async () => {
  const { all, click } = await openWith(MESSY);
  await click("#diff");
  await expect.poll(() => all(".cm-deletedChunk")).toEqual(["b)"]);
});

test.each([
  ["source", "(a)\n(b]", "]", "Line 2: ] does not match"],
  ["config", "{:widht 1}", ":", "Line 1: unknown key :widht; did you mean :width?"],
])(
  "an error in the %s is marked where it is, until it is mended",
  async (pane, text, marked, message) => {
    const { get, all, replace } = await open();
    await replace(pane, text);
    const marks = () => all(`#${pane} .cm-lintRange-error`);
    await expect.poll(marks).toEqual([marked]);
    expect(await get(`#${pane}-problem`, "textContent")).toContain(message);
    await replace(pane, "{}");
    await expect.poll(marks).toEqual([]);
  },
);

test("a link brings back the source, the config and the diff", async () => {
  const first = await open();
  await first.replace("source", '(f "é😀"\nb)');
  await first.choose("style", "community");
  await first.click("#diff");
  const second = await open(await first.copied("link"));
  expect(await second.copied("result")).toBe('(f "é😀"\n   b)');
  expect(await second.copied("config")).toContain(":community");
  expect(await second.get("#diff", "checked")).toBe(true);
});

test.each([
  ["damaged", "%%%"],
  ["damaged", fragmentOf({ source: MESSY, config: "{}" }).slice(0, -6)],
  ["damaged", fragmentOf(null)],
  ["too large", "A".repeat(200_000)],
  ["too large", fragmentOf({ source: "a".repeat(5_000_000), config: "" })],
])("a link that is %s gets a message, and the sample (%#)", async (problem, fragment) => {
  const { get, copied } = await open(`${PAGE}#${fragment}`);
  expect(await get("#notice", "textContent")).toContain(problem);
  expect(await copied("result")).toContain("(defn total");
});

test("source that holds a script stays text", async () => {
  const source = '"</script><script>document.title = 1</script><img src=x>"';
  const { page, get, all, copied } = await openWith(source, "{<img> 1}");
  expect(await get("#source .cm-content", "textContent")).toBe(source);
  expect(await get("#config-problem", "textContent")).toContain("<img>");
  await page.goto(linkTo(source));
  // The page has a result to copy only after it reads the new link, which clears the old error.
  await expect.poll(() => get("#config-problem", "hidden")).toBe(true);
  expect(await copied("result")).toBe(source);
  expect([await page.title(), (await all("img[src]")).length]).toEqual(["cljfmt playground", 0]);
});

test("the keyboard reaches everything, and no editor traps it", async () => {
  const { page, focused } = await open();
  const reached = [];
  for (let presses = 0; presses < 60 && reached.at(-1) !== "Config"; presses++) {
    await page.keyboard.press("Tab");
    reached.push(await focused());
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

test("a large paste is formatted, and is too large for the link", async () => {
  const { shown, replace, copied } = await open();
  await replace("source", MESSY.repeat(160_000));
  expect((await copied("result")) === TIDY.repeat(160_000)).toBe(true);
  await shown("#notice").toContain("too large for a link");
});

test("Copy puts the result on the real clipboard", async () => {
  const { shown, click, control } = await openWith("( a )");
  await click("#copy-result");
  await shown("#copy-result").toBe("Copied");
  await click("#source .cm-content");
  await control("v");
  await shown("#source .cm-content").toBe("( a )(a)");
});

test("a template is left alone, and the page says so, within the width of a phone", async () => {
  const source = "(ns {{name}}.core)\n( a )";
  const { page, shown, click, clickLine, toggle, copied } = await openWith(source, "{}", PHONE);
  await shown("#status").toContain("Left as it is: it is a template");
  expect(await copied("result")).toBe(source);
  await clickLine(2);
  await shown("#explanation").toMatch(/^Nothing in the file is formatted: it is a template/);
  await click("#learn");
  await shown("#notice").toContain("nothing to learn: it is a template");
  await toggle("final-newline");
  await shown("#final-newline-note").toContain("this code is left as it is");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
    PHONE.width,
  );
});

test(":format-as formats a macro like a known form, and the explanation says so", async () => {
  const { shown, clickLine, copied } = await openWith(
    "(rows-of [a 1]\n(f a))",
    "{:format-as {rows-of let}}",
  );
  expect(await copied("result")).toBe("(rows-of [a 1]\n  (f a))");
  await clickLine(2);
  await shown("#explanation").toContain("rows-of is formatted as let, by :format-as");
});

test("the golden files come out as they do from the command", async () => {
  const textOf = (path: string) => readFileSync(path, "utf8");
  const cases = readdirSync(join(ROOT, "testdata")).flatMap((group) => {
    const folder = join(ROOT, "testdata", group);
    const names = readdirSync(folder).flatMap((file) => /^(.*)\.out\.clj$/.exec(file)?.[1] ?? []);
    return names.map((name) => {
      const config = [`${name}.config.edn`, ".cljfmt.edn"]
        .map((file) => join(folder, file))
        .find(existsSync);
      const [source, wanted] = ["in", "out"].map((it) => textOf(join(folder, `${name}.${it}.clj`)));
      return { name, wanted, source, config: config ? textOf(config) : "{}" };
    });
  });
  expect(cases.length).toBeGreaterThan(300);
  const { page, click, settled } = await open();
  // The files go straight to the page's worker, since drawing each of them would take most of the suite's time.
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (job) {
      post.call((window.worker = this), job);
    };
  });
  await click("#diff");
  await settled();
  const results = await page.evaluate(
    (inputs) =>
      new Promise((resolve) => {
        const texts = [];
        window.worker.onmessage = ({ data }) => {
          if (texts.push(data.answer?.text) === inputs.length) resolve(texts);
        };
        for (const input of inputs) window.worker.postMessage({ task: "format", input });
      }),
    cases,
  );
  for (const [at, { name, wanted }] of cases.entries()) expect(results[at], name).toBe(wanted);
});
