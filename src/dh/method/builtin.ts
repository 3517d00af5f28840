// The built-in method. Programs call its slots from their own, so each checks its arguments.
import { BIGNUM, BN_FLG_CONSTTIME } from '../../bn/bignum.js';
import { BN_CTX } from '../../bn/context.js';
import { BN_mod_exp_mont } from '../../bn/modular/exponent.js';
import { BN_MONT_CTX } from '../../bn/modular/mont-ctx.js';
import { fixedBasePower, MAX_MODULUS_BITS, Modulus } from '../../kernel/index.js';
import { check } from '../../runtime/arguments.js';
import { fromBigInt, resize, wipe } from '../../runtime/bytes.js';
import { compare } from '../../runtime/constant-time.js';
import { attempt, blaming, fail, giveUp, succeeds } from '../../runtime/error-queue.js';
import { BN_R_NO_INVERSE } from '../../runtime/reasons/bn.js';
import { ERR_LIB_BN, ERR_LIB_DH, ERR_R_BN_LIB } from '../../runtime/reasons/common.js';
import { DH_R_INVALID_SECRET, DH_R_NO_PRIVATE_VALUE } from '../../runtime/reasons/dh.js';
import { DH_FLAG_CACHE_MONT_P, DH_FLAG_FIPS_METHOD } from '../constants.js';
import { DH, type DH_METHOD } from '../object.js';
import { having, type With } from '../fields.js';
import { refuseLargeGroup, refuseSmallModulus } from '../limits.js';
import { newPrivateKey } from './private-key.js';

function bnModExp(
  dh: DH,
  r: BIGNUM,
  a: BIGNUM,
  p: BIGNUM,
  m: BIGNUM,
  ctx: BN_CTX | null,
  m_ctx: BN_MONT_CTX | null,
): number {
  check('bn_mod_exp').writable(BIGNUM, { r }).live(BIGNUM, { a, p, m }).optional.live(DH, { dh });
  const isKeyGeneration = a === dh?.g && m === dh.p && !a.isNegative && m.isOdd;
  if (!isKeyGeneration || m.bitLength < 2 || m.bitLength > MAX_MODULUS_BITS) {
    return BN_mod_exp_mont(r, a, p, m, ctx, m_ctx);
  }
  r.setBytes(fixedBasePower(Modulus.public(m.bytes), a.bytes, p.bytes, p.width));
  return 1;
}

/** OpenSSL prepares its Montgomery context first, and so meets an even p as a failed inversion. */
function refuseEvenModulus({ p, flags }: With<'p'>): void {
  if (flags & DH_FLAG_CACHE_MONT_P && !p.isOdd) fail(ERR_LIB_BN, BN_R_NO_INVERSE, 'p is even');
}

/** Sets `result` to base^exponent mod p, through whichever `bn_mod_exp` the object's method has. */
function exponentiate(
  fn: string,
  dh: With<'p'>,
  result: BIGNUM,
  base: BIGNUM,
  exponent: BIGNUM,
): void {
  const mont = dh.flags & DH_FLAG_CACHE_MONT_P ? BN_MONT_CTX.of(dh.p) : null;
  const ctx = new BN_CTX();
  try {
    if (!dh.invoke(fn, 'bn_mod_exp', [dh, result, base, exponent, dh.p, ctx, mont])) giveUp();
  } finally {
    ctx.release();
  }
}

function generateKey(object: DH): number {
  const fn = 'DH_generate_key';
  check(fn).live(DH, { dh: object });
  const dh = having(fn, object, 'p');
  return succeeds(() => {
    refuseLargeGroup(dh);
    refuseSmallModulus(dh.p.bitLength);
    blaming(ERR_LIB_DH, ERR_R_BN_LIB, () => makeKeyPair(fn, having(fn, dh, 'p', 'g')));
  });
}

function makeKeyPair(fn: string, dh: With<'p' | 'g'>): void {
  check(fn).optional.writable(BIGNUM, { 'dh.pub_key': dh.pub_key });
  refuseEvenModulus(dh);
  const exponent = dh.priv_key?.clone() ?? newPrivateKey(dh);
  exponent.flags |= BN_FLG_CONSTTIME;
  const publicKey = new BIGNUM();
  try {
    exponentiate(fn, dh, publicKey, dh.g, exponent);
    // A program may hold a pointer to the old public key, so that number is the one to change.
    dh.pub_key = dh.pub_key?.set(publicKey) ?? publicKey;
    dh.priv_key ??= exponent;
  } finally {
    if (dh.priv_key !== exponent) exponent.release();
  }
}

/** Whether a secret is one of the three values that a bad peer's key can force (SP 800-56A, 5.7.1.1). */
const isDegenerate = (secret: BIGNUM, p: BIGNUM): boolean =>
  secret.isNegative ||
  compare(secret.bytes, Uint8Array.of(1)) <= 0 ||
  (!p.isNegative && compare(secret.bytes, fromBigInt(p.valueVarTime() - 1n)) === 0);

function computeKey(key: Uint8Array, pub_key: BIGNUM, object: DH): number {
  const fn = 'DH_compute_key';
  check(fn).live(DH, { dh: object }).live(BIGNUM, { pub_key });
  const dh = having(fn, object, 'p');
  const size = dh.p.byteLength;
  check(fn).bytes({ key }, size);
  if (!succeeds(() => refuseLargeGroup(dh))) return -1;
  if (!succeeds(() => refuseSmallModulus(dh.p.bitLength))) return 0;

  const secret = new BIGNUM();
  try {
    return attempt(-1, () => {
      const exponent = dh.priv_key ?? fail(ERR_LIB_DH, DH_R_NO_PRIVATE_VALUE);
      if (dh.flags & DH_FLAG_CACHE_MONT_P && !exponent.isStatic) exponent.flags |= BN_FLG_CONSTTIME;
      refuseEvenModulus(dh);
      blaming(ERR_LIB_DH, ERR_R_BN_LIB, () => exponentiate(fn, dh, secret, pub_key, exponent));
      if (isDegenerate(secret, dh.p)) {
        fail(ERR_LIB_DH, DH_R_INVALID_SECRET, 'the secret would be 0, 1 or p - 1');
      }
      if (secret.byteLength > size) giveUp();
      const padded = resize(secret.bytes, size);
      key.set(padded);
      wipe(padded);
      return size;
    });
  } finally {
    secret.release();
  }
}

export const builtinMethod: DH_METHOD = {
  name: 'OpenSSL DH Method',
  generate_key: generateKey,
  compute_key: computeKey,
  bn_mod_exp: bnModExp,
  init(dh) {
    dh.flags |= DH_FLAG_CACHE_MONT_P;
    return 1;
  },
  finish: () => 1,
  flags: DH_FLAG_FIPS_METHOD,
  app_data: null,
  generate_params: null,
};
