// EVP's key exchange, for DH and DHX.
import { BIGNUM } from '../../bn/bignum.js';
import type { EVP_MD } from '../../digest/md.js';
import { ffcKeyType } from '../../ffc/key-type.js';
import { invalidKey, invalidValue, present } from '../../key/errors.js';
import { isSameNumber, type Exchange } from '../../key/key-type.js';
import { readText, rejectParam } from '../../key/params/param.js';
import { aCount, aDigest, aText, someBytes } from '../../key/settings.js';
import { copyOf, resize } from '../../runtime/bytes.js';
import { fail, giveUp, raise } from '../../runtime/error-queue.js';
import { ERR_LIB_DH } from '../../runtime/reasons/common.js';
import { DH_R_INVALID_PUBKEY, DH_R_NO_PARAMETERS_SET } from '../../runtime/reasons/dh.js';
import { withSecrets } from '../../runtime/wiping.js';
import { DH_check_pub_key_ex, rangeFault } from '../check-public.js';
import { deriveX942, findKeyWrap } from '../kdf.js';
import type { DH } from '../object.js';
import { DH_compute_key, DH_compute_key_padded } from '../operations.js';

type ExchangeSettings = {
  readonly pad: number;
  readonly kdf: string;
  readonly md?: EVP_MD;
  readonly kdfLength: number;
  readonly ukm?: Uint8Array;
  readonly keyWrapName: string;
};

/** Whether the group is one of RFC 7919 or RFC 3526. */
export const isNamedSafePrime = (dh: DH): boolean =>
  dh.namedGroup?.name.startsWith('dh_') === false;

/** Checks the public key of `owner` in the group of `dh`. */
export function checkMember(dh: DH, owner: DH): void {
  const [y, p] = [present(owner.pub_key, 'public key'), present(dh.p, 'p')];
  // Once in range, a key outside a safe prime's subgroup can learn one bit of ours and no more.
  if (isNamedSafePrime(dh)) {
    if (rangeFault(y, p)) invalidKey('the public key is not between 1 and p - 1');
  } else if (!DH_check_pub_key_ex(dh, y)) giveUp();
}

/** Fills `key` from the padded secret. Returns its length, or 0. */
function throughKdf(
  key: Uint8Array,
  peer: BIGNUM,
  dh: DH,
  { md, keyWrapName, ukm }: ExchangeSettings,
): number {
  const wrap = findKeyWrap(keyWrapName);
  if (!md || !wrap)
    invalidValue('the KDF needs kdf-digest, and AES or triple-DES key wrap as cekalg');
  return withSecrets((secret) => {
    const shared = secret(new Uint8Array(dh.p?.byteLength ?? 0));
    if (DH_compute_key_padded(shared, peer, dh) <= 0) return 0;
    deriveX942(key, shared, md, wrap, ukm);
    return key.length;
  });
}

export const dhExchange: Exchange<DH, ExchangeSettings> = {
  initial: () => ({ pad: 0, kdf: '', kdfLength: 0, keyWrapName: '' }),
  table: {
    pad: { field: 'pad', ...aCount },
    'kdf-type': {
      field: 'kdf',
      kind: 'text',
      read: (param) =>
        ['', 'X942KDF-ASN1'].includes(readText(param))
          ? readText(param)
          : rejectParam(param, 'must be X942KDF-ASN1 or empty'),
    },
    'kdf-digest': { field: 'md', ...aDigest },
    'kdf-outlen': { field: 'kdfLength', ...aCount },
    'kdf-ukm': { field: 'ukm', ...someBytes },
    cekalg: { field: 'keyWrapName', ...aText },
  },
  oldNames: { dh_pad: ['pad'] },
  report: ({ kdf, md, kdfLength, ukm, keyWrapName }) => ({
    'kdf-type': kdf,
    'kdf-digest': md?.fetchedName ?? '',
    'kdf-outlen': kdfLength,
    'kdf-ukm': ukm ?? new Uint8Array(0),
    cekalg: keyWrapName,
  }),

  // A peer may leave q out, but may not name another: a small one would draw our key out in pieces.
  isInGroup: (ours, theirs) =>
    ffcKeyType.sameParameters(ours, theirs) && (!theirs.q || isSameNumber(ours.q, theirs.q)),
  checkPeer: checkMember,

  size: ({ p }, { kdf, kdfLength }) =>
    kdf ? kdfLength || invalidValue('kdf-outlen is not set') : (p?.byteLength ?? 0),

  derive(ours, theirs, settings, out) {
    const peer = theirs.pub_key ?? invalidKey('the peer has no public key');
    if (settings.kdf) return throughKdf(out.subarray(0, settings.kdfLength), peer, ours, settings);
    return (settings.pad ? DH_compute_key_padded : DH_compute_key)(out, peer, ours);
  },

  encodePublicKey({ p, pub_key }) {
    if (p && pub_key && !pub_key.isZero && pub_key.byteLength <= p.byteLength)
      return resize(pub_key.bytes, p.byteLength);
    raise(ERR_LIB_DH, DH_R_INVALID_PUBKEY, 'the public key is missing, or does not fit p');
    return null;
  },

  decodePublicKey(dh, encoded) {
    if (!dh.p || dh.p.isZero) fail(ERR_LIB_DH, DH_R_NO_PARAMETERS_SET);
    const pub_key = BIGNUM.fromBytes(copyOf(encoded));
    if (rangeFault(pub_key, dh.p))
      fail(ERR_LIB_DH, DH_R_INVALID_PUBKEY, 'the key is not between 1 and p - 1');
    dh.adopt({ pub_key });
  },
};
