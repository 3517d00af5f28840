// Encryption with a public key.
import { noKey } from '../../key/errors.js';
import { check } from '../../runtime/arguments.js';
import { attempt } from '../../runtime/error-queue.js';
import { inputBytes } from '../../runtime/input.js';
import type { Nullable, Ref } from '../../runtime/ref.js';
import { beginWithKey, isReady, type Context, type EVP_PKEY_CTX } from '../context/object.js';
import { output } from './output.js';

function run(
  operation: 'encrypt' | 'decrypt',

  ctx: Context,
  out: Nullable<Uint8Array>,
  outlen: Ref<number>,
  input: Nullable<Uint8Array | string>,
  inlen: number,
): number {
  const fn = `EVP_PKEY_${operation}`;
  check(fn).ref({ outlen }).optional.bytes({ out });
  const from = out ? inputBytes(fn, { input }, { inlen }) : new Uint8Array(0);
  if (!isReady(fn, ctx, operation)) return ctx ? -1 : -2;
  const [key, { type, settings }] = [ctx.key(fn), ctx];
  const { encryption } = type;
  if (!key || !encryption) return noKey();
  return output(fn, { out }, outlen, type.size(key), (to) =>
    attempt(0, () => encryption[operation](key, settings, from, to, outlen)),
  );
}

/**
 * Sets a context up for {@link EVP_PKEY_encrypt}. The padding is PKCS#1 v1.5 until
 * {@link EVP_PKEY_CTX_set_rsa_padding} chooses OAEP, as new protocols should.
 *
 * @returns 1; 0 if it has no key, or one of RSA-PSS; or -2 if it is null, or for DH or DSA.
 */
export function EVP_PKEY_encrypt_init(ctx: Nullable<EVP_PKEY_CTX>): number {
  return beginWithKey('EVP_PKEY_encrypt_init', ctx, 'encrypt', -2);
}

/** As {@link EVP_PKEY_encrypt_init}, for {@link EVP_PKEY_decrypt}. */
export function EVP_PKEY_decrypt_init(ctx: Nullable<EVP_PKEY_CTX>): number {
  return beginWithKey('EVP_PKEY_decrypt_init', ctx, 'decrypt', -2);
}

/**
 * Encrypts the first `inlen` bytes of `input`.
 *
 * @param out Null asks for the length of a ciphertext, which is that of n.
 * @param outlen Comes with the room in `out`, at least that length, and receives the result's.
 * @returns 1; or 0, -1 or -2, with the reason on the error queue.
 */
export function EVP_PKEY_encrypt(
  ctx: Nullable<EVP_PKEY_CTX>,
  out: Nullable<Uint8Array>,
  outlen: Ref<number>,
  input: Nullable<Uint8Array | string>,
  inlen: number,
): number {
  return run('encrypt', ctx, out, outlen, input, inlen);
}

/**
 * The inverse of {@link EVP_PKEY_encrypt}, with the same conventions: `out` needs room for all of n.
 * **With PKCS#1 v1.5, bad padding is no failure**: the result is then a random-looking message,
 * unless `implicit-rejection` was set to 0.
 */
export function EVP_PKEY_decrypt(
  ctx: Nullable<EVP_PKEY_CTX>,
  out: Nullable<Uint8Array>,
  outlen: Ref<number>,
  input: Nullable<Uint8Array | string>,
  inlen: number,
): number {
  return run('decrypt', ctx, out, outlen, input, inlen);
}
