"use strict";
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { Script } = require("node:vm");

const BUNDLE = join(__dirname, "..", "dist", "cli.js");
const CODE_CACHE = `${BUNDLE}.cache`;

/**
 * Loads the command with the bytecode that the build saved, which spares most of the parsing.
 * V8 compiles from the source instead if the bytecode is missing or from another version.
 */
function loadBundle() {
  const source = readIfPresent(BUNDLE);
  if (!source) {
    console.error("cljfmt: the command is not built yet; run `npm ci` in its folder");
    process.exit(2);
  }
  const cachedData = readIfPresent(CODE_CACHE);
  const script = new Script(source.toString("latin1"), { filename: BUNDLE, cachedData });
  const bundle = { exports: {} };
  script.runInThisContext()(bundle, require);
  return { exports: bundle.exports, script };
}

function readIfPresent(path) {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

module.exports = { loadBundle, CODE_CACHE };
