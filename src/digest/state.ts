// A Merkle-Damgård hash in mid-message, as the bytes of C's struct on a little-endian machine:
//
//     chaining value | bits so far, in two words | partial block | its length | digest's length (SHA-2)
//
// The hash library has no way to export a state, so this file alone uses its protected members.
import type { CHash } from '@noble/hashes/utils.js';
import type { EVP_MD } from './md.js';

export interface Layout {
  /** C's `sizeof`. */
  readonly size: number;
  /** The 32-bit words of the chaining value. */
  readonly words: number;
  /** The bytes of a block, which is 16 of the hash's own words. */
  readonly block: number;
}

type Hash = ReturnType<CHash['create']>;

interface Internals {
  /** The chaining value: SHA-2's own array, and for the others a copy, which `set` puts back. */
  get(): Int32Array | number[];
  set?(...words: number[]): void;
  buffer: Uint8Array;
  pos: number;
  length: number;
}

/** The offsets of the fields after the chaining value. */
function offsetsOf({ words, block }: Layout): Record<'bits' | 'block' | 'buffered', number> {
  const bits = 4 * words;
  return { bits, block: bits + block / 8, buffered: bits + block / 8 + block };
}

/** The library keeps a 64-bit word as two, with the high one first. */
const offsetOfWord = (i: number, { block }: Layout): number => 4 * (block === 128 ? i ^ 1 : i);

const viewOf = (c: Uint8Array): DataView => new DataView(c.buffer, c.byteOffset, c.length);

/** What tells whether `c` holds a state at all. The chaining value may be secret, so all of it is read. */
export function fieldsOf(
  c: Uint8Array,
  layout: Layout,
): { buffered: number; digestSize: number | null; isBlank: boolean } {
  const [view, at] = [viewOf(c), offsetsOf(layout)];
  let anyBits = 0;
  for (let i = 0; i < at.bits; i++) anyBits |= c[i];
  return {
    buffered: view.getUint32(at.buffered, true),
    digestSize: layout.size > at.buffered + 4 ? view.getUint32(at.buffered + 4, true) : null,
    isBlank: anyBits === 0,
  };
}

export function load(md: EVP_MD, c: Uint8Array, layout: Layout): Hash {
  const [view, at] = [viewOf(c), offsetsOf(layout)];
  const hash = md.noble.create();
  const state = hash as unknown as Internals;
  const words = state.get();
  for (let i = 0; i < words.length; i++) words[i] = view.getInt32(offsetOfWord(i, layout), true);
  if (state.set) {
    state.set(...words);
    words.fill(0);
  }
  state.length = view.getUint32(at.bits, true) / 8 + view.getUint32(at.bits + 4, true) * 2 ** 29;
  state.pos = view.getUint32(at.buffered, true);
  state.buffer.set(c.subarray(at.block, at.block + state.pos));
  return hash;
}

/** Moves a hash into `c`, and wipes what is left of it. */
export function store(hash: Hash, c: Uint8Array, layout: Layout): void {
  const [view, at] = [viewOf(c), offsetsOf(layout)];
  const state = hash as unknown as Internals;
  const words = state.get();
  c.fill(0, 0, layout.size);
  for (let i = 0; i < words.length; i++) view.setInt32(offsetOfWord(i, layout), words[i], true);
  view.setUint32(at.bits, (state.length % 2 ** 29) * 8, true);
  view.setUint32(at.bits + 4, state.length / 2 ** 29, true);
  c.set(state.buffer.subarray(0, state.pos), at.block);
  view.setUint32(at.buffered, state.pos, true);
  if (layout.size > at.buffered + 4) view.setUint32(at.buffered + 4, hash.outputLen, true);
  words.fill(0);
  hash.destroy();
}
