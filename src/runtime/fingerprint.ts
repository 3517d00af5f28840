// Equality for test runners. They compare, and print, own enumerable properties, so an object whose
// value is private has one that stands for it: a keyed hash, which is computed only if it is read.
import { toHex } from './bytes.js';
import { randomBytes } from './platform.js';

/** The bytes that decide whether two objects are equal, in parts. Null is a part that is missing. */
export type Contents = readonly (Uint8Array | null | undefined)[];

interface Comparable {
  contents(): Contents;
}

/** The bytes that the sponge takes between permutations. Its other 32 start as the key. */
const RATE = 32;

/** ChaCha20's permutation of 16 words. */
export function permute(x: Uint32Array): void {
  const mix = (a: number, b: number, d: number, count: number): void => {
    const sum = x[d] ^ (x[a] += x[b]);
    x[d] = (sum << count) | (sum >>> (32 - count));
  };
  for (let quarter = 0; quarter < 80; quarter++) {
    // Four columns, then four diagonals.
    const slant = (quarter >> 2) & 1;
    const [a, b, c, d] = [0, 1, 2, 3].map((row) => 4 * row + ((quarter + row * slant) & 3));
    mix(a, b, d, 16);
    mix(c, d, b, 12);
    mix(a, b, d, 8);
    mix(c, d, b, 7);
  }
}

/** Never shown, so that not even a short secret can be guessed from its fingerprint. */
let key: Uint8Array | undefined;

/** A keyed sponge, whose timing shows only the lengths. Each part goes in after its own length. */
function fingerprintOf(contents: Contents): string {
  const words = new Uint32Array(16);
  const state = new Uint8Array(words.buffer);
  state.set((key ??= randomBytes(state.length - RATE)), RATE);
  for (const part of contents) {
    words[0] ^= part ? part.length + 1 : 0;
    permute(words);
    part?.forEach((byte, i) => {
      state[i % RATE] ^= byte;
      if ((i + 1) % RATE === 0 || i + 1 === part.length) permute(words);
    });
  }
  const fingerprint = toHex(state.subarray(0, 12));
  words.fill(0);
  return fingerprint;
}

// All objects share one getter, and so keep one hidden class.
const FINGERPRINT: PropertyDescriptor = {
  enumerable: true,
  get(this: Comparable): string {
    return fingerprintOf(this.contents());
  },
};

/** Makes Jest, Vitest and node:assert tell `object` from others by its `contents()`. */
export function compareByContents(object: Comparable): void {
  Object.defineProperty(object, 'fingerprint', FINGERPRINT);
}
