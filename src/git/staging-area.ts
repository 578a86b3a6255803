import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { decodeUtf8, encode } from "../files/encoding";
import { Failure } from "../failure";
import { git, revParse } from "./run";

export interface StagedFile {
  /** From the root of the work tree, with slashes. */
  readonly name: string;
  readonly mode: string;
  readonly blob: string;
}

/** A repository's index. Each method starts a fixed number of processes, whatever the files. */
export class GitIndex {
  readonly root = revParse("--show-toplevel");

  constructor() {
    // These may be relative to the working directory, and later calls run from the root.
    for (const name of ["GIT_DIR", "GIT_WORK_TREE"]) {
      process.env[name] &&= resolve(process.env[name]);
    }
  }

  /** The regular files that are added, copied, modified or renamed. */
  stagedFiles(): StagedFile[] {
    const args = [
      "diff",
      "--cached",
      "--raw",
      "-z",
      "--no-abbrev",
      "--no-renames",
      "--diff-filter=AMT",
    ];
    const fields = decodeUtf8(git(args, { cwd: this.root })).split("\0");
    const files: StagedFile[] = [];
    for (let at = 0; at + 1 < fields.length; at += 2) {
      const [, mode, , blob] = fields[at].split(" ");
      if (mode.startsWith("100")) files.push({ name: fields[at + 1], mode, blob });
    }
    return files;
  }

  contentsOf(files: readonly StagedFile[]): Buffer[] {
    const input = Buffer.from(files.map(({ blob }) => `${blob}\n`).join(""));
    const output = git(["cat-file", "--batch"], { cwd: this.root, input });
    let at = 0;
    return files.map(({ name }) => {
      const start = output.indexOf("\n", at) + 1;
      const size = Number(output.toString("latin1", at, start).split(" ")[2]);
      if (Number.isNaN(size)) throw Failure.of("git has lost the staged content", name);
      at = start + size + 1;
      return output.subarray(start, start + size);
    });
  }

  /** The files whose content in the work tree is not what is staged. */
  namesWithUnstagedEdits(): Set<string> {
    const settings = ["-c", "core.fileMode=false", "-c", "diff.autoRefreshIndex=true"];
    const args = [...settings, "diff", "--name-only", "-z", "--no-renames"];
    return new Set(decodeUtf8(git(args, { cwd: this.root })).split("\0"));
  }

  stage(contents: ReadonlyMap<StagedFile, Uint8Array>): void {
    const blobs = this.store([...contents.values()]);
    const input = encode(
      [...contents.keys()].map(({ mode, name }, at) => `${mode} ${blobs[at]}\t${name}\0`).join(""),
    );
    for (const indexFile of this.indexFiles()) {
      git(["update-index", "-z", "--index-info"], { cwd: this.root, input, indexFile });
    }
  }

  /** Lets git see that rewritten files match the index, without its reading them again. */
  refresh(): void {
    for (const indexFile of this.indexFiles()) {
      git(["update-index", "-q", "--unmerged", "--ignore-missing", "--refresh"], {
        cwd: this.root,
        indexFile,
      });
    }
  }

  /** `fast-import` stores any number of blobs from one stream, with no temporary files. */
  private store(contents: readonly Uint8Array[]): string[] {
    const stream = contents.flatMap((content, at) => [
      Buffer.from(`blob\nmark :${at + 1}\ndata ${content.length}\n`),
      content,
      Buffer.from(`\nget-mark :${at + 1}\n`),
    ]);
    return String(
      git(["fast-import", "--quiet"], { cwd: this.root, input: Buffer.concat(stream) }),
    ).split("\n");
  }

  /**
   * Under `git commit FILE`, a hook sees a temporary index. The real one waits in `index.lock`,
   * and would go on holding the unformatted content.
   */
  private indexFiles(): (string | undefined)[] {
    const current = resolve(this.root, process.env.GIT_INDEX_FILE ?? "");
    const waiting = join(dirname(current), "index.lock");
    return /^next-index-\d+\.lock$/.test(basename(current)) && existsSync(waiting)
      ? [undefined, waiting]
      : [undefined];
  }
}
