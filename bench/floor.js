// The least that a formatter in Node can do: read every file, and look at each character once.
"use strict";
const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");

function countBrackets(directory) {
  let count = 0;
  for (const entry of readdirSync(directory, { withFileTypes: true })) {
    const path = join(directory, entry.name);
    if (entry.isDirectory()) {
      count += countBrackets(path);
    } else {
      const text = readFileSync(path, "utf8");
      for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) === 40) count++;
    }
  }
  return count;
}

console.log(countBrackets(process.argv[2]));
