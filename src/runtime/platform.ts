// What differs between Node, browsers and the other runtimes.
import type * as nodeCrypto from 'node:crypto';
import type * as fs from 'node:fs';
import type * as os from 'node:os';
import type * as timers from 'node:timers';
import type * as util from 'node:util';
import type * as wasi from 'node:wasi';
import type * as workerThreads from 'node:worker_threads';

interface NodeModules {
  crypto: typeof nodeCrypto;
  fs: typeof fs;
  os: typeof os;
  timers: typeof timers;
  util: typeof util;
  wasi: typeof wasi;
  worker_threads: typeof workerThreads;
}

/** One of Node's modules, where there is one. With no import statement, bundlers need no polyfill. */
export function nodeModule<Name extends keyof NodeModules>(
  name: Name,
): NodeModules[Name] | undefined {
  const host = globalThis as { process?: { getBuiltinModule?(id: string): unknown } };
  return host.process?.getBuiltinModule?.(`node:${name}`) as NodeModules[Name] | undefined;
}

/** Resolves in a task of its own, and so after the event loop has had a turn. */
export const nextTask = (): Promise<void> =>
  new Promise(
    (resolve) => void (nodeModule('timers')?.setImmediate ?? setTimeout)(() => resolve()),
  );

type TextCodecs = Pick<typeof globalThis, 'TextEncoder' | 'TextDecoder'>;

/** The globals; or Node's own, where a test runner's jsdom hides them. */
export const textCodecs = (): TextCodecs =>
  ('TextEncoder' in globalThis && 'TextDecoder' in globalThis
    ? globalThis
    : nodeModule('util')) as TextCodecs;

let decoder: InstanceType<TextCodecs['TextDecoder']> | undefined;

/** The text of UTF-8 bytes, a byte order mark included. */
export const fromUtf8 = (bytes: Uint8Array): string =>
  (decoder ??= new (textCodecs().TextDecoder)('utf-8', { ignoreBOM: true })).decode(bytes);

/** The most that one call of `getRandomValues` gives. */
const RANDOM_QUOTA = 65536;

/** Fresh bytes from the platform's generator, which is the library's only source of randomness. */
export function randomBytes(length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  for (let offset = 0; offset < length; offset += RANDOM_QUOTA) {
    crypto.getRandomValues(bytes.subarray(offset, offset + RANDOM_QUOTA));
  }
  return bytes;
}
