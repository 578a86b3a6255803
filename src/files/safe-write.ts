import * as fs from "node:fs";
import { writeAll } from "./blocking";
import { encode, type Encoding, systemPath } from "./encoding";
import { describe, errorCode, Failure } from "./failure";
import { dirname, join } from "./path-syntax";
import { paths } from "./paths";
import { borrowFile } from "./read";

export interface Rewrite {
  /** What the file held when it was read. */
  readonly before: Uint8Array;
  readonly after: Uint8Array;
  readonly encoding: Encoding;
}

const WRITE_BITS = 0o222;
const PERMISSION_BITS = 0o7777;

const UNSUPPORTED = ["ENOSYS", "ENOTSUP", "EOPNOTSUPP", "EINVAL"];
/** EBUSY: the file is itself a mount point, as a single file given to a container is. */
const CANNOT_REPLACE = [...UNSUPPORTED, "EACCES", "EPERM", "EBUSY", "EROFS"];

const unfinished = new Set<PendingWrite>();

/** Leaves every file that is still waiting for its new content as it was, with no copy beside it. */
export function abandonWrites(): void {
  for (const write of unfinished) write.abandon();
}

/** A write that has begun. Until it is finished, the file is as it was. */
export interface PendingWrite {
  /** Never rejects: `finish` tells of a flush that failed. */
  readonly flushed: Promise<void>;
  finish(): void;
  abandon(): void;
}

/** Gives a file new content, so that it is whole, old or new, whatever happens on the way. */
export async function replaceFile(path: string, rewrite: Rewrite): Promise<void> {
  const write = new Replacement(path, rewrite);
  await write.flushed;
  write.finish();
}

/** The steps of `replaceFile`, so that the flushes of many files can overlap. */
export class Replacement implements PendingWrite {
  readonly flushed: Promise<void> = Promise.resolve();
  private target = "";
  /** The new file, unless the old one has to be written in place. */
  private temporary: string | Buffer | undefined;
  private error: unknown;

  constructor(
    private readonly path: string,
    private readonly rewrite: Rewrite,
  ) {
    try {
      const stats = this.findTarget();
      // A new file would part from the old one's other links.
      if (stats.nlink === 1) this.flushed = this.writeBeside(stats);
    } catch (error) {
      this.error = error;
    }
  }

  finish(): void {
    try {
      if (this.error !== undefined) throw this.failure(this.error);
      if (this.isStale() && !this.moveIntoPlace()) overwrite(this.target, this.rewrite);
    } catch (error) {
      throw this.failure(error);
    } finally {
      this.abandon();
    }
  }

  abandon(): void {
    if (this.temporary !== undefined) fs.rmSync(this.temporary, { force: true });
    this.temporary = undefined;
    unfinished.delete(this);
  }

  private findTarget(): fs.Stats {
    const { path } = this;
    let stats = fs.lstatSync(systemPath(path));
    this.target = stats.isSymbolicLink() ? paths.real(path) : paths.absolute(path);
    if (stats.isSymbolicLink()) stats = fs.statSync(systemPath(this.target));
    if (!stats.isFile()) throw Failure.of("not a regular file, so it can't be rewritten", path);
    if (isReadOnly(this.target, stats)) {
      throw Failure.of("the file is read-only, and was left as it is", path);
    }
    return stats;
  }

  /** Leaves no new file if this user can't put one with the same owner in that directory. */
  private async writeBeside(stats: fs.Stats): Promise<void> {
    try {
      const temporary = temporaryBeside(this.target);
      const descriptor = fs.openSync(temporary, "wx", 0o600);
      this.temporary = temporary;
      unfinished.add(this);
      try {
        writeAll(descriptor, this.rewrite.after);
        copyOwnerAndMode(stats, descriptor);
        await flushInBackground(descriptor);
      } finally {
        fs.closeSync(descriptor);
      }
    } catch (error) {
      if (!CANNOT_REPLACE.includes(errorCode(error) ?? "")) this.error = error;
      this.abandon();
    }
  }

  /** Whether the file still needs the write: through another link, it may have had it already. */
  private isStale(): boolean {
    const current = borrowFile(this.target, this.path);
    if (current.equals(this.rewrite.before)) return true;
    if (current.equals(this.rewrite.after)) return false;
    const message = "the file changed on disk while it was being formatted, and was left as it is";
    throw Failure.of(message, this.path);
  }

  private moveIntoPlace(): boolean {
    if (this.temporary === undefined) return false;
    try {
      fs.renameSync(this.temporary, systemPath(this.target));
    } catch (error) {
      if (CANNOT_REPLACE.includes(errorCode(error) ?? "")) return false;
      throw error;
    }
    this.temporary = undefined;
    return true;
  }

  private failure(error: unknown): Failure {
    if (error instanceof Failure) return error;
    return Failure.of(
      `could not write the file, which was left as it is: ${describe(error)}`,
      this.path,
    );
  }
}

/** Makes a file that is whole or absent, whatever happens, and replaces none that is there. */
export function createFile(path: string, content: Uint8Array): void {
  const temporary = temporaryBeside(path);
  try {
    const descriptor = fs.openSync(temporary, "wx");
    try {
      writeAll(descriptor, content);
      flush(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    if (fs.lstatSync(path, { throwIfNoEntry: false })) {
      throw Failure.of("something else has this name, and was left as it is", path);
    }
    fs.renameSync(temporary, path);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error instanceof Failure
      ? error
      : Failure.of(`could not write the file: ${describe(error)}`, path);
  }
}

/** Hidden, and without a source file's extension: no walk picks it up. */
function temporaryBeside(path: string): string | Buffer {
  const name = `.cljfmt-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
  return systemPath(join(dirname(path), name));
}

/** The mode counts too, since the superuser passes every access check. */
function isReadOnly(path: string, stats: fs.Stats): boolean {
  try {
    fs.accessSync(systemPath(path), fs.constants.W_OK);
  } catch (error) {
    // Bun's `access` can't find a name that isn't UTF-8.
    if (errorCode(error) !== "ENOENT") return true;
  }
  return (stats.mode & WRITE_BITS) === 0;
}

/** A file system without owners or modes gives every file the same, and is asked for neither. */
function copyOwnerAndMode({ uid, gid, mode }: fs.Stats, descriptor: number): void {
  const own = fs.fstatSync(descriptor);
  if (own.uid !== uid || own.gid !== gid) fs.fchownSync(descriptor, uid, gid);
  if (own.mode !== mode) fs.fchmodSync(descriptor, mode & PERMISSION_BITS);
}

function flushInBackground(descriptor: number): Promise<void> {
  return new Promise((resolve, reject) => {
    fs.fsync(descriptor, (error) =>
      error && !UNSUPPORTED.includes(error.code ?? "") ? reject(error) : resolve(),
    );
  });
}

function flush(descriptor: number): void {
  try {
    fs.fsyncSync(descriptor);
  } catch (error) {
    if (!UNSUPPORTED.includes(errorCode(error) ?? "")) throw error;
  }
}

/**
 * Writes in place, in steps that each leave the same program in the file: grow it with blank
 * lines, so that a full disk shows before anything is overwritten; write; cut off the padding.
 */
function overwrite(path: string, { before, after, encoding }: Rewrite): void {
  const size = Math.max(before.length, after.length);
  const padding = (content: Uint8Array): Buffer =>
    Buffer.alloc(size - content.length, encode("\n", encoding));
  const descriptor = fs.openSync(systemPath(path), "r+");
  try {
    writeAll(descriptor, padding(before), before.length);
    writeAll(descriptor, Buffer.concat([after, padding(after)]), 0);
    fs.ftruncateSync(descriptor, after.length);
    flush(descriptor);
  } catch (error) {
    restore(descriptor, before);
    throw error;
  } finally {
    fs.closeSync(descriptor);
  }
}

function restore(descriptor: number, content: Uint8Array): void {
  fs.ftruncateSync(descriptor, content.length);
  writeAll(descriptor, content, 0);
}
