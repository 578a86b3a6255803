import { expect } from "vitest";
import { project } from "./project";
import { needs, WINDOWS_NODE } from "./system";

export function repository(files = {}) {
  needs("git", !WINDOWS_NODE);
  const made = project(files);
  function git(args: string | string[], options = {}) {
    const result = made.spawn("git", typeof args === "string" ? args.split(" ") : args, options);
    expect(result.status, result.stderr).toBe(0);
    return result.stdout;
  }
  git("init -q");
  git("config user.name Test");
  git("config user.email test@example.invalid");
  git("add -A");
  return { ...made, git };
}

export function committed(files = {}) {
  const made = repository(files);
  made.git("commit -qm first");
  return made;
}

/** With a first commit, and then the hook. */
export function hooked(files = {}) {
  const made = committed({ "a.clj": "(a)\n", "b.clj": "(b)\n", ...files });
  expect(made.cljfmt(["--install-hook"]).status).toBe(0);
  return made;
}
