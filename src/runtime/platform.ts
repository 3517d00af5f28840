// What differs between Node, browsers and the other runtimes.
import type * as nodeCrypto from 'node:crypto';
import type * as fs from 'node:fs';
import type * as os from 'node:os';
import type * as workerThreads from 'node:worker_threads';

interface NodeModules {
  crypto: typeof nodeCrypto;
  fs: typeof fs;
  os: typeof os;
  worker_threads: typeof workerThreads;
}

/** One of Node's modules, where there is one. With no import statement, bundlers need no polyfill. */
export function nodeModule<Name extends keyof NodeModules>(
  name: Name,
): NodeModules[Name] | undefined {
  const host = globalThis as { process?: { getBuiltinModule?(id: string): unknown } };
  return host.process?.getBuiltinModule?.(`node:${name}`) as NodeModules[Name] | undefined;
}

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
