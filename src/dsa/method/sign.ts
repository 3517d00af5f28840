// Signing. The nonce k and the private key x are only ever in byte arrays and in the kernel.
import { BIGNUM } from '../../bn/bignum.js';
import { modularPower } from '../../bn/modular/power.js';
import { isPositive } from '../../bn/range.js';
import { generatorPower, type Group } from '../../ffc/group.js';
import { limitPrimeSize, OPENSSL_DSA_MAX_MODULUS_BITS } from '../../ffc/sizes.js';
import { add, Modulus, multiply, reduce, subtract } from '../../kernel/index.js';
import { computedBy } from '../../key/method.js';
import { requireOdd } from '../../key/odd-modulus.js';
import { bitLengthVarTime, wipe } from '../../runtime/bytes.js';
import { blaming, fail } from '../../runtime/error-queue.js';
import { BN_R_PRIVATE_KEY_TOO_LARGE } from '../../runtime/reasons/bn.js';
import { ERR_LIB_BN, ERR_LIB_DSA, ERR_R_BN_LIB } from '../../runtime/reasons/common.js';
import {
  DSA_R_BAD_Q_VALUE,
  DSA_R_INVALID_PARAMETERS,
  DSA_R_MISSING_PRIVATE_KEY,
  DSA_R_TOO_MANY_RETRIES,
} from '../../runtime/reasons/dsa.js';
import { withSecrets } from '../../runtime/wiping.js';
import { montgomeryModulus, parametersOf } from '../limits.js';
import type { DSA } from '../object.js';
import { DSA_SIG } from '../signature.js';
import { hedgedNonce, paddedNonce } from './nonce.js';

const MIN_Q_BITS = 128;
const MAX_PRIVATE_KEY_BITS = 768;

/** With sound parameters, r or s is zero once in 2^127 tries at the most. */
const MAX_TRIES = 10;

/** The part of a signature that needs no digest: 1/k mod q, which is secret, and r. */
interface Precomputed {
  inverse: Uint8Array;
  r: Uint8Array;
}

const privateKeyOf = (dsa: DSA): BIGNUM =>
  dsa.priv_key ?? fail(ERR_LIB_DSA, DSA_R_MISSING_PRIVATE_KEY);

/** The parameters, if they pass the checks that cost nothing and bound the work. */
function plausibleParameters(dsa: DSA): Group {
  const { p, q, g } = parametersOf(dsa);
  if (![p, q, g].every(isPositive)) {
    fail(ERR_LIB_DSA, DSA_R_INVALID_PARAMETERS, 'p, q and g must be positive');
  }
  limitPrimeSize(p.bitLength);
  if (q.bitLength > OPENSSL_DSA_MAX_MODULUS_BITS) {
    fail(ERR_LIB_DSA, DSA_R_BAD_Q_VALUE, `q has ${q.bitLength} bits`);
  }
  return { p, q, g };
}

/** g^k mod p, by the method's `bn_mod_exp` if it has one. */
function commitment(dsa: DSA, { p, q, g }: Group, k: Uint8Array): Uint8Array {
  const modulus = montgomeryModulus(dsa, p);
  if (dsa.meth.bn_mod_exp) {
    return withSecrets((secret) => {
      const exponent = secret(paddedNonce(k, q));
      return computedBy(modulus, (r, ctx, mont) =>
        dsa.invoke('DSA_do_sign', 'bn_mod_exp', [dsa, r, g, exponent, p, ctx, mont]),
      ).bytes;
    });
  }
  requireOdd(p, 'p');
  return generatorPower({ p, g }, { bytes: k, width: q.bitLength });
}

/** Draws a nonce, which is hedged with `digest` if there is one yet. */
export function precompute(dsa: DSA, digest?: Uint8Array): Precomputed {
  const parameters = plausibleParameters(dsa);
  const { q } = parameters;
  const x = privateKeyOf(dsa);
  if (q.bitLength < MIN_Q_BITS) {
    fail(ERR_LIB_DSA, ERR_R_BN_LIB, `q has ${q.bitLength} bits, the minimum is ${MIN_Q_BITS}`);
  }
  return blaming(ERR_LIB_DSA, ERR_R_BN_LIB, () => {
    if (digest && x.width > MAX_PRIVATE_KEY_BITS && x.bitLength > MAX_PRIVATE_KEY_BITS) {
      fail(ERR_LIB_BN, BN_R_PRIVATE_KEY_TOO_LARGE, `the maximum is ${MAX_PRIVATE_KEY_BITS} bits`);
    }
    return withSecrets((secret) => {
      const k = secret(hedgedNonce(q.bytes, x.bytes, digest ?? new Uint8Array(0)));
      const power = commitment(dsa, parameters, k);
      requireOdd(q, 'q');
      const order = Modulus.public(q.bytes);
      // By Fermat, 1/k is k^(q - 2), whose exponent is public.
      const inverse = modularPower(order, k, BIGNUM.fromValue(q.valueVarTime() - 2n), 'exponent');
      return { inverse, r: reduce(order, power) };
    });
  });
}

/** Signs as many leading bytes of `digest` as q has. */
export function sign(dsa: DSA, digest: Uint8Array): DSA_SIG {
  const { q } = parametersOf(dsa);
  const x = privateKeyOf(dsa);
  const z = digest.length > q.byteLength ? digest.subarray(0, q.byteLength) : digest;
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const { inverse, r } = blaming(ERR_LIB_DSA, ERR_R_BN_LIB, () => precompute(dsa, z));
    const order = Modulus.public(q.bytes);
    const product = multiply(order, x.bytes, r);
    const sum = (x.isNegative ? subtract : add)(order, z, product);
    const s = multiply(order, sum, inverse);
    wipe(inverse, product, sum);
    if (bitLengthVarTime(r) > 0 && bitLengthVarTime(s) > 0) return DSA_SIG.fromBytes(r, s);
  }
  fail(ERR_LIB_DSA, DSA_R_TOO_MANY_RETRIES, 'r or s is always zero, so the key is unsound');
}
