// A command's output. A regular file is replaced only after everything has worked.
import { openSync } from 'node:fs';
import { BIO_write } from '../encoding/io/bio-io.js';
import { BIO, BIO_NOCLOSE } from '../encoding/io/bio.js';
import { FileStream, systemCall } from '../encoding/io/file-stream.js';
import { FILE, stdout } from '../encoding/io/file.js';
import { MemoryQueue } from '../encoding/io/memory.js';
import { utf8 } from '../runtime/bytes.js';
import { succeeds } from '../runtime/error-queue.js';
import { stop } from './command.js';
import { destinationOf } from './paths.js';
import { Replacement, statusOf } from './replacement.js';

/** The mode of a file that holds a private key or a secret. */
export const OWNER_ONLY = 0o600;

export interface Target {
  /** Standard output if it is `-` or missing. */
  readonly path: string | undefined;
  /** The file's permissions, such as {@link OWNER_ONLY}. By default an existing file keeps its own. */
  readonly mode?: number;
}

interface Sink {
  readonly bio: BIO;
  stage?(): void;
  commit?(): void;
  close?(): void;
}

const bioOver = (file: FILE): BIO => new BIO().setFile(file, BIO_NOCLOSE);

function open({ path = '-', mode }: Target): Sink {
  if (path === '-') return { bio: bioOver(stdout) };
  const destination = destinationOf(path);
  if (typeof destination === 'number')
    return { bio: bioOver(new FILE(new FileStream(destination))) };

  const orStop = <T>(action: string, call: () => T): T => {
    let result: T | undefined;
    if (!succeeds(() => (result = systemCall(action, call)))) stop(`cannot write ${path}`);
    return result as T;
  };
  if (orStop('examining it', () => statusOf(path))?.isFile() === false) {
    const device = new FILE(new FileStream(orStop('opening it', () => openSync(path, 'w'))));
    return { bio: bioOver(device), close: () => device.release() };
  }

  const [replacement, pending] = [new Replacement(destination, mode), new MemoryQueue()];
  orStop('opening it', () => replacement.probe());
  return {
    bio: BIO.over(pending),
    stage: () => orStop('writing it', () => replacement.stage(pending.buffered)),
    commit: () => orStop('replacing it', () => replacement.commit(pending.buffered)),
    close() {
      pending.close();
      replacement.discard();
    },
  };
}

/**
 * Runs `produce`, which throws or gives up if it fails, with a BIO for each target. A path that cannot
 * be written is reported first. Pipes and devices are written as the output comes. Files are replaced
 * at the end, in the order given.
 */
export async function withOutputs(
  targets: readonly Target[],
  produce: (...outs: BIO[]) => void | Promise<void>,
): Promise<void> {
  const sinks: Sink[] = [];
  try {
    for (const target of targets) sinks.push(open(target));
    await produce(...sinks.map(({ bio }) => bio));
    for (const sink of sinks) sink.stage?.();
    for (const sink of sinks) sink.commit?.();
  } finally {
    for (const sink of sinks) sink.close?.();
  }
}

export const withOutput = (
  path: Target['path'],
  produce: (out: BIO) => void | Promise<void>,
  mode?: number,
): Promise<void> => withOutputs([{ path, mode }], produce);

export function write(out: BIO, content: Uint8Array | string): void {
  const bytes = typeof content === 'string' ? utf8(content) : content;
  if (BIO_write(out, bytes, bytes.length) !== bytes.length) stop('cannot write the output');
}
