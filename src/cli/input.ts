// Reading a command's input.
import { looksLikeDer } from '../encoding/foreign.js';
import { FileStream } from '../encoding/io/file-stream.js';
import { MAX_INPUT, type Stream } from '../encoding/io/stream.js';
import { copyOf, wipe } from '../runtime/bytes.js';
import { attempt, pendingErrors } from '../runtime/error-queue.js';
import { stop } from './command.js';
import type { Encoding } from './options.js';
import { destinationOf } from './paths.js';

export interface Input {
  /** The path, or `standard input`. */
  readonly name: string;
  /** The caller wipes these if they may be secret. */
  readonly bytes: Uint8Array;
  /** As asked for, or else as recognised. */
  readonly encoding: Encoding;
}

/** A password may come before a key on one descriptor, so what was read ahead there is kept. */
const descriptors = new Map<number, FileStream>();

/** Lends a stream over a path, or over a descriptor, which stays open. */
export function reading<T>(source: string | number, read: (stream: Stream) => T): T {
  if (typeof source === 'number') {
    const stream = descriptors.get(source) ?? new FileStream(source);
    descriptors.set(source, stream);
    return read(stream);
  }
  const stream = FileStream.open(source, 'r');
  try {
    return read(stream);
  } finally {
    stream.close();
  }
}

function readAll(stream: Stream): Uint8Array {
  stream.checkLength();
  stream.peek(MAX_INPUT);
  return moveOut(stream.take(Infinity));
}

/** A copy of bytes that were taken from a stream, which then holds them no more. */
export function moveOut(taken: Uint8Array): Uint8Array {
  const copy = copyOf(taken);
  wipe(taken);
  return copy;
}

const recognize = (bytes: Uint8Array): Encoding => (looksLikeDer(bytes) ? 'DER' : 'PEM');

/** Ends the command with the cause, which is the last detail on the error queue, in its first line. */
export function cannotLoad(what: string, { name }: Input): never {
  const cause = pendingErrors().findLast(({ data }) => data)?.data;
  stop(`unable to load ${what} from ${name}${cause ? `: ${cause}` : ''}`);
}

const nameOf = (path: string): string => (path === '-' ? 'standard input' : path);

/** Lends a stream over standard input if `path` is `-`, and otherwise over that file. */
function readingOrStop<T>(path: string, read: (stream: Stream) => T): T {
  const source = path === '-' ? 0 : destinationOf(path);
  return attempt(null, () => reading(source, read)) ?? stop(`cannot read ${nameOf(path)}`);
}

/** Lends each piece of a file of any length in turn. The path is as for {@link readInput}. */
export function readPieces(path: string | undefined, use: (piece: Uint8Array) => void): void {
  readingOrStop(path ?? '-', (stream) => {
    while (stream.peek(0) >= 0) use(stream.take(Infinity));
    return true;
  });
}

/** Reads a file of up to 16 MiB to its end: standard input if `path` is `-` or missing. */
export function readInput(path = '-', encoding?: Encoding): Input {
  const bytes = readingOrStop(path, readAll);
  return { name: nameOf(path), bytes, encoding: encoding ?? recognize(bytes) };
}
