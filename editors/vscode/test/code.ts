// A real VS Code: code-server, from the folder that CODE_SERVER names, in a browser.
import { execFileSync, execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

const VSIX = fileURLToPath(new URL("../dist/cljfmt.vsix", import.meta.url));

const STATUS = '.statusbar-item[id*="cljfmt"]';

const SETTINGS = {
  "files.autoSave": "off",
  "editor.formatOnSave": true,
  "editor.quickSuggestions": { other: false },
  "workbench.startupEditor": "none",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "chat.disableAIFeatures": true,
  "security.workspace.trust.startupPrompt": "never",
};

export async function startCode(
  files: Record<string, string>,
  { isTrusted = true, setUp = "" } = {},
) {
  const prefix = process.env.CODE_SERVER;
  if (!prefix) throw new Error("set CODE_SERVER to the folder that code-server is installed in");
  const home = realpathSync(mkdtempSync(join(tmpdir(), "cljfmt-code-")));
  const all = { ...files, "data/User/settings.json": JSON.stringify(SETTINGS) };
  for (const [name, text] of Object.entries(all)) {
    mkdirSync(dirname(join(home, name)), { recursive: true });
    writeFileSync(join(home, name), text.replaceAll("$HOME", home), { mode: 0o755 });
  }
  // Its wrapper script splits arguments at spaces.
  const node = join(prefix, "bin/node");
  const args = [
    join(prefix, "share/code-server/out/node/entry.js"),
    ...["--user-data-dir", join(home, "data"), "--extensions-dir", join(home, "extensions")],
    ...["--disable-telemetry", "--disable-update-check"],
  ];
  const env = { PATH: process.env.PATH, HOME: home, EXTENSIONS_GALLERY: "{}", VSCODE_CLI: "1" };
  execSync(setUp || "true", { cwd: home, env });
  execFileSync(node, [...args, "--install-extension", VSIX], { env });
  args.push("--bind-addr", "127.0.0.1:0", "--auth", "none", "--disable-proxy");
  if (isTrusted) args.push("--disable-workspace-trust");
  const server = spawn(node, args, { env, detached: true, stdio: ["ignore", "pipe", "ignore"] });
  let said = "";
  server.stdout.on("data", (chunk) => (said += chunk));
  while (!/127\.0\.0\.1:[1-9]/.test(said)) await once(server.stdout, "data");
  const [host] = /127\.0\.0\.1:[1-9]\d*/.exec(said);

  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? String(execSync("command -v chromium")).trim(),
  });
  const page = await browser.newPage({ viewport: { width: 1200, height: 700 } });
  // The workbench would look for its makers' servers.
  await page.route(
    (url) => url.host !== host,
    (route) => route.abort(),
  );
  const { keyboard } = page;
  const status = () =>
    page
      .locator(STATUS)
      .allTextContents()
      .then((texts) => texts.join().trim());

  async function choose(keys: string, text: string, shown = text) {
    await keyboard.press(keys);
    await page.waitForSelector(".quick-input-widget input:focus");
    await keyboard.type(text);
    await page.waitForSelector(`.quick-input-list .monaco-list-row.focused:has-text("${shown}")`);
    await keyboard.press("Enter");
    await page.waitForSelector(".quick-input-widget", { state: "hidden" });
  }

  return {
    page,
    status,
    tooltip: () => page.getAttribute(STATUS, "aria-label"),
    clickStatus: () => page.click(STATUS),
    write: (name: string, text: string) => writeFileSync(join(home, name), text),
    read: (name: string) => readFileSync(join(home, name), "utf8"),
    /** Opens a workspace with one file. A save before the extension is active would not be formatted. */
    async visit(workspace: string, name: string) {
      const kind = workspace.endsWith(".code-workspace") ? "workspace" : "folder";
      const payload = JSON.stringify([["openFile", `vscode-remote://${host}${join(home, name)}`]]);
      await page.goto(`http://${host}/?${kind}=${join(home, workspace)}&payload=${payload}`);
      await page.waitForSelector(STATUS, { timeout: 90_000 });
      await page.click(".editor-instance .view-lines");
    },
    async open(name: string) {
      await choose("Control+p", name);
      await page.waitForSelector(`.tab.active:has-text("${name}")`);
      await page.waitForSelector(`.monaco-editor.focused[data-uri$="${name}"]`);
    },
    async goTo(line: number, column: number) {
      await choose("Control+g", `${line}:${column}`, `${line}`);
      await page.waitForSelector(".monaco-editor.focused");
      await page.waitForSelector(
        `[id="status.editor.selection"]:has-text("Ln ${line}, Col ${column}")`,
      );
    },
    command: (title: string) => choose("F1", title),
    async stop() {
      await browser.close();
      process.kill(-server.pid, "SIGKILL");
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
