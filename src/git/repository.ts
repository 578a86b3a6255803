import { encode } from "../files/encoding";
import { unlessItFails } from "../files/failure";
import { paths } from "../files/paths";
import { BY_DISCOVERY, git, type GitCall, gitFields, refuseOldGit, revParse } from "./run";

/** Every call starts from the root of its work tree. */
export class Repository {
  readonly root: string;
  /** That of this work tree, if the repository has several. */
  readonly gitDirectory: string;
  private readonly environment: NodeJS.ProcessEnv;

  /** The one that the command runs in, unless a folder of another is given. */
  constructor(cwd?: string) {
    refuseOldGit();
    this.environment = cwd === undefined ? {} : BY_DISCOVERY;
    const env = cwd === undefined ? environmentFromRoot() : BY_DISCOVERY;
    this.root = paths.real(revParse(["--show-toplevel"], { cwd, env }));
    this.gitDirectory = revParse(["--absolute-git-dir"], { cwd, env });
  }

  run(args: readonly string[], call?: GitCall): Buffer {
    return git(args, this.fromRoot(call));
  }

  fields(args: readonly string[], call?: GitCall): string[] {
    return gitFields(args, this.fromRoot(call));
  }

  /** The object that each name stands for, if any. Given as input, none can be taken for an option. */
  resolveAll(names: readonly string[]): (string | undefined)[] {
    const input = encode(names.map((name) => `${/\p{Cc}/u.test(name) ? "" : name}\n`).join(""));
    const output = unlessItFails(() =>
      this.run(["cat-file", "--batch-check=%(objectname)"], { input }),
    );
    const lines = String(output ?? "").split("\n");
    return names.map((_, at) => (/^[\da-f]+$/.test(lines.at(at) ?? "") ? lines[at] : undefined));
  }

  /** Where git keeps something, such as "index" or "hooks". */
  pathOf(name: string): string {
    return this.located(["--git-path", name]);
  }

  /** The git directory that all its work trees share. */
  commonDirectory(): string {
    return this.located(["--git-common-dir"]);
  }

  /** A path that git gives, or that its config does. */
  resolve(path: string): string {
    return paths.absolute(path, this.root);
  }

  private located(question: readonly string[]): string {
    return this.resolve(revParse(question, this.fromRoot()));
  }

  private fromRoot({ input, env }: GitCall = {}): GitCall {
    const own = { GIT_DIR: this.gitDirectory, GIT_WORK_TREE: this.root };
    return { cwd: this.root, input, env: { ...this.environment, ...own, ...env } };
  }
}

/**
 * Git gives a hook variables that hold only at the root of the work tree. After a `cd` they would
 * make the new folder the root, so they are dropped where git finds the same repository unaided.
 */
function environmentFromRoot(): NodeJS.ProcessEnv {
  const { GIT_DIR, GIT_WORK_TREE = "." } = process.env;
  if (!GIT_DIR || GIT_WORK_TREE !== ".") return {};
  const [given, found] = [{}, BY_DISCOVERY].map((env) =>
    unlessItFails(() => paths.real(revParse(["--absolute-git-dir"], { env }))),
  );
  const isSame = given === undefined ? GIT_DIR === ".git" : given === found;
  return isSame ? BY_DISCOVERY : {};
}
