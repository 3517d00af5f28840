import { wipe } from './bytes.js';
import { giveUp } from './error-queue.js';
import type { Resource } from './resource.js';

/** Hands back a buffer or an object, which will be wiped or released when the scope ends. */
export type Scope = <T extends Uint8Array | Resource>(secret: T) => T;

/** Runs `work`, and however that ends, wipes or releases all that it has passed through `secret`. */
export function withSecrets<T>(work: (secret: Scope) => T): T {
  const secrets: (Uint8Array | Resource)[] = [];
  try {
    return work((held) => (secrets.push(held), held));
  } finally {
    for (const held of secrets) {
      if ('release' in held) held.release();
      else wipe(held);
    }
  }
}

/** Returns a new `object` once `fill` has completed it. If that gives up or throws, it is freed. */
export const filled = <T extends Resource>(object: T | null, fill: (object: T) => unknown): T =>
  withSecrets((owned) => {
    const held = owned(object ?? giveUp());
    fill(held);
    return held.retain();
  });
