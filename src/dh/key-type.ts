// The key types DH, with PKCS#3's parameters, and DHX, with X9.42's.
import type { PemFormat } from '../encoding/format.js';
import { OID } from '../encoding/oids.js';
import { line } from '../encoding/text.js';
import { copyGroup } from '../ffc/group.js';
import { pairText } from '../ffc/print.js';
import {
  ffcFromData,
  ffcKeyType,
  ffcToData,
  pairNumber,
  requirePair,
  withPairNumber,
} from '../ffc/key-type.js';
import { EVP_PKEY_DH, EVP_PKEY_DHX } from '../key/constants.js';
import { invalidKey, present, requireBelow } from '../key/errors.js';
import type { KeyFiles, KeyType } from '../key/key-type.js';
import { find, readInt } from '../key/params/param.js';
import { giveUp } from '../runtime/error-queue.js';
import { DH_security_bits } from './accessors.js';
import { DH_check_ex, DH_check_params_ex } from './check.js';
import * as constants from './constants.js';
import { checkMember, dhExchange, isNamedSafePrime } from './evp/exchange.js';
import { dhGeneration, dhxGeneration, PARAMGEN_TYPES, RFC5114_GROUPS } from './evp/generation.js';
import { pkcs3, x942 } from './formats.js';
import { limitModulusSize } from './limits.js';
import { newDH } from './method/builtin.js';
import { DH } from './object.js';
import { DH_generate_key } from './operations.js';
import { groupText, parametersText } from './print.js';

function checkPrivateKey({ p, q, priv_key, length, namedGroup }: DH): void {
  const x = present(priv_key, 'private key');
  if (q) requireBelow(x, q);
  const bits = x.bitLength;
  const hasRightLength = q
    ? !namedGroup || !length || bits <= length
    : length
      ? bits === length
      : bits > 1 && bits < present(p, 'p').bitLength;
  if (!hasRightLength) invalidKey('the private key is out of range');
}

const filesOf = (format: PemFormat<DH>): KeyFiles<DH> => ({
  own: { parameters: format },
  privateIntegers: null,
  read: (half, parameters, content) =>
    withPairNumber(format.decode(parameters, null), half, content, (dh) => {
      if (DH_generate_key(dh) <= 0) giveUp();
    }),
  write: (half, dh) => [format.encode(dh), pairNumber(half, dh)],
});

export const dhKeyType: KeyType<DH> = {
  ...ffcKeyType,
  id: EVP_PKEY_DH,
  name: 'DH',
  aliases: ['dhKeyAgreement'],
  oid: OID.dhKeyAgreement,
  object: DH,
  create: newDH,
  securityBits: DH_security_bits,
  size: ({ p }) => p?.byteLength ?? 0,

  copyParameters(to, from) {
    copyGroup(to, from).nameAs(from).length = from.length;
  },

  fromData(dh, params, selection) {
    ffcFromData(dh, params, selection);
    const length = find(params, 'priv_len');
    dh.recognize();
    if (length) dh.length = readInt(length);
  },
  toData: (dh, selection) =>
    ffcToData(dh, selection, {
      group: dh.namedGroup?.name,
      priv_len: dh.length > 0 ? dh.length : null,
    }),
  properties: () => ({}),

  describe(dh, part) {
    if (part === 'parameters') return parametersText(dh, 0);
    const heading = `DH ${part === 'private' ? 'Private' : 'Public'}-Key: (${ffcKeyType.bits(dh)} bit)`;
    return (
      line(heading) + pairText(dh, part, 0, ['private-key:', 'public-key:']) + groupText(dh, 0)
    );
  },

  checkParameters: (dh, isQuick) =>
    void ((isQuick ? DH_check_params_ex : DH_check_ex)(dh) || giveUp()),
  checkPublicKey: (dh) => checkMember(dh, dh),
  checkPrivateKey,
  checkPair(dh) {
    checkMember(dh, dh);
    checkPrivateKey(dh);
    limitModulusSize(ffcKeyType.bits(dh));
    requirePair(dh);
  },

  commands: {
    [constants.EVP_PKEY_CTRL_DH_PARAMGEN_PRIME_LEN]: ['pbits', 'int'],
    [constants.EVP_PKEY_CTRL_DH_PARAMGEN_GENERATOR]: ['safeprime-generator', 'int'],
    [constants.EVP_PKEY_CTRL_DH_RFC5114]: ['group', RFC5114_GROUPS],
    [constants.EVP_PKEY_CTRL_DH_PARAMGEN_SUBPRIME_LEN]: ['qbits', 'int'],
    [constants.EVP_PKEY_CTRL_DH_PARAMGEN_TYPE]: ['type', PARAMGEN_TYPES],
    [constants.EVP_PKEY_CTRL_DH_KDF_TYPE]: ['kdf-type', ['0', '', 'X942KDF-ASN1']],
    [constants.EVP_PKEY_CTRL_DH_KDF_MD]: ['kdf-digest', 'EVP_MD'],
    [constants.EVP_PKEY_CTRL_GET_DH_KDF_MD]: ['kdf-digest', 'result'],
    [constants.EVP_PKEY_CTRL_DH_KDF_OUTLEN]: ['kdf-outlen', 'int'],
    [constants.EVP_PKEY_CTRL_GET_DH_KDF_OUTLEN]: ['kdf-outlen', 'result'],
    [constants.EVP_PKEY_CTRL_DH_KDF_UKM]: ['kdf-ukm', 'bytes'],
    [constants.EVP_PKEY_CTRL_DH_KDF_OID]: ['cekalg', 'ASN1_OBJECT'],
    [constants.EVP_PKEY_CTRL_DH_NID]: ['group', 'NID'],
    [constants.EVP_PKEY_CTRL_DH_PAD]: ['pad', 'int'],
  },
  generation: dhGeneration,
  exchange: dhExchange,
  signing: null,
  files: filesOf(pkcs3),
};

export const dhxKeyType: KeyType<DH> = {
  ...dhKeyType,
  id: EVP_PKEY_DHX,
  name: 'DHX',
  aliases: ['X9.42 DH', 'dhpublicnumber'],
  oid: OID.dhpublicnumber,
  create(fn, engine) {
    const dh = newDH(fn, engine);
    if (dh) dh.flags = (dh.flags & ~constants.DH_FLAG_TYPE_MASK) | constants.DH_FLAG_TYPE_DHX;
    return dh;
  },
  generation: dhxGeneration,
  files: filesOf(x942),
};

/** The type that goes with a DH object: DHX if it has a q, unless its group is a named safe prime. */
export const keyTypeOfDH = (dh: DH): KeyType<DH> =>
  dh.q && !isNamedSafePrime(dh) ? dhxKeyType : dhKeyType;
