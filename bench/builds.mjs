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
    ...(existsSync(executable) ? [{ name: "native", command: [executable] }] : []),
  ];
}

/**
 * Gives the command that runs a build, after copying it afresh if it is an executable. How and when
 * that file was written decides how the kernel caches it, which can change start-up time by a tenth.
 */
export function freshCommand({ name, command }) {
  if (name !== "native") return command;
  const copy = join(mkdtempSync(join(scratch, "installed-")), "cljfmt");
  copyFileSync(command[0], copy);
  return [copy];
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
