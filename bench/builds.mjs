import { execFileSync, execSync } from "node:child_process";
import { copyFileSync, existsSync, mkdtempSync } from "node:fs";
import { join, resolve } from "node:path";
import { fromRoot } from "./measure.mjs";
import { scratch } from "./scratch.mjs";

/** Lists a checkout's Node build, and its executable if `npm run build:native` has made that. */
export function buildsIn(checkout) {
  const executable = join(checkout, "native/dist/cljfmt");
  return [
    { name: "Node", command: [process.execPath, join(checkout, "bin/cljfmt.js")] },
    ...(existsSync(executable) ? [{ name: "native", command: [installed(executable)] }] : []),
  ];
}

/**
 * How a file was written decides how the kernel caches it, and that can change the executable's
 * start by a tenth. A fresh copy makes all builds alike in this, and like one from an archive.
 */
function installed(executable) {
  const copy = join(mkdtempSync(join(scratch, "installed-")), "cljfmt");
  copyFileSync(executable, copy);
  return copy;
}

/** Builds a commit of this repository in a clone. A checkout that is built already is used as it is. */
export function buildsOf(commitOrCheckout) {
  if (existsSync(join(commitOrCheckout, "dist/cli.js"))) return buildsIn(resolve(commitOrCheckout));
  const git = (cwd, ...args) => execFileSync("git", args, { cwd, encoding: "utf8" }).trim();
  const commit = git(fromRoot(""), "rev-parse", "--verify", `${commitOrCheckout}^{commit}`);
  const clone = join(scratch, "other-build");
  git(fromRoot(""), "clone", "--quiet", "--shared", "--no-checkout", ".", clone);
  git(clone, "checkout", "--quiet", "--detach", commit);
  execSync("npm ci --silent && npm run --silent build:native", { cwd: clone, stdio: "inherit" });
  return buildsIn(clone);
}
