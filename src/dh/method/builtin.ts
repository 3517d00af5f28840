// The built-in method. Programs call its slots from their own, so each checks its arguments.
import { BIGNUM, BN_FLG_CONSTTIME } from '../../bn/bignum.js';
import type { BN_CTX } from '../../bn/context.js';
import { BN_mod_exp_mont } from '../../bn/modular/exponent.js';
import type { BN_MONT_CTX } from '../../bn/modular/mont-ctx.js';
import { fitsKernel } from '../../bn/modular/residues.js';
import { generatorPower } from '../../ffc/group.js';
import { Algorithm } from '../../key/algorithm.js';
import type { ENGINE } from '../../key/engine/engine.js';
import { computedBy, FLAG_FIPS_METHOD } from '../../key/method.js';
import { requireOdd } from '../../key/odd-modulus.js';
import { check } from '../../runtime/arguments.js';
import { copyOf, resize } from '../../runtime/bytes.js';
import { compare, sameNumber } from '../../runtime/constant-time.js';
import { attempt, blaming, fail, giveUp, succeeds } from '../../runtime/error-queue.js';
import { ERR_LIB_DH, ERR_R_BN_LIB } from '../../runtime/reasons/common.js';
import { DH_R_INVALID_SECRET, DH_R_NO_PRIVATE_VALUE } from '../../runtime/reasons/dh.js';
import type { Nullable } from '../../runtime/ref.js';
import { withSecrets } from '../../runtime/wiping.js';
import { DH_FLAG_CACHE_MONT_P } from '../constants.js';
import { limitGroupSize, requireModulusSize } from '../limits.js';
import { DH, requireDH, type DH_METHOD, type DHWith } from '../object.js';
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
  const isKeyGeneration = a === dh?.g && m === dh.p && !a.isNegative;
  if (!isKeyGeneration || !fitsKernel(m)) return BN_mod_exp_mont(r, a, p, m, ctx, m_ctx);
  r.setBytes(generatorPower({ p: m, g: a }, p));
  return 1;
}

/** base^exponent mod p, by whichever `bn_mod_exp` the object's method has. */
const powerByMethod = (fn: string, dh: DHWith<'p'>, base: BIGNUM, exponent: BIGNUM): BIGNUM =>
  computedBy(dh.flags & DH_FLAG_CACHE_MONT_P ? dh.p : null, (r, ctx, mont) =>
    dh.invoke(fn, 'bn_mod_exp', [dh, r, base, exponent, dh.p, ctx, mont]),
  );

function generateKey(object: DH): number {
  const fn = 'DH_generate_key';
  const dh = requireDH(fn, object, 'p');
  return succeeds(() => {
    limitGroupSize(dh);
    requireModulusSize(dh.p.bitLength);
    blaming(ERR_LIB_DH, ERR_R_BN_LIB, () => makeKeyPair(fn, requireDH(fn, dh, 'p', 'g')));
  });
}

function makeKeyPair(fn: string, dh: DHWith<'p' | 'g'>): void {
  check(fn).optional.writable(BIGNUM, { 'dh.pub_key': dh.pub_key });
  if (dh.flags & DH_FLAG_CACHE_MONT_P) requireOdd(dh.p, 'p', true);
  withSecrets((secret) => {
    const exponent = secret(dh.priv_key?.clone() ?? newPrivateKey(dh));
    exponent.flags |= BN_FLG_CONSTTIME;
    const publicKey = powerByMethod(fn, dh, dh.g, exponent);
    // A program may hold a pointer to the old public key, so that number is the one to change.
    dh.pub_key = dh.pub_key?.set(publicKey) ?? publicKey;
    if (!dh.priv_key) dh.adopt({ priv_key: exponent.retain() });
  });
}

/** p - 1, for a positive p. Only an even p makes it borrow. */
function predecessorOf(p: BIGNUM): Uint8Array {
  const bytes = copyOf(p.bytes);
  let at = bytes.length - 1;
  while (bytes[at] === 0) bytes[at--] = 0xff;
  bytes[at]--;
  return bytes;
}

/** Whether a secret is one of the three values that a bad peer's key can force (SP 800-56A, 5.7.1.1). */
const isDegenerate = (secret: BIGNUM, p: BIGNUM): boolean =>
  secret.isNegative ||
  compare(secret.bytes, Uint8Array.of(1)) <= 0 ||
  (!p.isNegative && sameNumber(secret.bytes, predecessorOf(p)));

function computeKey(key: Uint8Array, pub_key: BIGNUM, object: DH): number {
  const fn = 'DH_compute_key';
  check(fn).live(DH, { dh: object }).live(BIGNUM, { pub_key });
  const dh = requireDH(fn, object, 'p');
  const size = dh.p.byteLength;
  check(fn).bytes({ key }, size);
  if (!succeeds(() => limitGroupSize(dh))) return -1;
  if (!succeeds(() => requireModulusSize(dh.p.bitLength))) return 0;

  return attempt(-1, () =>
    withSecrets((secret) => {
      const exponent = dh.priv_key ?? fail(ERR_LIB_DH, DH_R_NO_PRIVATE_VALUE);
      if (dh.flags & DH_FLAG_CACHE_MONT_P && !exponent.isStatic) exponent.flags |= BN_FLG_CONSTTIME;
      if (dh.flags & DH_FLAG_CACHE_MONT_P) requireOdd(dh.p, 'p', true);
      const shared = secret(
        blaming(ERR_LIB_DH, ERR_R_BN_LIB, () => powerByMethod(fn, dh, pub_key, exponent)),
      );
      if (isDegenerate(shared, dh.p)) {
        fail(ERR_LIB_DH, DH_R_INVALID_SECRET, 'the secret would be 0, 1 or p - 1');
      }
      if (shared.byteLength > size) giveUp();
      key.set(secret(resize(shared.bytes, size)));
      return size;
    }),
  );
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
  flags: FLAG_FIPS_METHOD,
  app_data: null,
  generate_params: null,
};

export const dhAlgorithm = /* @__PURE__ */ new Algorithm<DH, DH_METHOD>(
  'DH',
  ERR_LIB_DH,
  builtinMethod,
);

/** An empty object for the export `fn`, or null if its engine or its method does not start. */
export const newDH = (fn: string, engine?: Nullable<ENGINE>): DH | null =>
  new DH(dhAlgorithm).open(fn, engine);
