import { readFileSync } from "node:fs";

/** Imports that libraries make as they load, for features that we never use. */
const UNUSED_IMPORTS = [
  // These are cosmiconfig's own loaders, which run code, and its search of the user's global folders.
  { importer: /cosmiconfig[\\/]dist[\\/]defaults\.js$/, modules: ["./loaders"] },
  { importer: /cosmiconfig[\\/]dist[\\/]ExplorerBase\.js$/, modules: ["env-paths", "os"] },
  // These helpers use the file system only to search for a config, and cljfmt does its own search.
  { importer: /cosmiconfig[\\/]dist[\\/]util\.js$/, modules: ["fs"] },
  // Commander needs this module only for subcommands in other executables.
  { importer: /commander[\\/]lib[\\/]command\.js$/, modules: ["node:child_process"] },
];

function withoutImports(path, modules) {
  let source = readFileSync(path, "utf8").replace(/require\('(.*?)'\)/g, 'require("$1")');
  for (const call of modules.map((name) => `require("${name}")`)) {
    if (!source.includes(call)) throw new Error(`${path} no longer has ${call}`);
    source = source.replace(call, "({})");
  }
  return source;
}

/**
 * A plugin that esbuild and Bun both take. It edits the importer's text, because Bun doesn't ask
 * a plugin to resolve Node's own modules.
 */
export const dropUnusedImports = {
  name: "drop-unused-imports",
  setup(bundler) {
    for (const { importer, modules } of UNUSED_IMPORTS) {
      bundler.onLoad({ filter: importer }, ({ path }) => ({
        contents: withoutImports(path, modules),
        loader: "js",
      }));
    }
  },
};
