// Node's own digests, which are several times faster on a long message. Short ones, which is what
// secrets are, stay with the portable digests, whose state can be wiped.
import type { Hash } from 'node:crypto';
import { copyOf, wipe } from '../runtime/bytes.js';
import { nodeModule } from '../runtime/platform.js';

/** A digest in mid-message. */
export interface HashState {
  update(data: Uint8Array): unknown;
  clone(): HashState;
  /** Ends the message. */
  digest(): Uint8Array;
  destroy(): void;
}

const MIN_HOST_BYTES = 0x4000;
/** Node refuses 2 GiB at once. */
const MAX_PIECE = 2 ** 30;

const stateOf = (hash: Hash): HashState => ({
  update(data) {
    for (let at = 0; at < data.length; at += MAX_PIECE) {
      hash.update(data.subarray(at, at + MAX_PIECE));
    }
  },
  clone: () => stateOf(hash.copy()),
  digest() {
    const result = hash.digest();
    const copy = copyOf(result);
    wipe(result);
    return copy;
  },
  destroy() {},
});

/** The host's digest called `name`, for a message that starts with `first`, if that is worthwhile. */
export function hostState(name: string, first: Uint8Array | undefined): HashState | null {
  if (!first || first.length < MIN_HOST_BYTES) return null;
  try {
    const hash = nodeModule('crypto')?.createHash(name);
    return hash ? stateOf(hash) : null;
  } catch {
    return null;
  }
}
