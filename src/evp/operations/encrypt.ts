// RSA encryption.
import {
  RSA_NO_PADDING,
  RSA_PKCS1_NO_IMPLICIT_REJECT_PADDING,
  RSA_PKCS1_OAEP_PADDING,
  RSA_PKCS1_PADDING,
} from '../../rsa/constants.js';
import { RSA_private_decrypt, RSA_public_encrypt } from '../../rsa/operations.js';
import {
  RSA_padding_add_PKCS1_OAEP_mgf1,
  RSA_padding_check_PKCS1_OAEP_mgf1,
} from '../../rsa/padding/oaep-functions.js';
import { RSA } from '../../rsa/object.js';
import { check } from '../../runtime/arguments.js';
import { inputBytes } from '../../runtime/input.js';
import { wipe } from '../../runtime/bytes.js';
import { select } from '../../runtime/constant-time.js';
import type { Nullable, Ref } from '../../runtime/ref.js';
import { EVP_PKEY_RSA } from '../constants.js';
import {
  beginWithKey,
  isReady,
  noKey,
  type Context,
  type EVP_PKEY_CTX,
} from '../context/object.js';
import { output } from './output.js';
import { sizeOf } from '../pkey/properties.js';
import type { Settings } from '../context/settings.js';

/** Writes to `to`, and returns C's code. `block` is scratch space as long as n. */
type Work = (
  rsa: RSA,
  settings: Settings,
  from: Uint8Array,
  to: Uint8Array,
  length: Ref<number>,
  block: Uint8Array,
) => number;

const encrypt: Work = (
  rsa,
  { padding = RSA_PKCS1_PADDING, label, md, mgf1 },
  from,
  to,
  length,
  block,
) => {
  const isOaep = padding === RSA_PKCS1_OAEP_PADDING;
  if (
    isOaep &&
    !RSA_padding_add_PKCS1_OAEP_mgf1(
      block,
      block.length,
      from,
      from.length,
      label,
      label?.length ?? 0,
      md,
      mgf1,
    )
  )
    return 0;
  const input = isOaep ? block : from;
  const written = RSA_public_encrypt(
    input.length,
    input,
    to,
    rsa,
    isOaep ? RSA_NO_PADDING : padding,
  );
  if (written < 0) return written;
  length.value = written;
  return 1;
};

const decrypt: Work = (rsa, settings, from, to, length, block) => {
  const { padding = RSA_PKCS1_PADDING, rejectsImplicitly = true, label, md, mgf1 } = settings;
  const size = block.length;
  let written: number;
  if (padding === RSA_PKCS1_OAEP_PADDING) {
    if (RSA_private_decrypt(from.length, from, block, rsa, RSA_NO_PADDING) !== size) return 0;
    written = RSA_padding_check_PKCS1_OAEP_mgf1(
      to,
      size,
      block,
      size,
      size,
      label,
      label?.length ?? 0,
      md,
      mgf1,
    );
  } else {
    const isExplicit = padding === RSA_PKCS1_PADDING && !rejectsImplicitly;
    written = RSA_private_decrypt(
      from.length,
      from,
      to,
      rsa,
      isExplicit ? RSA_PKCS1_NO_IMPLICIT_REJECT_PADDING : padding,
    );
  }
  // Whether the padding was good is a secret until the caller looks.
  const failed = written >> 31;
  length.value = select(failed, length.value, written);
  return select(failed, 0, 1);
};

function run(
  operation: 'encrypt' | 'decrypt',
  work: Work,
  ctx: Context,
  out: Nullable<Uint8Array>,
  outlen: Ref<number>,
  input: Nullable<Uint8Array>,
  inlen: number,
): number {
  const fn = `EVP_PKEY_${operation}`;
  check(fn).ref({ outlen }).optional.bytes({ out });
  const from = out ? inputBytes(fn, { input }, { inlen }) : new Uint8Array(0);
  if (!isReady(fn, ctx, operation)) return ctx ? -1 : -2;
  const rsa = ctx.key(fn);
  if (!(rsa instanceof RSA)) return noKey();
  const block = new Uint8Array(sizeOf(rsa));
  try {
    return output(fn, { out }, outlen, block.length, (to) =>
      work(rsa, ctx.settings, from, to, outlen, block),
    );
  } finally {
    wipe(block);
  }
}

/**
 * Sets a context up for {@link EVP_PKEY_encrypt}. The padding is PKCS#1 v1.5 until
 * {@link EVP_PKEY_CTX_set_rsa_padding} chooses OAEP, as new protocols should.
 *
 * @returns 1; 0 if it has no key; or -2 if it is null or not for RSA.
 */
export function EVP_PKEY_encrypt_init(ctx: Nullable<EVP_PKEY_CTX>): number {
  return beginWithKey('EVP_PKEY_encrypt_init', ctx, 'encrypt', [EVP_PKEY_RSA], -2);
}

/** As {@link EVP_PKEY_encrypt_init}, for {@link EVP_PKEY_decrypt}. */
export function EVP_PKEY_decrypt_init(ctx: Nullable<EVP_PKEY_CTX>): number {
  return beginWithKey('EVP_PKEY_decrypt_init', ctx, 'decrypt', [EVP_PKEY_RSA], -2);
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
  input: Nullable<Uint8Array>,
  inlen: number,
): number {
  return run('encrypt', encrypt, ctx, out, outlen, input, inlen);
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
  input: Nullable<Uint8Array>,
  inlen: number,
): number {
  return run('decrypt', decrypt, ctx, out, outlen, input, inlen);
}
