// Bundles the command and the library into dist/.
import { isAscii } from "node:buffer";
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

/** Replaces imports that libraries make at load time for features that we never use. */
const UNUSED_IMPORTS = [
  // cosmiconfig's own loaders, which run code, and its search of the user's global folders.
  { importer: /cosmiconfig/, path: /^(?:\.\/loaders|env-paths|os)$/ },
  // commander's subcommands in other executables.
  { importer: /commander/, path: /^node:child_process$/ },
];

const dropUnusedImports = {
  name: "drop-unused-imports",
  setup(bundler) {
    for (const { importer, path } of UNUSED_IMPORTS) {
      bundler.onResolve({ filter: path }, (found) =>
        importer.test(found.importer) ? { path: "empty", namespace: "unused" } : undefined,
      );
    }
    bundler.onLoad({ filter: /./, namespace: "unused" }, () => ({
      contents: "module.exports = {}",
    }));
  },
};

/** Libraries that most runs don't load get files of their own, which keeps the command's small. */
const SEPARATE = ["diff", "fast-glob", "jsonc-parser", "vscode-languageserver/node", "vscode-languageserver-textdocument"];
const fileOf = (library) => library.replace("/", "-");

const keepSeparate = {
  name: "keep-separate",
  setup(bundler) {
    bundler.onResolve({ filter: /^[a-z]/ }, ({ path }) =>
      // The bundle's `require` is that of bin/load-bundle.js.
      SEPARATE.includes(path) ? { path: `../dist/libraries/${fileOf(path)}.js`, external: true } : undefined,
    );
  },
};

const common = {
  bundle: true,
  platform: "node",
  target: "node20",
  format: "cjs",
  mainFields: ["module", "main"],
  logLevel: "warning",
};

rmSync("dist/cli.js.cache", { force: true });
await build({ ...common, entryPoints: ["src/index.ts"], outfile: "dist/index.js" });
const libraries = await build({
  ...common,
  entryPoints: SEPARATE.map((library) => ({ in: library, out: fileOf(library) })),
  outdir: "dist/libraries",
  metafile: true,
});
const command = await build({
  ...common,
  entryPoints: ["src/cli/main.ts"],
  outfile: "dist/cli.js",
  plugins: [dropUnusedImports, keepSeparate],
  metafile: true,
  minifyWhitespace: true,
  minifySyntax: true,
  legalComments: "none",
  // bin/load-bundle.js evaluates the file to this function.
  banner: { js: '(function (module, require) {"use strict";' },
  footer: { js: "})" },
});
if (!isAscii(readFileSync("dist/cli.js"))) {
  throw new Error("The bundle is loaded as ASCII: write other characters in patterns as escapes.");
}
const inputs = [command, libraries].flatMap(({ metafile }) => Object.keys(metafile.inputs));
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", licensesOf(inputs));
execFileSync(process.execPath, ["scripts/save-code-cache.js"], {
  stdio: ["ignore", "ignore", "inherit"],
});

function licensesOf(inputs) {
  const folders = inputs.flatMap(
    (input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? [],
  );
  return [...new Set(folders)]
    .filter((folder) => existsSync(folder))
    .sort()
    .map((folder) => {
      const { name, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
      const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
      return `${name} (${license})\n\n${file ? readFileSync(join(folder, file), "utf8") : ""}`;
    })
    .join(`\n${"-".repeat(80)}\n\n`);
}
