// Key generation.
import { BIGNUM, BN_FLG_SECURE } from '../bn/bignum.js';
import { powerMod } from '../bn/integer/bigint.js';
import { randomBelow } from '../bn/random.js';
import { isAboveOneAndBelow } from '../bn/range.js';
import { fixedBasePower, Modulus } from '../kernel/index.js';
import { check } from '../runtime/arguments.js';
import { fail, giveUp, succeeds } from '../runtime/error-queue.js';
import { BN_R_DIV_BY_ZERO } from '../runtime/reasons/bn.js';
import { ERR_LIB_BN, ERR_LIB_DH, ERR_LIB_DSA } from '../runtime/reasons/common.js';
import { DH_R_NOT_SUITABLE_GENERATOR } from '../runtime/reasons/dh.js';
import { DSA_R_BAD_Q_VALUE } from '../runtime/reasons/dsa.js';
import { Q_BITS } from './constants.js';
import type { DSA } from './object.js';
import { intact, requireMontgomery, type Parameters } from './fields.js';
import { requireSizes } from './limits.js';

/** The parameters, if their sizes are allowed and g has order q. Primality is not tested. */
function usableParameters({ p, q, g, isLegacy }: DSA): Parameters {
  if (q?.isZero) fail(ERR_LIB_BN, BN_R_DIV_BY_ZERO, 'q is 0');
  if (!p || !q || !Q_BITS.includes(q.bitLength)) giveUp();
  requireSizes(p.bitLength, q.bitLength, isLegacy);
  if (!g) giveUp();
  requireMontgomery(p);
  if (q.isNegative) fail(ERR_LIB_DSA, DSA_R_BAD_Q_VALUE, 'q is negative');
  if (
    !isAboveOneAndBelow(g, p) ||
    powerMod(g.valueVarTime(), q.valueVarTime(), p.valueVarTime()) !== 1n
  ) {
    fail(ERR_LIB_DH, DH_R_NOT_SUITABLE_GENERATOR, 'g does not have order q');
  }
  return { p, q, g };
}

/** g^x mod p, in constant time, for an odd p above 1. Key files that hold only x need it too. */
export function publicKeyFor({ p, g }: Parameters, x: BIGNUM): Uint8Array {
  return fixedBasePower(Modulus.public(p.bytes), g.bytes, x.bytes, x.width);
}

function generateKey(dsa: DSA): void {
  const { pub_key, priv_key } = dsa;
  check('DSA_generate_key').optional.writable(BIGNUM, {
    'dsa.pub_key': pub_key,
    'dsa.priv_key': priv_key,
  });
  const parameters = usableParameters(dsa);
  const { q } = parameters;
  const x = priv_key ?? Object.assign(new BIGNUM(), { flags: BN_FLG_SECURE });
  dsa.priv_key = x.setBytes(randomBelow(q.bytes, 1), q.bitLength);
  dsa.pub_key = (pub_key ?? new BIGNUM()).setBytes(publicKeyFor(parameters, x));
}

/**
 * Draws a private key from 1 to q - 1, and computes its public key. Unlike {@link DH_generate_key},
 * every call makes a new pair, in the numbers that the object has if it has any.
 *
 * q must have 160, 224 or 256 bits, and g order q. p must have from 1024 to 10,000 bits, or from 512
 * if the parameters were generated in this object.
 *
 * @returns 1; or 0, with the keys as they were. As in OpenSSL, nothing is queued for missing
 *   parameters or a q of another length.
 */
export function DSA_generate_key(dsa: DSA): number {
  const fn = 'DSA_generate_key';
  if (intact(fn, dsa).table(fn).dsa_keygen) return dsa.invoke(fn, 'dsa_keygen', [dsa]);
  return succeeds(() => generateKey(dsa));
}
