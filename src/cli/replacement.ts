// Giving a regular file new content, so that a failure at any step leaves the old.
import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { wipe } from '../runtime/bytes.js';

/** Why a file can only be written in place: it is a mount point, or its folder is closed to us. */
const IN_PLACE_ONLY = ['EBUSY', 'EACCES', 'EPERM', 'EROFS', 'ERR_ACCESS_DENIED'];

export const statusOf = (path: string): fs.Stats | undefined =>
  fs.statSync(path, { throwIfNoEntry: false });

const permissionsOf = ({ mode }: fs.Stats): number => mode & 0o7777;

/** Runs `call`, and says whether it got through. Failures with other codes than these are thrown. */
function isAllowed(call: () => void, refusals: readonly string[]): boolean {
  try {
    call();
    return true;
  } catch (thrown) {
    if (refusals.includes((thrown as NodeJS.ErrnoException).code ?? '')) return false;
    throw thrown;
  }
}

function withDescriptor(descriptor: number, use: (descriptor: number) => void): void {
  try {
    use(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Node's permission model has no `fsync`, and sets modes only by path. */
const flush = (descriptor: number): unknown =>
  isAllowed(() => fs.fsyncSync(descriptor), ['ERR_ACCESS_DENIED']);

function setMode(descriptor: number, path: string, mode: number | undefined): void {
  if (mode === undefined || permissionsOf(fs.fstatSync(descriptor)) === mode) return;
  if (!isAllowed(() => fs.fchmodSync(descriptor, mode), ['ERR_ACCESS_DENIED']))
    fs.chmodSync(path, mode);
}

/** Nothing is cut off until all is written, and a failure puts back just the bytes that were covered. */
function overwrite(path: string, bytes: Uint8Array, mode: number | undefined): void {
  withDescriptor(fs.openSync(path, 'r+'), (descriptor) => {
    const old = fs.fstatSync(descriptor);
    const saved = new Uint8Array(Math.min(old.size, bytes.length));
    fs.readSync(descriptor, saved, 0, saved.length, 0);
    setMode(descriptor, path, mode);
    let covered = 0;
    try {
      while (covered < bytes.length) {
        covered += fs.writeSync(descriptor, bytes, covered, bytes.length - covered, covered);
      }
      flush(descriptor);
      fs.ftruncateSync(descriptor, bytes.length);
    } catch (thrown) {
      fs.ftruncateSync(descriptor, old.size);
      fs.writeFileSync(descriptor, saved.subarray(0, covered));
      setMode(descriptor, path, permissionsOf(old));
      throw thrown;
    } finally {
      wipe(saved);
    }
  });
}

/** Its methods throw Node's errors. Until {@link commit}, the file is as it was. */
export class Replacement {
  readonly #path: string;
  readonly #mode: number | undefined;
  readonly #temporary: string;
  #isStaged = false;

  /** @param mode The new file's permissions. By default an existing file keeps its own. */
  constructor(path: string, mode?: number) {
    this.#path = path;
    this.#mode = mode;
    this.#temporary = `${dirname(path)}/.modp-${randomUUID()}.tmp`;
  }

  /** Fails now if writing would fail later, and leaves nothing behind for an interrupt to strand. */
  probe(): void {
    if (statusOf(this.#path)) return fs.closeSync(fs.openSync(this.#path, fs.constants.O_WRONLY));
    // The system refuses to create a path that has no file name, and says why.
    const trial = /(^|\/)$/.test(this.#path) ? this.#path : this.#temporary;
    fs.closeSync(fs.openSync(trial, 'wx'));
    fs.unlinkSync(trial);
  }

  /** Writes the content beside the file, if the folder allows that. */
  stage(bytes: Uint8Array): void {
    const old = statusOf(this.#path);
    const mode = this.#mode ?? (old && permissionsOf(old));
    const write = (descriptor: number): void => {
      this.#isStaged = true;
      // Only root may give a file away.
      const refusals = ['EPERM', 'EINVAL', 'ENOTSUP', 'ENOSYS', 'EACCES', 'ERR_ACCESS_DENIED'];
      if (old) isAllowed(() => fs.fchownSync(descriptor, old.uid, old.gid), refusals);
      setMode(descriptor, this.#temporary, mode);
      fs.writeFileSync(descriptor, bytes);
      flush(descriptor);
    };
    const create = (): void => withDescriptor(fs.openSync(this.#temporary, 'wx', mode), write);
    if (!isAllowed(create, old ? IN_PLACE_ONLY : [])) this.discard();
  }

  /** Puts the staged content in the file's place in one step, or else writes `bytes` over the file. */
  commit(bytes: Uint8Array): void {
    const rename = (): void => fs.renameSync(this.#temporary, this.#path);
    if (this.#isStaged && isAllowed(rename, IN_PLACE_ONLY)) this.#isStaged = false;
    else overwrite(this.#path, bytes, this.#mode);
  }

  discard(): void {
    if (this.#isStaged) fs.rmSync(this.#temporary, { force: true });
    this.#isStaged = false;
  }
}
