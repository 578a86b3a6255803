#!/usr/bin/env node
"use strict";
const { loadBundle } = require("./load-bundle.js");

const installation = { program: __filename, worker: `${__dirname}/worker.js` };
loadBundle()
  .exports.main(process.argv.slice(2), installation)
  // All output is written by now. Exiting at once spares the wait for Node to tear down its heap.
  .then((code) => process.exit(code));
