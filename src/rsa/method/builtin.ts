// The built-in method: a padding, and an exponentiation.
import { BN_mod_exp_mont } from '../../bn/modular/exponent.js';
import { Algorithm } from '../../key/algorithm.js';
import type { ENGINE } from '../../key/engine/engine.js';
import { FLAG_FIPS_METHOD } from '../../key/method.js';
import { check } from '../../runtime/arguments.js';
import { copyOf } from '../../runtime/bytes.js';
import { compare } from '../../runtime/constant-time.js';
import { attempt, blaming, fail, giveUp, raiseIf } from '../../runtime/error-queue.js';
import { ERR_LIB_RSA, ERR_R_INTERNAL_ERROR } from '../../runtime/reasons/common.js';
import * as reasons from '../../runtime/reasons/rsa.js';
import type { Nullable } from '../../runtime/ref.js';
import { withSecrets } from '../../runtime/wiping.js';
import {
  RSA_FLAG_CACHE_PRIVATE,
  RSA_FLAG_CACHE_PUBLIC,
  RSA_FLAG_EXT_PKEY,
  RSA_NO_PADDING,
  RSA_PKCS1_NO_IMPLICIT_REJECT_PADDING,
  RSA_PKCS1_OAEP_PADDING,
  RSA_PKCS1_PADDING,
  RSA_X931_PADDING,
} from '../constants.js';
import { limitLength, limitPublicKey } from '../limits.js';
import { requireRSA, RSA, type RSA_METHOD, type RSAWith } from '../object.js';
import { checkOperation, type OperationArguments } from '../operations.js';
import { decodeType2OrInvent } from '../padding/implicit-rejection.js';
import { decodeOaep, encodeOaep } from '../padding/oaep.js';
import { decodeType1VarTime, decodeType2, encodeType1, encodeType2 } from '../padding/pkcs1.js';
import { requireFullBlock, requireRoom } from '../padding/room.js';
import { blockOfRoot, decodeX931, encodeX931, smallerRoot } from '../padding/x931.js';
import { keyPower, modulusOf } from './exponentiate.js';
import { builtinModExp, privatePower, requireD } from './private.js';

function unknownPadding(padding: number): never {
  fail(ERR_LIB_RSA, reasons.RSA_R_UNKNOWN_PADDING_TYPE, `this operation has no padding ${padding}`);
}

function belowModulus(block: Uint8Array, { n }: RSAWith<'n'>): Uint8Array {
  if (compare(block, n.bytes) >= 0) fail(ERR_LIB_RSA, reasons.RSA_R_DATA_TOO_LARGE_FOR_MODULUS);
  return block;
}

const publicPower = (fn: string, rsa: RSAWith<'n' | 'e'>, block: Uint8Array): Uint8Array =>
  keyPower(fn, rsa, belowModulus(block, rsa), 'e', modulusOf(rsa));

function emit(to: Uint8Array, result: Uint8Array): number {
  to.set(result);
  return result.length;
}

/** The block that a slot exponentiates to encrypt or to sign. */
function encode(
  fn: string,
  [flen, from, , , padding]: OperationArguments,
  size: number,
): Uint8Array {
  if (padding === RSA_NO_PADDING) {
    requireFullBlock(flen, size);
    return copyOf(from.subarray(0, flen));
  }
  const encrypts = fn === 'rsa_pub_enc';
  if (encrypts && padding === RSA_PKCS1_PADDING) {
    if (flen < 0) fail(ERR_LIB_RSA, reasons.RSA_R_INVALID_LENGTH, `the length is ${flen}`);
    return encodeType2(size, from.subarray(0, flen));
  }
  const encoders: Record<number, typeof encodeType1 | undefined> = encrypts
    ? { [RSA_PKCS1_OAEP_PADDING]: encodeOaep }
    : { [RSA_PKCS1_PADDING]: encodeType1, [RSA_X931_PADDING]: encodeX931 };
  const encoder = encoders[padding] ?? unknownPadding(padding);
  check(fn).size({ flen });
  return encoder(size, from.subarray(0, flen));
}

function publicEncrypt(...args: OperationArguments): number {
  const fn = 'rsa_pub_enc';
  checkOperation(fn, fn, args);
  const [, , to, key] = args;
  const rsa = requireRSA(fn, key, 'n', 'e');
  return attempt(-1, () => {
    limitPublicKey(rsa.n, rsa.e);
    return withSecrets((secret) =>
      emit(to, publicPower(fn, rsa, secret(encode(fn, args, rsa.n.byteLength)))),
    );
  });
}

function privateEncrypt(...args: OperationArguments): number {
  const fn = 'rsa_priv_enc';
  checkOperation(fn, fn, args);
  const [, , to, key, padding] = args;
  const rsa = requireRSA(fn, key, 'n');
  return attempt(-1, () => {
    limitLength('n', rsa.n.bitLength);
    return withSecrets((secret) => {
      const block = belowModulus(secret(encode(fn, args, rsa.n.byteLength)), rsa);
      const root = secret(privatePower(fn, rsa, block));
      return emit(to, padding === RSA_X931_PADDING ? smallerRoot(root, rsa.n.bytes) : root);
    });
  });
}

function publicDecrypt(...args: OperationArguments): number {
  const fn = 'rsa_pub_dec';
  checkOperation(fn, fn, args);
  const [flen, from, to, key, padding] = args;
  const rsa = requireRSA(fn, key, 'n', 'e');
  return attempt(-1, () => {
    limitPublicKey(rsa.n, rsa.e);
    requireRoom(flen, rsa.n.byteLength, reasons.RSA_R_DATA_GREATER_THAN_MOD_LEN);
    if (flen < 0) giveUp();
    const block = publicPower(fn, rsa, from.subarray(0, flen));
    if (padding === RSA_NO_PADDING) return emit(to, block);
    const isX931 = padding === RSA_X931_PADDING;
    if (padding !== RSA_PKCS1_PADDING && !isX931) unknownPadding(padding);
    return blaming(ERR_LIB_RSA, reasons.RSA_R_PADDING_CHECK_FAILED, () =>
      emit(
        to,
        isX931
          ? decodeX931(blockOfRoot(block, rsa.n.bytes), block.length)
          : decodeType1VarTime(block, block.length),
      ),
    );
  });
}

/** Moves the message of a decrypted block to `to`. Returns its length or -1, in constant time. */
function decode(
  [flen, from, to, , padding]: OperationArguments,
  rsa: RSAWith<'n'>,
  block: Uint8Array,
): number {
  if (padding === RSA_NO_PADDING) return emit(to, block);
  if (padding === RSA_PKCS1_PADDING && !(rsa.flags & RSA_FLAG_EXT_PKEY)) {
    const { d } = requireD(rsa);
    if (d.byteLength > block.length) fail(ERR_LIB_RSA, ERR_R_INTERNAL_ERROR, 'd is longer than n');
    return decodeType2OrInvent(to, block, from.subarray(0, flen), d.bytes);
  }
  const isOaep = padding === RSA_PKCS1_OAEP_PADDING;
  if (
    !isOaep &&
    padding !== RSA_PKCS1_PADDING &&
    padding !== RSA_PKCS1_NO_IMPLICIT_REJECT_PADDING
  ) {
    unknownPadding(padding);
  }
  const length = attempt(-1, () => (isOaep ? decodeOaep(to, block) : decodeType2(to, block)));
  raiseIf(length >> 31, ERR_LIB_RSA, reasons.RSA_R_PADDING_CHECK_FAILED);
  return length;
}

function privateDecrypt(...args: OperationArguments): number {
  const fn = 'rsa_priv_dec';
  checkOperation(fn, fn, args);
  const [flen, from, , key] = args;
  const rsa = requireRSA(fn, key, 'n');
  return attempt(-1, () => {
    limitLength('n', rsa.n.bitLength);
    requireRoom(flen, rsa.n.byteLength, reasons.RSA_R_DATA_GREATER_THAN_MOD_LEN);
    if (flen < 1) fail(ERR_LIB_RSA, reasons.RSA_R_DATA_TOO_SMALL, `the length is ${flen}`);
    const ciphertext = belowModulus(from.subarray(0, flen), rsa);
    return withSecrets((secret) => decode(args, rsa, secret(privatePower(fn, rsa, ciphertext))));
  });
}

function init(rsa: RSA): number {
  check('init').live(RSA, { rsa });
  rsa.flags |= RSA_FLAG_CACHE_PUBLIC | RSA_FLAG_CACHE_PRIVATE;
  return 1;
}

function finish(rsa: RSA): number {
  check('finish').live(RSA, { rsa });
  rsa.primes.wipe();
  return 1;
}

export const builtinMethod: RSA_METHOD = {
  name: 'OpenSSL PKCS#1 RSA',
  rsa_pub_enc: publicEncrypt,
  rsa_pub_dec: publicDecrypt,
  rsa_priv_enc: privateEncrypt,
  rsa_priv_dec: privateDecrypt,
  rsa_mod_exp: builtinModExp,
  bn_mod_exp: BN_mod_exp_mont,
  init,
  finish,
  flags: FLAG_FIPS_METHOD,
};

export const rsaAlgorithm = /* @__PURE__ */ new Algorithm<RSA, RSA_METHOD>(
  'RSA',
  ERR_LIB_RSA,
  builtinMethod,
);

/** An empty object for the export `fn`, or null if its engine or its method does not start. */
export const newRSA = (fn: string, engine?: Nullable<ENGINE>): RSA | null =>
  new RSA(rsaAlgorithm).open(fn, engine);
