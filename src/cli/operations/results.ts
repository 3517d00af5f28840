// What an operation gives back.
import type { BIO } from '../../encoding/io/bio.js';
import { ref, type Ref } from '../../runtime/ref.js';
import { stop } from '../command.js';
import { write } from '../output.js';

/** Makes the two calls of an EVP function: for the greatest length, and for the bytes. */
export function resultOf(
  task: string,
  call: (out: Uint8Array | null, length: Ref<number>) => number,
): Uint8Array {
  const length = ref(0);
  const out = call(null, length) > 0 ? new Uint8Array(length.value) : null;
  return out && call(out, length) > 0 ? out.subarray(0, length.value) : stop(`cannot ${task}`);
}

/** Writes one of the two lines, and fails the command after the second. */
export function reportVerdict(out: BIO, isGood: boolean, good: string, bad: string): void {
  write(out, `${isGood ? good : bad}\n`);
  if (!isGood) stop('the signature does not match');
}
