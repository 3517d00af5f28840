// Verifying, in which everything is public.
import { BIGNUM } from '../../bn/bignum.js';
import { BN_CTX } from '../../bn/context.js';
import { abs, inverseMod } from '../../bn/integer/bigint.js';
import { doublePowerVarTime, Modulus, subtract } from '../../kernel/index.js';
import { misuse } from '../../runtime/arguments.js';
import { fromBigInt, toBigInt } from '../../runtime/bytes.js';
import { blaming, fail, giveUp } from '../../runtime/error-queue.js';
import { BN_R_NO_INVERSE } from '../../runtime/reasons/bn.js';
import { ERR_LIB_BN, ERR_LIB_DSA, ERR_R_BN_LIB } from '../../runtime/reasons/common.js';
import { DSA_R_BAD_Q_VALUE } from '../../runtime/reasons/dsa.js';
import { Q_BITS } from '../constants.js';
import type { DSA } from '../object.js';
import {
  limitModulus,
  montgomeryFor,
  parametersOf,
  requireOdd,
  type Parameters,
} from '../fields.js';
import type { Signature } from '../signature.js';

/** g^u1 y^u2 mod p, by the method's `dsa_mod_exp` if it has one. */
function doublePower(dsa: DSA, { p, g }: Parameters, u1: bigint, u2: bigint): bigint {
  const montgomery = montgomeryFor(dsa, p);
  const y = dsa.pub_key ?? misuse('DSA_do_verify', 'dsa', 'has no public key');
  if (dsa.meth.dsa_mod_exp) {
    const [result, e1, e2] = [0n, u1, u2].map((value) => BIGNUM.fromValue(value));
    if (
      !dsa.invoke('DSA_do_verify', 'dsa_mod_exp', [
        dsa,
        result,
        g,
        e1,
        y,
        e2,
        p,
        new BN_CTX(),
        montgomery(),
      ])
    )
      giveUp();
    return abs(result.valueVarTime());
  }
  requireOdd(p, 'p');
  if (p.bitLength === 1) return 0n;
  const modulus = Modulus.public(p.bytes);
  const [a, b] = [g, y].map((n) => (n.isNegative ? subtract(modulus, p.bytes, n.bytes) : n.bytes));
  return toBigInt(doublePowerVarTime(modulus, a, fromBigInt(u1), b, fromBigInt(u2)));
}

/** Whether this is a signature of as many leading bytes of `digest` as q has. */
export function verify(dsa: DSA, digest: Uint8Array, signature: Signature): boolean {
  const parameters = parametersOf(dsa);
  const qBits = parameters.q.bitLength;
  if (!Q_BITS.includes(qBits)) {
    fail(ERR_LIB_DSA, DSA_R_BAD_Q_VALUE, `q has ${qBits} bits, not 160, 224 or 256`);
  }
  limitModulus(parameters.p.bitLength);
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
