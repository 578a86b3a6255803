import { expect } from "vitest";
import { project } from "./project";

export function repository(files = {}) {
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

/** With a first commit, and then the hook. */
export function hooked(files = {}) {
  const made = repository({ "a.clj": "(a)\n", "b.clj": "(b)\n", ...files });
  made.git("commit -qm first");
  expect(made.cljfmt(["--install-hook"]).status).toBe(0);
  return made;
}
