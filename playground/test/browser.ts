import { execSync } from "node:child_process";
import { deflateSync } from "node:zlib";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";

export const PAGE = new URL("../dist/index.html", import.meta.url).href;

let browser;

beforeAll(async () => {
  const executablePath = process.env.CHROMIUM ?? String(execSync("command -v chromium")).trim();
  browser = await chromium.launch({ executablePath });
});

afterAll(() => browser?.close());

export const fragmentOf = (state) => deflateSync(JSON.stringify(state)).toString("base64url");

/** Opens the built page. Any error in it, and any request for something else, fails the test. */
export async function open(url = PAGE, { script = "", ...options } = {}) {
  const context = await browser.newContext({
    viewport: { width: 1400, height: 900 },
    permissions: ["clipboard-read", "clipboard-write"],
    ...options,
  });
  const page = await context.newPage();
  await page.addInitScript(script);
  const trouble = [];
  page.on("pageerror", (error) => trouble.push(String(error)));
  page.on("console", (message) => message.type() === "error" && trouble.push(message.text()));
  page.on(
    "request",
    (request) =>
      /^(?:blob|data):/.test(request.url()) ||
      request.url().startsWith(new URL(".", PAGE).href) ||
      trouble.push(request.url()),
  );
  onTestFinished(async () => {
    await context.close();
    expect(trouble).toEqual([]);
  });
  await page.goto(url);
  const settled = () => page.waitForSelector('#result[aria-busy="false"]');
  await settled();
  return {
    page,
    settled,
    /** What the pane's Copy button gives: all of its text, and not only the lines in view. */
    async copied(pane: string) {
      await settled();
      await page.evaluate(() => navigator.clipboard.writeText("nothing yet"));
      await page.click(`#copy-${pane}`);
      const read = () => page.evaluate(() => navigator.clipboard.readText());
      await expect.poll(read, { interval: 10 }).not.toBe("nothing yet");
      return read();
    },
    async replace(pane: string, text: string) {
      await page.click(`#${pane} .cm-content`);
      await page.keyboard.press("ControlOrMeta+a");
      await page.evaluate((pasted) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", pasted);
        document.activeElement.dispatchEvent(
          new ClipboardEvent("paste", { clipboardData, bubbles: true }),
        );
      }, text);
    },
  };
}
