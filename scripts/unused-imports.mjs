/** Imports that libraries make as they load, for features that we never use. */
const UNUSED_IMPORTS = [
  // cosmiconfig's own loaders, which run code, and its search of the user's global folders.
  { importer: /cosmiconfig/, path: /^(?:\.\/loaders|env-paths|os)$/ },
  // commander's subcommands in other executables.
  { importer: /commander/, path: /^node:child_process$/ },
];

/** A plugin that esbuild and Bun both take. */
export const dropUnusedImports = {
  name: "drop-unused-imports",
  setup(bundler) {
    for (const { importer, path } of UNUSED_IMPORTS) {
      bundler.onResolve({ filter: path }, (found) =>
        importer.test(found.importer) ? { path: "empty", namespace: "unused" } : undefined,
      );
    }
    bundler.onLoad({ filter: /./, namespace: "unused" }, () => ({
      contents: "module.exports = {}",
      loader: "js",
    }));
  },
};
