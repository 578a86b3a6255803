// V8 compiles a function when it first runs. This runs the usual ones, and saves their bytecode.
"use strict";
const { mkdirSync, mkdtempSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { dirname, join } = require("node:path");
const { CODE_CACHE, loadBundle } = require("../bin/cljfmt.js");

const SAMPLE = `(ns sample "A docstring
over two lines."
  (:require [b.c :as c :refer [d]] a) (:import java.io.File))

;; A comment.
(defn ^:private f
  [x] (let [{:keys [a]} x,
b #(-> % (assoc :k 1
:j "text"))]
(if a @b
#?(:clj 'c))))
`;

const CONFIGS = [
  '{:indent-overrides ["tx" :list-body] :transforms {:final-newline true} :exclude ["out/**"]}',
  '{:extra-indents {tx [[:block 1]] #re "^row-" [[:inner 0]]}}',
];

async function main() {
  const { exports, script } = loadBundle();
  const folder = mkdtempSync(join(tmpdir(), "cljfmt-build-"));
  delete process.env.CLJFMT_CONFIG_PATH;
  try {
    writeFileSync(join(folder, "sample.clj"), SAMPLE);
    for (const config of CONFIGS) {
      writeFileSync(join(folder, ".cljfmt.edn"), config);
      for (const args of [
        [join(folder, "sample.clj")],
        ["-l", folder],
        ["--stdin-filepath", join(folder, "a.clj")],
      ]) {
        process.exitCode ||= await exports.main(args, {});
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  mkdirSync(dirname(CODE_CACHE));
  writeFileSync(CODE_CACHE, script.createCachedData());
}

main();
