// Key generation.
import { BIGNUM, BN_FLG_SECURE } from '../bn/bignum.js';
import { randomBelow } from '../bn/random.js';
import { generatorPower, type Group } from '../ffc/group.js';
import { Q_BITS, requireSizes } from '../ffc/sizes.js';
import { requireOrder } from '../ffc/subgroup.js';
import { check } from '../runtime/arguments.js';
import { fail, giveUp, succeeds } from '../runtime/error-queue.js';
import { BN_R_DIV_BY_ZERO } from '../runtime/reasons/bn.js';
import { ERR_LIB_BN, ERR_LIB_DSA } from '../runtime/reasons/common.js';
import { DSA_R_BAD_Q_VALUE } from '../runtime/reasons/dsa.js';
import { requireMontgomery } from './limits.js';
import { requireDSA, type DSA } from './object.js';

/** The parameters, if their sizes are allowed and g has order q. Primality is not tested. */
function usableParameters({ p, q, g, isLegacy }: DSA): Group {
  if (q?.isZero) fail(ERR_LIB_BN, BN_R_DIV_BY_ZERO, 'q is 0');
  if (!p || !q || !Q_BITS.includes(q.bitLength)) giveUp();
  requireSizes(p.bitLength, q.bitLength, isLegacy);
  if (!g) giveUp();
  requireMontgomery(p);
  if (q.isNegative) fail(ERR_LIB_DSA, DSA_R_BAD_Q_VALUE, 'q is negative');
  requireOrder({ p, q, g });
  return { p, q, g };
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
  dsa.adopt({ priv_key: x.setBytes(randomBelow(q.bytes, 1), q.bitLength) });
  dsa.pub_key = (pub_key ?? new BIGNUM()).setBytes(generatorPower(parameters, x));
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
  if (requireDSA(fn, dsa).table(fn).dsa_keygen) return dsa.invoke(fn, 'dsa_keygen', [dsa]);
  return succeeds(() => generateKey(dsa));
}
