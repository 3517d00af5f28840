// Verifying, in which everything is public.
import { BIGNUM } from '../../bn/bignum.js';
import { abs, inverseMod } from '../../bn/integer/bigint.js';
import { powerProductVarTime } from '../../bn/modular/power.js';
import type { Group } from '../../ffc/group.js';
import { limitPrimeSize, Q_BITS } from '../../ffc/sizes.js';
import { computedBy } from '../../key/method.js';
import { requireOdd } from '../../key/odd-modulus.js';
import { misuse } from '../../runtime/arguments.js';
import { toBigInt } from '../../runtime/bytes.js';
import { blaming, fail } from '../../runtime/error-queue.js';
import { BN_R_NO_INVERSE } from '../../runtime/reasons/bn.js';
import { ERR_LIB_BN, ERR_LIB_DSA, ERR_R_BN_LIB } from '../../runtime/reasons/common.js';
import { DSA_R_BAD_Q_VALUE } from '../../runtime/reasons/dsa.js';
import { montgomeryModulus, parametersOf } from '../limits.js';
import type { DSA } from '../object.js';
import type { Signature } from '../signature.js';

/** g^u1 y^u2 mod p, by the method's `dsa_mod_exp` if it has one. */
function doublePower(dsa: DSA, { p, g }: Group, u1: bigint, u2: bigint): bigint {
  const modulus = montgomeryModulus(dsa, p);
  const y = dsa.pub_key ?? misuse('DSA_do_verify', 'dsa', 'has no public key');
  if (dsa.meth.dsa_mod_exp) {
    const [e1, e2] = [u1, u2].map((value) => BIGNUM.fromValue(value));
    const result = computedBy(modulus, (r, ctx, mont) =>
      dsa.invoke('DSA_do_verify', 'dsa_mod_exp', [dsa, r, g, e1, y, e2, p, ctx, mont]),
    );
    return abs(result.valueVarTime());
  }
  requireOdd(p, 'p');
  return toBigInt(powerProductVarTime(p, g, u1, y, u2));
}

/** Whether this is a signature of as many leading bytes of `digest` as q has. */
export function verify(dsa: DSA, digest: Uint8Array, signature: Signature): boolean {
  const parameters = parametersOf(dsa);
  const qBits = parameters.q.bitLength;
  if (!Q_BITS.includes(qBits)) {
    fail(ERR_LIB_DSA, DSA_R_BAD_Q_VALUE, `q has ${qBits} bits, not 160, 224 or 256`);
  }
  limitPrimeSize(parameters.p.bitLength);
  if (signature.r.bitLength > qBits || signature.s.bitLength > qBits) return false;
  const q = abs(parameters.q.valueVarTime());
  const [r, s] = [signature.r.valueVarTime(), signature.s.valueVarTime()];
  if (r <= 0n || r >= q || s <= 0n || s >= q) return false;
  return blaming(ERR_LIB_DSA, ERR_R_BN_LIB, () => {
    const w = inverseMod(s, q) ?? fail(ERR_LIB_BN, BN_R_NO_INVERSE, 'q is not prime');
    const z = toBigInt(digest.subarray(0, qBits / 8));
    return doublePower(dsa, parameters, (z * w) % q, (r * w) % q) % q === r;
  });
}
