import { BIGNUM } from '../../bn/bignum.js';
import { rangeFault } from '../../dh/check-public.js';
import { DH_CHECK_PUBKEY_TOO_SMALL } from '../../dh/constants.js';
import { DH, requireDH, type DHWith } from '../../dh/object.js';
import { check } from '../../runtime/arguments.js';
import type { Ref } from '../../runtime/ref.js';

function hasUnderTwoBitsSet({ bytes }: BIGNUM): boolean {
  const set = bytes.filter((byte) => byte !== 0);
  return set.length < 2 && set.every((byte) => (byte & (byte - 1)) === 0);
}

function judge({ p, g }: DHWith<'p' | 'g'>, key: BIGNUM): { result: number; codes: number } {
  if (key.isNegative) return { result: 0, codes: 0 };
  const codes = rangeFault(key, p);
  // A power of 2 shows its own logarithm to base 2.
  const isObvious = g.bitLength === 2 && g.valueVarTime() === 2n && hasUnderTwoBitsSet(key);
  return isObvious ? { result: 0, codes: codes | DH_CHECK_PUBKEY_TOO_SMALL } : { result: 1, codes };
}

export function isAcceptable(dh: DHWith<'p' | 'g'>, key: BIGNUM): boolean {
  const { result, codes } = judge(dh, key);
  return result === 1 && codes === 0;
}

/**
 * Checks a peer's key. **It is good only if the result is 1 and `codes` is 0.** Membership of a
 * subgroup is not checked, even if `dh.q` is set.
 *
 * @param codes Receives `DH_CHECK_PUBKEY_TOO_SMALL` or `DH_CHECK_PUBKEY_TOO_LARGE` for a key outside
 *   1 < `pub_key` < p - 1.
 * @returns 0 for a negative key, with no flag; 0 if g is 2 and the key has under two bits set, which
 *   counts as too small; and otherwise 1.
 */
export function DH_check_pubkey(dh: DH, pub_key: BIGNUM, codes: Ref<number>): number {
  check('DH_check_pubkey').live(DH, { dh }).live(BIGNUM, { pub_key }).ref({ codes });
  const verdict = judge(requireDH('DH_check_pubkey', dh, 'p', 'g'), pub_key);
  codes.value = verdict.codes;
  return verdict.result;
}
