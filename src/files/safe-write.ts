import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { writeAll } from "./blocking";
import { encode, type Encoding, systemPath } from "./encoding";
import { describe, errorCode, Failure } from "../failure";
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

/** Gives a file new content, so that it is whole, old or new, whatever happens on the way. */
export function replaceFile(path: string, rewrite: Rewrite): void {
  try {
    const target = paths.real(path);
    const stats = fs.statSync(systemPath(target));
    if (!stats.isFile()) throw Failure.of("not a regular file, so it can't be rewritten", path);
    if (isReadOnly(target, stats)) {
      throw Failure.of("the file is read-only, and was left as it is", path);
    }
    const isStale = (): boolean => isStaleOrThrow(target, rewrite, path);
    // A new file would part from the old one's other links.
    if (stats.nlink > 1 || !replaceByRenaming(target, stats, rewrite.after, isStale)) {
      if (isStale()) overwrite(target, rewrite);
    }
  } catch (error) {
    if (error instanceof Failure) throw error;
    throw Failure.of(`could not write the file, which was left as it is: ${describe(error)}`, path);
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
    return (stats.mode & WRITE_BITS) === 0;
  } catch {
    return true;
  }
}

/** Whether the file still needs the write: through another link, it may have had it already. */
function isStaleOrThrow(path: string, { before, after }: Rewrite, name: string): boolean {
  const current = borrowFile(path, name);
  if (current.equals(before)) return true;
  if (current.equals(after)) return false;
  throw Failure.of(
    "the file changed on disk while it was being formatted, and was left as it is",
    name,
  );
}

/** Returns false if this user can't put a file with the same owner in that directory. */
function replaceByRenaming(
  path: string,
  stats: fs.Stats,
  content: Uint8Array,
  isStale: () => boolean,
): boolean {
  const temporary = temporaryBeside(path);
  let exists = false;
  try {
    const descriptor = fs.openSync(temporary, "wx", 0o600);
    exists = true;
    try {
      writeAll(descriptor, content);
      copyOwnerAndMode(stats, descriptor);
      flush(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    if (isStale()) {
      fs.renameSync(temporary, systemPath(path));
      exists = false;
    }
    return true;
  } catch (error) {
    if (CANNOT_REPLACE.includes(errorCode(error) ?? "")) return false;
    throw error;
  } finally {
    if (exists) fs.unlinkSync(temporary);
  }
}

/** A file system without owners or modes gives every file the same, and is asked for neither. */
function copyOwnerAndMode({ uid, gid, mode }: fs.Stats, descriptor: number): void {
  const own = fs.fstatSync(descriptor);
  if (own.uid !== uid || own.gid !== gid) fs.fchownSync(descriptor, uid, gid);
  if (own.mode !== mode) fs.fchmodSync(descriptor, mode & PERMISSION_BITS);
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
