// A command's output. A regular file is replaced in one step, and only after everything has worked.
import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { BIO, BIO_NOCLOSE } from '../encoding/io/bio.js';
import { FileStream, systemCall } from '../encoding/io/file-stream.js';
import { FILE, stdout } from '../encoding/io/file.js';
import { MemoryQueue } from '../encoding/io/memory.js';
import { quietly, succeeds } from '../runtime/error-queue.js';
import { stop } from './command.js';
import { destinationOf } from './paths.js';

/** Writes the output to `out`, and throws or gives up if it fails. */
type Producer = (out: BIO) => void | Promise<void>;

/** The mode of a file that holds a private key or a secret. */
export const OWNER_ONLY = 0o600;

const statusOf = (path: string): fs.Stats | undefined =>
  fs.statSync(path, { throwIfNoEntry: false });

const siblingOf = (path: string): string => `${dirname(path)}/.modp-${randomUUID()}.tmp`;

/** Fails now if writing would fail later, and leaves nothing behind for an interrupt to strand. */
function probe(path: string): void {
  if (statusOf(path)) return fs.closeSync(fs.openSync(path, fs.constants.O_WRONLY));
  // The system refuses to create a path that has no file name, and says why.
  const trial = /(^|\/)$/.test(path) ? path : siblingOf(path);
  fs.closeSync(fs.openSync(trial, 'wx'));
  fs.unlinkSync(trial);
}

function writeFile(
  path: string,
  flags: string | number,
  bytes: Uint8Array,
  mode?: number,
  owner?: fs.Stats,
): void {
  const descriptor = fs.openSync(path, flags, mode);
  try {
    // Only root may give a file away.
    if (owner) quietly(() => systemCall('', () => fs.fchownSync(descriptor, owner.uid, owner.gid)));
    if (mode !== undefined && (fs.fstatSync(descriptor).mode & 0o7777) !== mode)
      fs.fchmodSync(descriptor, mode);
    // Only now, so that a file whose mode cannot be set keeps its content.
    fs.ftruncateSync(descriptor);
    fs.writeFileSync(descriptor, bytes);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

function replace(path: string, bytes: Uint8Array, mode?: number): void {
  const old = statusOf(path);
  const temporary = siblingOf(path);
  try {
    writeFile(temporary, 'wx', bytes, mode ?? (old && old.mode & 0o7777), old);
    fs.renameSync(temporary, path);
  } catch (thrown) {
    fs.rmSync(temporary, { force: true });
    // A file that is a mount point, or is in a read-only folder, can only be written in place.
    const { code = '' } = thrown as NodeJS.ErrnoException;
    if (!old || !['EBUSY', 'EACCES', 'EPERM', 'EROFS'].includes(code)) throw thrown;
    writeFile(path, fs.constants.O_WRONLY, bytes, mode);
  }
}

/**
 * Runs `produce` with a BIO that leads to `path`: standard output if that is `-` or missing. A path
 * that cannot be written is reported first. Pipes and devices are written as the output comes.
 *
 * @param mode The file's permissions, such as {@link OWNER_ONLY}. By default an existing file keeps its own.
 */
export async function withOutput(
  path: string | undefined,
  produce: Producer,
  mode?: number,
): Promise<void> {
  const direct = (file: FILE): void | Promise<void> =>
    produce(new BIO().setFile(file, BIO_NOCLOSE));
  if (path === undefined || path === '-') return direct(stdout);
  const destination = destinationOf(path);
  if (typeof destination === 'number') return direct(new FILE(new FileStream(destination)));

  const orStop = <T>(action: string, call: () => T): T => {
    let result: T | undefined;
    if (!succeeds(() => (result = systemCall(action, call)))) stop(`cannot write ${path}`);
    return result as T;
  };
  if (orStop('examining it', () => statusOf(path))?.isFile() === false) {
    const device = new FILE(new FileStream(orStop('opening it', () => fs.openSync(path, 'w'))));
    try {
      return await direct(device);
    } finally {
      device.release();
    }
  }

  orStop('opening it', () => probe(destination));
  const pending = new MemoryQueue();
  try {
    await produce(BIO.over(pending));
    orStop('replacing it', () => replace(destination, pending.buffered, mode));
  } finally {
    pending.close();
  }
}
