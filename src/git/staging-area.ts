import * as fs from "node:fs";
import { errorCode, Failure } from "../files/failure";
import { basename, dirname, join } from "../files/path-syntax";
import { asInput, type Blob } from "./blobs";
import type { StagedFile } from "./changes";
import type { Repository } from "./repository";

/** The flags that tell git to overlook a work-tree file, and how `ls-files -v` shows them. */
const FLAGS = [
  { option: "--skip-worktree", tag: /s/i },
  { option: "--assume-unchanged", tag: /[a-z]/ },
];

/** In a sparse index, git would add a second entry beside the folder that stands for the first. */
const UPDATE_INDEX = ["-c", "index.sparse=false", "update-index"];

/** A repository's index. Each method starts a bounded number of processes, whatever the files. */
export class StagingArea {
  constructor(private readonly repository: Repository) {}

  /** The files whose content in the work tree is not what is staged. */
  namesWithUnstagedEdits(): Set<string> {
    const settings = ["-c", "core.fileMode=false", "-c", "diff.autoRefreshIndex=true"];
    return new Set(
      this.repository.fields([...settings, "diff", "--name-only", "-z", "--no-renames"]),
    );
  }

  /** Keeps each entry's flags. Returns the new blobs, but of the files that git is to overlook. */
  stage(contents: ReadonlyMap<StagedFile, Uint8Array>): Blob[] {
    const files = [...contents.keys()];
    const blobs = this.store([...contents.values()]);
    const names = new Set(files.map(({ name }) => name));
    const entries = asInput(files.map(({ mode, name }, at) => `${mode} ${blobs[at]}\t${name}`));
    const overlooked = new Set<string>();
    for (const indexFile of this.indexFiles()) {
      inOneStep(indexFile, (env) => {
        const tagged = this.repository
          .fields(["ls-files", "-v", "-z"], { env })
          .filter((line) => names.has(line.slice(2)));
        // A new entry has no flags, and git has no command that sets both content and flags.
        this.repository.run([...UPDATE_INDEX, "-z", "--index-info"], { input: entries, env });
        for (const { option, tag } of FLAGS) {
          const flagged = tagged.filter((line) => tag.test(line[0])).map((line) => line.slice(2));
          if (flagged.length === 0) continue;
          const input = asInput(flagged);
          this.repository.run([...UPDATE_INDEX, option, "-z", "--stdin"], { input, env });
          for (const name of flagged) overlooked.add(name);
        }
      });
    }
    return files.flatMap(({ name }, at) => (overlooked.has(name) ? [] : { name, blob: blobs[at] }));
  }

  /** Lets git see that rewritten files match the index, without its reading them again. */
  refresh(): void {
    for (const indexFile of this.indexFiles()) {
      this.repository.run(["update-index", "-q", "--unmerged", "--ignore-missing", "--refresh"], {
        env: { GIT_INDEX_FILE: indexFile },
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
    const input = Buffer.concat(stream);
    return String(this.repository.run(["fast-import", "--quiet"], { input })).split("\n");
  }

  /**
   * Under `git commit FILE`, a hook sees a temporary index. The real one waits in `index.lock`,
   * and would go on holding the unformatted content.
   */
  private indexFiles(): string[] {
    const current = this.repository.pathOf("index");
    const waiting = join(dirname(current), "index.lock");
    const isTemporary = /^next-index-\d+\.lock$/.test(basename(current)) && fs.existsSync(waiting);
    return isTemporary ? [current, waiting] : [current];
  }
}

/** Edits a copy under git's own lock, so that no other process sees the index half done. */
function inOneStep(indexFile: string, edit: (env: NodeJS.ProcessEnv) => void): void {
  const lock = `${indexFile}.lock`;
  try {
    fs.copyFileSync(indexFile, lock, fs.constants.COPYFILE_EXCL);
  } catch (error) {
    if (errorCode(error) !== "EEXIST") throw Failure.from(error, lock);
    throw Failure.of("another git process is using the index, or one crashed and left this", lock);
  }
  try {
    // Git rereads the files that are as new as the index, so the copy must not look newer.
    const seconds = Math.floor(fs.statSync(indexFile).mtimeMs / 1000);
    fs.utimesSync(lock, seconds, seconds);
    edit({ GIT_INDEX_FILE: lock });
    fs.renameSync(lock, indexFile);
  } catch (error) {
    fs.rmSync(lock, { force: true });
    throw error;
  }
}
