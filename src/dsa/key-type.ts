// The key type DSA.
import { BIGNUM } from '../bn/bignum.js';
import { isProbablePrime } from '../bn/prime/primality.js';
import { rangeFault } from '../dh/check-public.js';
import { NULL } from '../encoding/der/header.js';
import { OID } from '../encoding/oids.js';
import { line } from '../encoding/text.js';
import { generateGroup } from '../ffc/fips186.js';
import { copyGroup, generatorPower, type Group } from '../ffc/group.js';
import {
  domainRequest,
  ffcFromData,
  ffcKeyType,
  ffcToData,
  GROUP_DEFAULTS,
  groupType,
  noParameters,
  pairNumber,
  requirePair,
  restateOrigin,
  SEEDED_SETTINGS,
  withPairNumber,
  type GroupSettings,
} from '../ffc/key-type.js';
import { pairText, unnamedGroupText } from '../ffc/print.js';
import { limitPrimeSize, Q_BITS, requireSizes } from '../ffc/sizes.js';
import { isInSubgroup, requireOrder } from '../ffc/subgroup.js';
import { EVP_PKEY_DSA } from '../key/constants.js';
import { fitsDigest, invalidKey, present, raising, requireBelow } from '../key/errors.js';
import {
  DEFAULT_BITS,
  type Generation,
  type KeyFiles,
  type KeyType,
  type Signing,
} from '../key/key-type.js';
import { readInt, rejectParam } from '../key/params/param.js';
import { readSignedDigest, type SignatureSettings } from '../key/settings.js';
import { fail, giveUp } from '../runtime/error-queue.js';
import { ERR_LIB_DSA } from '../runtime/reasons/common.js';
import {
  DSA_R_BAD_FFC_PARAMETERS,
  DSA_R_BAD_Q_VALUE,
  DSA_R_P_NOT_PRIME,
  DSA_R_Q_NOT_PRIME,
} from '../runtime/reasons/dsa.js';
import { EVP_R_INVALID_KEY } from '../runtime/reasons/evp.js';
import * as constants from './constants.js';
import { DSA_security_bits } from './accessors.js';
import { dsaParametersFormat, dsaPrivateKeyFormat, dsaPublicKeyFormat } from './formats.js';
import { DSA_generate_key } from './generate-key.js';
import { DSA_generate_parameters_ex } from './generate.js';
import { parametersOf } from './limits.js';
import { newDSA } from './method/builtin.js';
import { DSA } from './object.js';
import { DSA_sign, DSA_size, DSA_verify } from './operations.js';

/** p and q, once they are of sizes that bound the work. */
function boundedGroup({ p, q }: DSA): Omit<Group, 'g'> {
  if (!p || !q) fail(ERR_LIB_DSA, DSA_R_BAD_FFC_PARAMETERS, 'p or q is missing');
  limitPrimeSize(p.bitLength);
  if (q.bitLength >= p.bitLength) fail(ERR_LIB_DSA, DSA_R_BAD_Q_VALUE, 'q is as long as p');
  return { p, q };
}

function checkParameters(dsa: DSA, isQuick = false): void {
  const { p, q } = boundedGroup(dsa);
  if (!Q_BITS.includes(q.bitLength)) invalidKey(`q has ${q.bitLength} bits`);
  requireSizes(p.bitLength, q.bitLength, dsa.isLegacy);
  requireOrder({ p, q, g: present(dsa.g, 'g') });
  if (isQuick) return;
  if (q.isNegative || !isProbablePrime(q.bytes)) fail(ERR_LIB_DSA, DSA_R_Q_NOT_PRIME);
  if (!isProbablePrime(p.bytes)) fail(ERR_LIB_DSA, DSA_R_P_NOT_PRIME);
}

function checkPublicKey(dsa: DSA): void {
  const y = present(dsa.pub_key, 'public key');
  const { p, q } = boundedGroup(dsa);
  if (rangeFault(y, p) || !isInSubgroup(y, p, q))
    invalidKey('the public key is outside the subgroup');
}

const checkPrivateKey = (dsa: DSA): void =>
  requireBelow(present(dsa.priv_key, 'private key'), boundedGroup(dsa).q);

const generation: Generation<DSA, GroupSettings> = {
  initial: () => GROUP_DEFAULTS,
  table: { type: groupType('fips186_2', 'fips186_4'), ...SEEDED_SETTINGS },
  oldNames: {
    dsa_paramgen_bits: ['pbits'],
    dsa_paramgen_md: ['digest'],
    dsa_paramgen_q_bits: ['qbits'],
  },
  *run(dsa, { isKey, template, settings, cb }) {
    const { type, bits, seed = null } = settings;
    const isLegacy = type ? type === 'fips186_2' : bits < DEFAULT_BITS;
    if (isKey) {
      copyGroup(dsa, template?.p ? template : noParameters()).isLegacy = isLegacy;
      restateOrigin(dsa, settings);
      if (DSA_generate_key(dsa) <= 0) giveUp();
    } else if (dsa.meth.dsa_paramgen) {
      if (DSA_generate_parameters_ex(dsa, bits, seed, seed?.length, null, null, cb) <= 0) giveUp();
    } else yield* generateGroup(dsa, domainRequest(settings, isLegacy), cb);
  },
  candidates: (_, isKey) => (isKey ? 0 : null),
};

const signing: Signing<DSA, SignatureSettings & { readonly nonceType: number }> = {
  initial: () => ({ nonceType: 0 }),
  table: {
    digest: {
      field: 'md',
      kind: 'text',
      read(param, current) {
        const md = readSignedDigest(param, current);
        return md.name.startsWith('SHA') ? md : rejectParam(param, 'must be SHA-1, SHA-2 or SHA-3');
      },
    },
    'nonce-type': {
      field: 'nonceType',
      kind: 'integer',
      read: (param) =>
        readInt(param) && rejectParam(param, 'must be 0: deterministic signatures are not offered'),
    },
  },
  report: ({ md, nonceType }) => ({ digest: md?.name ?? '', 'nonce-type': nonceType }),
  recover: null,
  sign(dsa, { md }, tbs, out) {
    const length = { value: 0 };
    return fitsDigest(md, tbs) && DSA_sign(0, tbs, tbs.length, out, length, dsa) ? length.value : 0;
  },
  verify(dsa, { md }, tbs, sig) {
    if (!dsa.pub_key) return raising(0, EVP_R_INVALID_KEY, 'there is no public key');
    return fitsDigest(md, tbs) ? DSA_verify(0, tbs, tbs.length, sig, sig.length, dsa) : 0;
  },
};

function computePublicKey(dsa: DSA, x: BIGNUM): void {
  const { p, g } = parametersOf(dsa);
  limitPrimeSize(p.bitLength);
  if (!p.isOdd || p.bitLength < 2) invalidKey('p is not an odd number above 1');
  dsa.pub_key = BIGNUM.fromBytes(generatorPower({ p, g }, x));
}

// A certificate's key may leave out the parameters, and mean those of its issuer.
const files: KeyFiles<DSA> = {
  own: {
    private: dsaPrivateKeyFormat,
    public: dsaPublicKeyFormat,
    parameters: dsaParametersFormat,
  },
  privateIntegers: 6,
  read(half, parameters, content) {
    const inherits = half === 'public' && (parameters.isAtEnd || parameters.has(NULL));
    const dsa = inherits ? newDSA('d2i_PUBKEY') : dsaParametersFormat.decode(parameters, null);
    return withPairNumber(dsa, half, content, computePublicKey);
  },
  write(half, dsa) {
    const inherits = half === 'public' && !(dsa.p && dsa.q && dsa.g);
    return [inherits ? null : dsaParametersFormat.encode(dsa), pairNumber(half, dsa)];
  },
};

const HEADINGS = { parameters: 'DSA-Parameters', public: 'Public-Key', private: 'Private-Key' };

export const dsaKeyType: KeyType<DSA> = {
  ...ffcKeyType,
  id: EVP_PKEY_DSA,
  name: 'DSA',
  aliases: ['dsaEncryption'],
  oid: OID.dsaEncryption,
  object: DSA,
  create: newDSA,
  securityBits: DSA_security_bits,
  size: DSA_size,
  copyParameters: copyGroup,
  fromData: ffcFromData,
  toData: ffcToData,
  properties: () => ({ 'default-digest': 'SHA256' }),
  describe: (dsa, part) =>
    line(`${HEADINGS[part]}: (${ffcKeyType.bits(dsa)} bit)`) +
    pairText(dsa, part) +
    unnamedGroupText(dsa, 0),
  checkParameters,
  checkPublicKey,
  checkPrivateKey,
  checkPair: (dsa) => [checkPublicKey, checkPrivateKey, requirePair].forEach((test) => test(dsa)),
  commands: {
    [constants.EVP_PKEY_CTRL_DSA_PARAMGEN_BITS]: ['pbits', 'int'],
    [constants.EVP_PKEY_CTRL_DSA_PARAMGEN_Q_BITS]: ['qbits', 'int'],
    [constants.EVP_PKEY_CTRL_DSA_PARAMGEN_MD]: ['digest', 'EVP_MD'],
  },
  generation,
  exchange: null,
  signing,
  files,
};
