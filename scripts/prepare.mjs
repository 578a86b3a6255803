// npm runs this after `npm ci`, before `npm pack`, and when it installs from a git URL.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

const run = (command) => execSync(command, { stdio: "inherit" });

// A global install from git, or one with --omit=dev, leaves out the build tools.
if (!existsSync("node_modules/esbuild")) {
  run("npm ci --global=false --location=project --prefix=. --include=dev --ignore-scripts");
}
run("node scripts/build.mjs");
run("node node_modules/typescript/bin/tsc -p tsconfig.types.json");
