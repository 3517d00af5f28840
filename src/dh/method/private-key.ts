// Drawing a private key. Its width depends on the group alone, never on the bits drawn.
import { BIGNUM, BN_FLG_SECURE } from '../../bn/bignum.js';
import { randomBelow, randomBits } from '../../bn/random.js';
import type { NamedGroup } from '../../ffc/groups.js';
import { FIPS_SIZES } from '../../ffc/sizes.js';
import { requireOrder } from '../../ffc/subgroup.js';
import { fromBigInt } from '../../runtime/bytes.js';
import { fail } from '../../runtime/error-queue.js';
import { BN_R_BITS_TOO_SMALL, BN_R_DIV_BY_ZERO } from '../../runtime/reasons/bn.js';
import { ERR_LIB_BN, ERR_LIB_DH, ERR_R_BN_LIB } from '../../runtime/reasons/common.js';
import { DH_R_BAD_FFC_PARAMETERS } from '../../runtime/reasons/dh.js';
import type { DHWith } from '../object.js';

/** OpenSSL has no better code than this for a length that it refuses. */
function refuseLength(length: number, range: string): never {
  fail(ERR_LIB_DH, ERR_R_BN_LIB, `the private length is ${length} bits, and must be ${range}`);
}

/** Uniform in [1, min(2^bits, q) - 1], as SP 800-56A, 5.6.1.1.4 has it. `bits` is at most q's length. */
function belowOrder(q: BIGNUM, bits: number): BIGNUM {
  const limit = bits < q.bitLength ? fromBigInt(1n << BigInt(bits)) : q.bytes;
  // The limit 2^bits is a bit longer than the key, and half of the draws of that length would be lost.
  const key = randomBelow(limit, 1, () => randomBits(bits));
  return BIGNUM.fromBytes(key, bits);
}

function inNamedGroup(group: NamedGroup, length: number): BIGNUM {
  const { q } = group.numbers();
  const bits = length || group.keyBits;
  if (bits < 2 * group.strength || bits > q.bitLength) {
    refuseLength(bits, `from ${2 * group.strength} to ${q.bitLength} in ${group.name}`);
  }
  return belowOrder(q, bits);
}

function inSubgroup({ p, g, isLegacy }: DHWith<'p' | 'g'>, q: BIGNUM): BIGNUM {
  // OpenSSL reads a q of zero as a wish for the usual length, and stumbles over it only later.
  const sizes = `${p.bitLength}/${q.bitLength || (p.bitLength < 2048 ? 160 : 256)}`;
  const isUsualOrder = [0, 160, 224, 256].includes(q.bitLength);
  if (isLegacy ? !isUsualOrder : !FIPS_SIZES.includes(sizes)) {
    const allowed = isLegacy ? 'a q of 160, 224 or 256' : `one of ${FIPS_SIZES.join(', ')}`;
    const detail = `p and q have ${sizes} bits, and must have ${allowed}`;
    fail(ERR_LIB_DH, isUsualOrder ? DH_R_BAD_FFC_PARAMETERS : ERR_R_BN_LIB, detail);
  }
  requireOrder({ p, q, g });
  if (q.isZero) fail(ERR_LIB_BN, BN_R_DIV_BY_ZERO, 'q is zero');
  return belowOrder(q, q.bitLength);
}

/** With no q to go by: a number of exactly the asked length, and below (p - 1) / 2. */
function ofLength({ p, g, length }: DHWith<'p' | 'g'>): BIGNUM {
  if (length >= p.bitLength) refuseLength(length, `under the ${p.bitLength} of p`);
  if (length < 0) fail(ERR_LIB_BN, BN_R_BITS_TOO_SMALL, 'the private length is negative');
  const bits = Math.min(length || Infinity, p.bitLength - 2);
  const key = randomBits(bits);
  key[0] |= 1 << ((bits - 1) % 8);
  // For p = 3 (mod 8), 2 is not a square, so the public key would show the lowest bit anyway.
  if (g.bitLength === 2 && g.valueVarTime() === 2n && !(p.valueVarTime() & 4n))
    key[key.length - 1] &= ~1;
  return BIGNUM.fromBytes(key, bits);
}

export function newPrivateKey(dh: DHWith<'p' | 'g'>): BIGNUM {
  const group = dh.namedGroup;
  const key = group ? inNamedGroup(group, dh.length) : dh.q ? inSubgroup(dh, dh.q) : ofLength(dh);
  key.flags = BN_FLG_SECURE;
  return key;
}
