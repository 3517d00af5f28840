// EVP's RSA signatures.
import { EVP_sha1 } from '../../digest/algorithms.js';
import type { EVP_MD } from '../../digest/md.js';
import { fitsDigest, noKey } from '../../key/errors.js';
import type { Signing } from '../../key/key-type.js';
import { isText, readInt, readText, rejectParam, type OSSL_PARAM } from '../../key/params/param.js';
import { readDigest, readSignedDigest, type SignatureSettings } from '../../key/settings.js';
import { concat } from '../../runtime/bytes.js';
import { sameNumber } from '../../runtime/constant-time.js';
import { attempt, fail, giveUp, succeeds } from '../../runtime/error-queue.js';
import { ERR_LIB_EVP } from '../../runtime/reasons/common.js';
import { EVP_R_INVALID_DIGEST } from '../../runtime/reasons/evp.js';
import { RSA_bits, RSA_size } from '../accessors.js';
import {
  RSA_NO_PADDING,
  RSA_PKCS1_PADDING,
  RSA_PKCS1_PSS_PADDING,
  RSA_PSS_SALTLEN_AUTO_DIGEST_MAX,
  RSA_X931_PADDING,
} from '../constants.js';
import type { RSA } from '../object.js';
import { RSA_private_encrypt, RSA_public_decrypt } from '../operations.js';
import { encodePss, verifyPss } from '../padding/pss.js';
import { RSA_X931_hash_id } from '../padding/x931.js';
import { RSA_sign, RSA_verify, signedDigest } from '../sign.js';

export type RSASigningSettings = SignatureSettings & {
  readonly padding: number;
  readonly mgf1?: EVP_MD;
  readonly saltLength: number;
  readonly isRecovering: boolean;
  readonly leastSalt?: number;
};

export const paddingName = (padding: number): string | undefined =>
  ({ 1: 'pkcs1', 3: 'none', 4: 'oaep', 5: 'x931', 6: 'pss' })[padding];

/** Reads a padding that comes as its name or its number, and is `pkcs1`, `none` or one of `others`. */
export function readPadding(param: OSSL_PARAM, others: Record<string, number>): number {
  const modes = Object.entries({ pkcs1: RSA_PKCS1_PADDING, none: RSA_NO_PADDING, ...others });
  const wanted = isText(param) ? readText(param) : readInt(param);
  const mode = modes.find((names) => names.includes(wanted));
  return (
    mode?.[1] ?? rejectParam(param, `must be one of ${modes.map(([name]) => name).join(', ')}`)
  );
}

/** The names of the lengths -1, -2 and so on. */
export const SALT_NAMES = ['digest', 'auto', 'max', 'auto-digestmax'];

export function readSaltLength(param: OSSL_PARAM): number {
  const lowest = RSA_PSS_SALTLEN_AUTO_DIGEST_MAX;
  if (!isText(param)) return readInt(param, lowest);
  const value = readText(param);
  const named = SALT_NAMES.indexOf(value);
  if (named >= 0) return -1 - named;
  return /^-?\d{1,9}$/.test(value) && Number(value) >= lowest
    ? Number(value)
    : rejectParam(param, 'is no salt length');
}

function requirePss(param: OSSL_PARAM, { padding }: RSASigningSettings): OSSL_PARAM {
  return padding === RSA_PKCS1_PSS_PADDING ? param : rejectParam(param, 'needs PSS padding first');
}

function requireX931Digest(param: OSSL_PARAM, padding: number, md?: EVP_MD): void {
  if (padding === RSA_X931_PADDING && (!md || RSA_X931_hash_id(md.nid) < 0))
    rejectParam(param, 'leaves X9.31 padding without SHA-1, SHA-256, SHA-384 or SHA-512');
}

/** The digest in an X9.31 signature, which must be one by `md`. */
export function recoverX931(rsa: RSA, md: EVP_MD, sig: Uint8Array): Uint8Array {
  const message = new Uint8Array(RSA_size(rsa));
  const length = RSA_public_decrypt(sig.length, sig, message, rsa, RSA_X931_PADDING);
  if (length <= 0) giveUp();
  if (length !== md.size + 1 || message[md.size] !== RSA_X931_hash_id(md.nid))
    fail(ERR_LIB_EVP, EVP_R_INVALID_DIGEST, `the signature holds no digest by ${md.name}`);
  return message.subarray(0, md.size);
}

export const rsaSigning: Signing<RSA, RSASigningSettings> = {
  initial: (_, operation) => ({
    padding: RSA_PKCS1_PADDING,
    saltLength: RSA_PSS_SALTLEN_AUTO_DIGEST_MAX,
    isRecovering: operation === 'verify_recover',
  }),
  table: {
    digest: {
      field: 'md',
      kind: 'text',
      read(param, current) {
        if (current.padding === RSA_NO_PADDING) rejectParam(param, 'needs a padding');
        const md = readSignedDigest(param, current);
        requireX931Digest(param, current.padding, md);
        return md;
      },
    },
    'pad-mode': {
      field: 'padding',
      kind: 'text',
      read(param, { md, isRecovering }) {
        const padding = readPadding(param, { pss: RSA_PKCS1_PSS_PADDING, x931: RSA_X931_PADDING });
        requireX931Digest(param, padding, md);
        if (isRecovering && padding === RSA_PKCS1_PSS_PADDING)
          rejectParam(param, 'cannot be pss, from which nothing is recovered');
        return md && padding === RSA_NO_PADDING
          ? rejectParam(param, 'cannot be none with a digest')
          : padding;
      },
      implies: ({ padding, md }) =>
        padding === RSA_PKCS1_PSS_PADDING ? { md: md ?? EVP_sha1() } : {},
    },
    saltlen: {
      field: 'saltLength',
      kind: 'text',
      read: (param, current) => readSaltLength(requirePss(param, current)),
    },
    'mgf1-digest': {
      field: 'mgf1',
      kind: 'text',
      read: (param, current) => readDigest(requirePss(param, current)),
    },
  },
  oldNames: {
    rsa_mgf1_md: ['mgf1-digest'],
    rsa_padding_mode: ['pad-mode'],
    rsa_pss_saltlen: ['saltlen'],
  },
  report: ({ md, mgf1, padding, saltLength }, asText) => ({
    'pad-mode': asText ? paddingName(padding) : padding,
    digest: md?.name ?? '',
    'mgf1-digest': (mgf1 ?? md)?.name ?? '',
    saltlen: asText ? (SALT_NAMES[-1 - saltLength] ?? String(saltLength)) : saltLength,
  }),

  recover(rsa, { md, padding }, sig) {
    if (md && padding === RSA_X931_PADDING) return recoverX931(rsa, md, sig);
    if (md) return signedDigest('EVP_PKEY_verify_recover', rsa, md, sig);
    const block = new Uint8Array(RSA_size(rsa));
    const length = RSA_public_decrypt(sig.length, sig, block, rsa, padding);
    return length < 0 ? giveUp() : block.subarray(0, length);
  },

  sign(rsa, settings, tbs, out) {
    const { md, padding } = settings;
    if (!fitsDigest(md, tbs)) return 0;
    if (!md) return RSA_private_encrypt(tbs.length, tbs, out, rsa, padding);
    if (padding === RSA_X931_PADDING) {
      const message = concat([tbs, [RSA_X931_hash_id(md.nid)]]);
      return RSA_private_encrypt(message.length, message, out, rsa, padding);
    }
    if (padding === RSA_PKCS1_PADDING) {
      const length = { value: 0 };
      return RSA_sign(md.nid, tbs, tbs.length, out, length, rsa) && length.value;
    }
    const block = attempt(null, () => encodePss(RSA_bits(rsa), tbs, { ...settings, md }));
    return block ? RSA_private_encrypt(block.length, block, out, rsa, RSA_NO_PADDING) : 0;
  },

  verify(rsa, settings, tbs, sig) {
    const { md, padding } = settings;
    if (!rsa.n) return noKey();
    if (md && padding === RSA_X931_PADDING)
      return attempt(0, () =>
        Number(sameNumber(recoverX931(rsa, md, sig), tbs) && fitsDigest(md, tbs)),
      );
    if (md && padding === RSA_PKCS1_PADDING)
      return Number(RSA_verify(md.nid, tbs, tbs.length, sig, sig.length, rsa) > 0);
    if (!fitsDigest(md, tbs)) return 0;
    const block = new Uint8Array(RSA_size(rsa));
    const length = RSA_public_decrypt(sig.length, sig, block, rsa, md ? RSA_NO_PADDING : padding);
    if (length <= 0) return 0;
    if (md) return succeeds(() => verifyPss(RSA_bits(rsa), tbs, block, { ...settings, md }));
    return Number(length === tbs.length && sameNumber(block.subarray(0, length), tbs));
  },
};
