// A key of any type as text.
import type { BIO, Channel } from '../../encoding/io/bio.js';
import type { FILE } from '../../encoding/io/file.js';
import { line, print } from '../../encoding/text.js';
import { invalidKey } from '../../key/errors.js';
import type { Part } from '../../key/fields.js';
import { check } from '../../runtime/arguments.js';
import { heldBy, type EVP_PKEY } from './object.js';

function printPart(
  fn: string,
  channel: Channel,
  pkey: EVP_PKEY,
  indent: number,
  part: Part,
): number {
  check(fn).int({ indent });
  const held = heldBy(fn, { pkey });
  return print(fn, channel, () => {
    if (!held) return line('Public Key algorithm "undefined" unsupported', indent);
    const { type, key } = held;
    const [first] = key.fieldsOf(part);
    if (first && !key.numbers[first]) invalidKey(`the key has no ${first}`);
    return type.describe(key, part).replace(/.*\n/g, (text) => line(text.slice(0, -1), indent));
  });
}

/**
 * Writes a key's numbers as `openssl pkey -text` does, each line after `indent` spaces. The text holds
 * the private key, and cannot be wiped.
 *
 * @param _pctx Ignored, as it is in OpenSSL for these types.
 * @returns 1, or 0 with an error.
 */
export function EVP_PKEY_print_private(
  out: BIO,
  pkey: EVP_PKEY,
  indent: number,
  _pctx?: unknown,
): number {
  return printPart('EVP_PKEY_print_private', { out }, pkey, indent, 'private');
}

/** As {@link EVP_PKEY_print_private}, for the public key and the parameters. */
export function EVP_PKEY_print_public(
  out: BIO,
  pkey: EVP_PKEY,
  indent: number,
  _pctx?: unknown,
): number {
  return printPart('EVP_PKEY_print_public', { out }, pkey, indent, 'public');
}

/** As {@link EVP_PKEY_print_private}, for the parameters alone. */
export function EVP_PKEY_print_params(
  out: BIO,
  pkey: EVP_PKEY,
  indent: number,
  _pctx?: unknown,
): number {
  return printPart('EVP_PKEY_print_params', { out }, pkey, indent, 'parameters');
}

/** As {@link EVP_PKEY_print_private}, to a file. */
export function EVP_PKEY_print_private_fp(
  fp: FILE,
  pkey: EVP_PKEY,
  indent: number,
  _pctx?: unknown,
): number {
  return printPart('EVP_PKEY_print_private_fp', { fp }, pkey, indent, 'private');
}

/** As {@link EVP_PKEY_print_public}, to a file. */
export function EVP_PKEY_print_public_fp(
  fp: FILE,
  pkey: EVP_PKEY,
  indent: number,
  _pctx?: unknown,
): number {
  return printPart('EVP_PKEY_print_public_fp', { fp }, pkey, indent, 'public');
}

/** As {@link EVP_PKEY_print_params}, to a file. */
export function EVP_PKEY_print_params_fp(
  fp: FILE,
  pkey: EVP_PKEY,
  indent: number,
  _pctx?: unknown,
): number {
  return printPart('EVP_PKEY_print_params_fp', { fp }, pkey, indent, 'parameters');
}
