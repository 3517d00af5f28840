// Signing and verifying, as programs call them. The work is the method's.
import type { BIGNUM } from '../bn/bignum.js';
import { BN_CTX } from '../bn/context.js';
import { DerReader } from '../encoding/der/reader.js';
import { lengthOf } from '../encoding/der/writer.js';
import { check } from '../runtime/arguments.js';
import { concat } from '../runtime/bytes.js';
import { returnsObject } from '../runtime/callback.js';
import { attempt, giveUp, quietly, succeeds } from '../runtime/error-queue.js';
import { asBytes, readable } from '../runtime/input.js';
import type { Nullable, Ref } from '../runtime/ref.js';
import { digestOf } from './limits.js';
import { requireDSA, type DSA } from './object.js';
import { encodeSignature, signatureFormat } from './signature-der.js';
import { DSA_SIG, requireSignature } from './signature.js';

function sizeOf({ q }: DSA): number {
  return q ? attempt(0, () => lengthOf(encodeSignature({ r: q, s: q }))) : -1;
}

const signByMethod = (
  fn: string,
  dgst: Uint8Array | string,
  dlen: number,
  dsa: DSA,
): DSA_SIG | null =>
  dsa.invoke(fn, 'dsa_do_sign', [asBytes(dgst), dlen, dsa], returnsObject(DSA_SIG));

/** Returns the room that {@link DSA_sign} needs, in bytes, or -1 if there is no q. Most signatures are shorter. */
export function DSA_size(dsa: DSA): number {
  return sizeOf(requireDSA('DSA_size', dsa));
}

/**
 * Signs a digest, of which only as many leading bytes count as q has. The nonce is random, so no two
 * signatures are alike. The parameters are not validated, but q must have at least 128 bits.
 *
 * @returns The signature, for {@link DSA_SIG_free}; or null, with the reason on the error queue.
 */
export function DSA_do_sign(dgst: Uint8Array | string, dlen: number, dsa: DSA): DSA_SIG | null {
  digestOf('DSA_do_sign', dgst, dlen);
  return signByMethod('DSA_do_sign', dgst, dlen, requireDSA('DSA_do_sign', dsa));
}

/**
 * Verifies the signature of a digest. q must have 160, 224 or 256 bits. A key with no `pub_key` throws.
 *
 * @returns 1 if it is valid, 0 if it is not, and -1 with an error if the key is unusable. Since -1 is
 *   truthy, always compare with 1.
 */
export function DSA_do_verify(
  dgst: Uint8Array | string,
  dgst_len: number,
  sig: DSA_SIG,
  dsa: DSA,
): number {
  const fn = 'DSA_do_verify';
  digestOf(fn, dgst, dgst_len);
  check(fn).live(DSA_SIG, { sig });
  return requireDSA(fn, dsa).invoke(fn, 'dsa_do_verify', [asBytes(dgst), dgst_len, sig, dsa]);
}

/**
 * As {@link DSA_do_sign}, and writes the signature to `sig` in DER and its length to `siglen`.
 *
 * @param type Ignored.
 * @param sig At least `DSA_size(dsa)` bytes. If it is null, `siglen` receives that size.
 * @returns 1; or 0, with the reason on the error queue and a `siglen` of 0.
 */
export function DSA_sign(
  type: number,
  dgst: Uint8Array | string,
  dlen: number,
  sig: Nullable<Uint8Array>,
  siglen: Ref<number>,
  dsa: DSA,
): number {
  const fn = 'DSA_sign';
  const size = sizeOf(requireDSA(fn, dsa));
  check(fn).int({ type }).ref({ siglen }).optional.bytes({ sig }, size);
  if (!sig) {
    siglen.value = size;
    return 1;
  }
  digestOf(fn, dgst, dlen);
  const signature = signByMethod(fn, dgst, dlen, dsa);
  siglen.value = 0;
  return succeeds(() => {
    const der = concat(encodeSignature(requireSignature(fn, signature ?? giveUp())));
    signature?.release();
    // Another method's signature may be longer than q suggests.
    check(fn).bytes({ sig }, der.length);
    sig.set(der);
    siglen.value = der.length;
  });
}

/**
 * As {@link DSA_do_verify}, for a signature in DER. Any other encoding of the same numbers is refused,
 * and so are trailing bytes.
 *
 * @param type Ignored.
 * @returns 1 if it is valid, 0 if it is not, and -1 if the key is unusable or the signature is
 *   malformed; as in OpenSSL, the latter queues nothing. Since -1 is truthy, always compare with 1.
 */
export function DSA_verify(
  type: number,
  dgst: Uint8Array | string,
  dgst_len: number,
  sigbuf: Uint8Array | string,
  siglen: number,
  dsa: DSA,
): number {
  const fn = 'DSA_verify';
  check(fn).int({ type, siglen });
  const encoded = readable(fn, { sigbuf }, siglen);
  digestOf(fn, dgst, dgst_len);
  requireDSA(fn, dsa);
  const der = new DerReader(encoded.subarray(0, Math.max(0, siglen)));
  const sig = quietly(() => signatureFormat.decode(der, null));
  // The parser allows only longer forms than DER's, so the length tells whether this is DER.
  if (!sig || lengthOf(signatureFormat.encode(sig)) !== siglen) return -1;
  return dsa.invoke(fn, 'dsa_do_verify', [asBytes(dgst), dgst_len, sig, dsa]);
}

/**
 * Draws a nonce k, and gives 1/k mod q and r = (g^k mod p) mod q. As in OpenSSL since 1.1, no signing
 * function takes them back. The inverse is as secret as the key, and good for one signature only.
 *
 * @param kinvp Receives a new number; the one that it held is freed.
 * @param rp Its number is overwritten, or made if it is null.
 * @returns 1, or 0 with the reason on the error queue.
 */
export function DSA_sign_setup(
  dsa: DSA,
  ctx_in: Nullable<BN_CTX>,
  kinvp: Ref<BIGNUM | null>,
  rp: Ref<BIGNUM | null>,
): number {
  const fn = 'DSA_sign_setup';
  check(fn).ref({ kinvp, rp }).optional.live(BN_CTX, { ctx_in });
  return requireDSA(fn, dsa).invoke(fn, 'dsa_sign_setup', [dsa, ctx_in ?? null, kinvp, rp]);
}
