// Between C's buffers and lengths, and the paddings.
import { check } from '../../runtime/arguments.js';
import { resize } from '../../runtime/bytes.js';
import { attempt, succeeds } from '../../runtime/error-queue.js';
import { readable } from '../../runtime/input.js';
import { withSecrets } from '../../runtime/wiping.js';
import { requireRoom } from './room.js';

/** The body of the `_add_` functions. */
export function pad(
  fn: string,
  to: Uint8Array,
  tlen: number,
  from: Uint8Array,
  encode: (size: number, from: Uint8Array) => Uint8Array,
): number {
  check(fn).int({ tlen }).bytes({ to }, tlen);
  return succeeds(() => withSecrets((secret) => to.set(secret(encode(tlen, from)))));
}

/** The body of the constant-time `_check_` functions. `reason` is that of the padding's one error. */
export function unpad(
  fn: string,
  [to, tlen, f, fl, rsa_len]: CheckArguments,
  reason: number,
  decode: (to: Uint8Array, block: Uint8Array) => number,
): number {
  check(fn).int({ tlen, fl, rsa_len }).bytes({ to }, tlen);
  const block = readable(fn, { f }, fl);
  if (tlen <= 0 || fl <= 0) return -1;
  return attempt(-1, () => {
    requireRoom(fl, rsa_len, reason);
    return withSecrets((secret) =>
      decode(to.subarray(0, tlen), secret(resize(block.subarray(0, fl), rsa_len))),
    );
  });
}

export type CheckArguments = [
  to: Uint8Array,
  tlen: number,
  f: Uint8Array | string,
  fl: number,
  rsa_len: number,
];
