// Preloaded into a Node program, it writes the peak resident memory, in KiB, to a file.
"use strict";
if (require("node:worker_threads").isMainThread) {
  process.on("exit", () => {
    require("node:fs").writeFileSync(
      process.env.MEMORY_FILE,
      String(process.resourceUsage().maxRSS),
    );
  });
}
