import { copyFileSync, existsSync } from "node:fs";
import { baseOf } from "./base";
import { asInput, checkedOut, contentsOf, withAttribute, withScratchIndex } from "./blobs";
import { Repository } from "./repository";
import { type GitCall, RUN_NOTHING } from "./run";

/** `diff-index` takes no notice of the user's diff settings, but for the limit on renames. */
const DIFF = ["diff-index", "--raw", "-z", "--no-abbrev", "-M", "-l0", "--ignore-submodules=all"];
const NO_BLOB = /^0+$/;
const SUBMODULE = "160000";

/** What differs between the base of a change and the work tree, or the index. Names are git's. */
export class History {
  /** For each file that differs, its blob at the base. A new file has none. */
  readonly changed = new Map<string, string | undefined>();
  /** For each file in the index, its blob. */
  readonly tracked = new Map<string, string>();
  /** Submodules and other repositories in the work tree, which have changes of their own. */
  readonly nested = new Set<string>();

  constructor(
    readonly repository: Repository,
    revision: string,
    private readonly isStaged: boolean,
  ) {
    const base = baseOf(repository, revision);
    const untracked = this.listFiles();
    if (base === undefined) {
      for (const name of this.tracked.keys()) this.changed.set(name, undefined);
    } else if (this.compare(base) && untracked.length > 0) {
      this.compareWithUntracked(base, untracked);
    }
    for (const name of untracked) if (!this.changed.has(name)) this.changed.set(name, undefined);
  }

  /** What each file held at the base, in the encoding that it has now. */
  basesOf(names: readonly string[]): (Buffer | undefined)[] {
    const { repository } = this;
    const old = names.flatMap((name) => {
      const blob = this.changed.has(name) ? this.changed.get(name) : this.tracked.get(name);
      return blob === undefined ? [] : { name, blob };
    });
    const converted = withAttribute(repository, this.isStaged ? [] : old.map(({ name }) => name), [
      "working-tree-encoding",
      "filter",
      "ident",
    ]);
    const contents = new Map<string, Buffer>();
    for (const read of [contentsOf, checkedOut]) {
      const files = old.filter(({ name }) => converted.has(name) === (read === checkedOut));
      read(repository, files).forEach((content, at) => contents.set(files[at].name, content));
    }
    return names.map((name) => contents.get(name));
  }

  /** Returns the untracked files that git doesn't ignore. */
  private listFiles(): string[] {
    const others = this.isStaged ? [] : ["--others", "--exclude-standard"];
    const untracked: string[] = [];
    for (const line of this.ask(["ls-files", "-z", "-t", "--stage", ...others])) {
      const tab = line.indexOf("\t");
      if (line.startsWith("? ") && line.endsWith("/")) this.nested.add(line.slice(2, -1));
      else if (line.startsWith("? ")) untracked.push(line.slice(2));
      else if (line.startsWith(SUBMODULE, 2)) this.nested.add(line.slice(tab + 1));
      // The line is "TAG MODE BLOB STAGE", a tab and the name.
      else this.tracked.set(line.slice(tab + 1), line.slice(SUBMODULE.length + 3, tab - 2));
    }
    return untracked;
  }

  /** Returns whether any file has gone. */
  private compare(base: string, env?: NodeJS.ProcessEnv): boolean {
    const fields = this.ask([...DIFF, ...(this.isStaged ? ["--cached"] : []), base, "--"], { env });
    let hasDeletions = false;
    for (let at = 0; at < fields.length; at += 2) {
      const [, , blob, , status] = fields[at].split(" ");
      if (status.startsWith("R")) at++;
      hasDeletions ||= status === "D";
      this.changed.set(fields[at + 1], NO_BLOB.test(blob) ? undefined : blob);
    }
    return hasDeletions;
  }

  /** Git finds a rename only to a file that it tracks, so a copy of the index is given the others. */
  private compareWithUntracked(base: string, untracked: readonly string[]): void {
    const { repository } = this;
    const index = repository.pathOf("index");
    if (!existsSync(index)) return;
    withScratchIndex((env) => {
      copyFileSync(index, env.GIT_INDEX_FILE);
      // With no size or time recorded, git reads the file itself, whatever blob it is told.
      const input = asInput(untracked.map((name) => `100644 ${base}\t${name}`));
      this.ask(["-c", "core.splitIndex=false", "update-index", "-z", "--index-info"], {
        input,
        env,
      });
      this.compare(base, env);
    });
  }

  private ask(args: readonly string[], call?: GitCall): string[] {
    return this.repository.fields([...RUN_NOTHING, ...args], call);
  }
}
