// Bundles the command and the library into dist/.
import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { licensesOf } from "./licenses.mjs";
import { dropUnusedImports } from "./unused-imports.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

/** What most runs don't load gets a file of its own: the size of the command's is start-up time. */
const PARTS = [
  ...["diff", "fast-glob", "ignore", "jsonc-parser"].map((name) => ({
    name,
    entry: name,
    imported: name,
  })),
  { name: "init", entry: "src/cli/init.ts", imported: "./init" },
  {
    name: "highlight",
    entry: "src/core/highlight/highlight.ts",
    imported: "../core/highlight/highlight",
  },
  { name: "explain", entry: "src/cli/explain.ts", imported: "./explain" },
  { name: "findings", entry: "src/cli/findings.ts", imported: "./findings" },
  { name: "since", entry: "src/git/since.ts", imported: "../git/since" },
  {
    name: "format-change",
    entry: "src/core/changes/format-change.ts",
    imported: "../core/changes/format-change",
  },
  { name: "lsp", entry: "src/lsp/server.ts", imported: "../lsp/server" },
];

const leavePartsOut = {
  name: "leave-parts-out",
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ path }) => {
      const part = PARTS.find(({ imported }) => imported === path);
      // The bundle's `require` is that of bin/cljfmt.js.
      return part && { path: `../dist/parts/${part.name}.js`, external: true };
    });
  },
};

const common = {
  absWorkingDir: process.cwd(),
  bundle: true,
  platform: "node",
  target: "node20",
  format: "cjs",
  mainFields: ["module", "main"],
  plugins: [dropUnusedImports],
  metafile: true,
  logLevel: "warning",
};

for (const stale of ["dist/bytecode", "dist/parts"])
  rmSync(stale, { force: true, recursive: true });
const results = await Promise.all([
  build({ ...common, entryPoints: ["src/index.ts"], outfile: "dist/index.js" }),
  build({
    ...common,
    entryPoints: PARTS.map(({ name, entry }) => ({ in: entry, out: name })),
    outdir: "dist/parts",
  }),
  build({
    ...common,
    entryPoints: ["src/runtimes/node.ts"],
    outfile: "dist/cli.js",
    plugins: [dropUnusedImports, leavePartsOut],
    supported: { "dynamic-import": false },
    // A profile needs the names.
    minify: !process.argv.includes("--keep-names"),
    legalComments: "none",
    // bin/cljfmt.js evaluates the file to this function.
    banner: { js: '(function (module, require) {"use strict";' },
    footer: { js: "})" },
  }),
]);
writeFileSync(
  "dist/THIRD-PARTY-LICENSES.txt",
  licensesOf(results.flatMap(({ metafile }) => Object.keys(metafile.inputs))),
);
execFileSync(process.execPath, ["scripts/save-code-cache.js"], {
  stdio: ["ignore", "ignore", "inherit"],
});
