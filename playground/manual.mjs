// The manual as web pages, so that the playground's link to it works wherever the page is.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import { Marked } from "marked";
import { gfmHeadingId } from "marked-gfm-heading-id";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const STYLE = `:root { color-scheme: light dark }
body { max-width: 52rem; margin: 2rem auto; padding: 0 1rem; font: 16px/1.5 system-ui, sans-serif }
pre, table { display: block; overflow-x: auto } pre { padding: 0.75rem; background: #8882 }
table { border-collapse: collapse } td, th { padding: 0.3rem 0.6rem; border: 1px solid #8885 } img { max-width: 100% }`;

export function writeManual(folder) {
  const { repository } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  const docs = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
  const pages = [
    "README.md",
    "CONTRIBUTING.md",
    "editors/vscode/README.md",
    ...docs.map((name) => `docs/${name}`),
  ];
  rmSync(folder, { recursive: true, force: true });
  for (const page of pages) {
    const walkTokens = (token) => {
      if (!token.href || /^(?:\w+:|#)/.test(token.href)) return;
      const target = posix.join(posix.dirname(page), token.href.split("#")[0]);
      if (token.type === "image") cpSync(join(ROOT, target), join(folder, target));
      else if (pages.includes(target)) token.href = token.href.replace(/\.md(?=#|$)/, ".html");
      else token.href = `${repository}/blob/HEAD/${target}`;
    };
    const body = new Marked(gfmHeadingId(), { walkTokens }).parse(
      readFileSync(join(ROOT, page), "utf8"),
    );
    const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>cljfmt</title><style>${STYLE}</style>`;
    const file = join(folder, page.replace(/\.md$/, ".html"));
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `<!doctype html>\n<html lang="en">${head}\n${body}</html>\n`);
  }
}
