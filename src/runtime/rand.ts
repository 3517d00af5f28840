// rand.h, over the platform's generator, which seeds itself.
import { check } from './arguments.js';
import { wipe } from './bytes.js';
import { succeeds } from './error-queue.js';
import { readable } from './input.js';
import { randomBytes } from './platform.js';
import { limitStrength } from './strength.js';

function fill(fn: string, buf: Uint8Array, num: number): number {
  check(fn).int({ num }).bytes({ buf }, num);
  if (num < 0) return 0;
  // By way of a copy, because `getRandomValues` refuses shared memory.
  const bytes = randomBytes(num);
  buf.set(bytes);
  wipe(bytes);
  return 1;
}

/**
 * Fills the first `num` bytes of `buf` from `crypto.getRandomValues`.
 *
 * @returns 1, or 0 if `num` is negative.
 */
export function RAND_bytes(buf: Uint8Array, num: number): number {
  return fill('RAND_bytes', buf, num);
}

/** The same as {@link RAND_bytes}. */
export function RAND_priv_bytes(buf: Uint8Array, num: number): number {
  return fill('RAND_priv_bytes', buf, num);
}

function fillAtStrength(fn: string, buf: Uint8Array, num: number, strength: number): number {
  check(fn).size({ num }).int({ strength }).bytes({ buf }, num);
  return succeeds(() => num === 0 || limitStrength(strength)) && fill(fn, buf, num);
}

/** As {@link RAND_bytes}, but fails if `strength` is over 256 bits. The library context is ignored. */
export function RAND_bytes_ex(
  _ctx: unknown,
  buf: Uint8Array,
  num: number,
  strength: number,
): number {
  return fillAtStrength('RAND_bytes_ex', buf, num, strength);
}

/** The same as {@link RAND_bytes_ex}. */
export function RAND_priv_bytes_ex(
  _ctx: unknown,
  buf: Uint8Array,
  num: number,
  strength: number,
): number {
  return fillAtStrength('RAND_priv_bytes_ex', buf, num, strength);
}

/** Accepts a seed and ignores it: the platform's generator needs none. */
export function RAND_seed(buf: Uint8Array | string, num: number): void {
  check('RAND_seed').int({ num });
  if (typeof buf !== 'string') readable('RAND_seed', { buf }, num);
}

/** Accepts a seed and ignores it: the platform's generator needs none. */
export function RAND_add(buf: Uint8Array | string, num: number, _randomness: number): void {
  check('RAND_add').int({ num });
  if (typeof buf !== 'string') readable('RAND_add', { buf }, num);
}

/** Returns 1: the platform's generator is always seeded. */
export function RAND_status(): number {
  return 1;
}

/** Returns 1: the platform's generator reseeds itself. */
export function RAND_poll(): number {
  return 1;
}
