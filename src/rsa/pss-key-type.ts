// The key type RSA-PSS (RFC 4055): an RSA key that only signs, with PSS, and whose parameters may fix
// the two digests and the least length of salt.
import {
  EVP_sha1,
  EVP_sha224,
  EVP_sha256,
  EVP_sha384,
  EVP_sha512,
  EVP_sha512_224,
  EVP_sha512_256,
} from '../digest/algorithms.js';
import type { EVP_MD } from '../digest/md.js';
import { CONSTRUCTED, CONTEXT } from '../encoding/der/header.js';
import { readIdentifier, writeIdentifier } from '../encoding/der/identifier.js';
import type { DerReader } from '../encoding/der/reader.js';
import * as der from '../encoding/der/writer.js';
import { OID } from '../encoding/oids.js';
import { line } from '../encoding/text.js';
import { EVP_PKEY_RSA_PSS } from '../key/constants.js';
import { selectsOthers, type Values } from '../key/data.js';
import { invalidKey } from '../key/errors.js';
import type { Generation, KeyFiles, KeyType, Signing } from '../key/key-type.js';
import { readText, rejectParam, type OSSL_PARAM } from '../key/params/param.js';
import {
  aCount,
  applyParams,
  readDigest,
  type Setting,
  type SettingTable,
} from '../key/settings.js';
import { blaming, fail } from '../runtime/error-queue.js';
import { ERR_LIB_PROV, ERR_LIB_RSA } from '../runtime/reasons/common.js';
import {
  PROV_R_DIGEST_NOT_ALLOWED,
  PROV_R_INVALID_SALT_LENGTH,
  PROV_R_PSS_SALTLEN_TOO_SMALL,
} from '../runtime/reasons/prov.js';
import {
  RSA_R_INVALID_PSS_PARAMETERS,
  RSA_R_INVALID_SALT_LENGTH,
  RSA_R_INVALID_TRAILER,
  RSA_R_UNKNOWN_DIGEST,
  RSA_R_UNSUPPORTED_MASK_ALGORITHM,
} from '../runtime/reasons/rsa.js';
import {
  RSA_FLAG_TYPE_MASK,
  RSA_FLAG_TYPE_RSASSAPSS,
  RSA_PKCS1_PSS_PADDING,
  RSA_PSS_SALTLEN_AUTO,
  RSA_PSS_SALTLEN_AUTO_DIGEST_MAX,
  RSA_PSS_SALTLEN_DIGEST,
} from './constants.js';
import { bitsOf, numbersFromData } from './evp/data.js';
import { rsaEncryption } from './evp/encryption.js';
import { readPadding, readSaltLength, rsaSigning, type RSASigningSettings } from './evp/signing.js';
import {
  PKCS1_FORMATS,
  rsaGeneration,
  rsaKeyType,
  type RSAGenerationSettings,
} from './key-type.js';
import { newRSA } from './method/builtin.js';
import type { PssRestrictions, RSA } from './object.js';
import { saltRoom } from './padding/pss.js';

const DEFAULT_SALT_LENGTH = 20;
const TRAILER = 1;

/** The digests that restrictions can name, by their names in OpenSSL's providers. */
const DIGESTS = {
  SHA1: EVP_sha1,
  'SHA2-224': EVP_sha224,
  'SHA2-256': EVP_sha256,
  'SHA2-384': EVP_sha384,
  'SHA2-512': EVP_sha512,
  'SHA2-512/224': EVP_sha512_224,
  'SHA2-512/256': EVP_sha512_256,
};

const nameOf = (md: EVP_MD): string | undefined =>
  Object.entries(DIGESTS).find(([, get]) => get() === md)?.[0];

/** Refuses restrictions whose salt is over `slack` bytes too long for a key of `bits` bits. */
function requireFit(bits: number, { md, saltLength }: PssRestrictions, slack = 0): void {
  const room = saltRoom(bits, md);
  if (saltLength >= 0 && saltLength <= room + slack) return;
  const detail = `the key asks for ${saltLength} bytes of salt, and with ${md.name} has room for 0 to ${room}`;
  fail(ERR_LIB_PROV, PROV_R_INVALID_SALT_LENGTH, detail);
}

// Params.

/** The restrictions that have been asked for. With none, the key is unrestricted. */
type Wishes = { readonly [F in keyof PssRestrictions]?: PssRestrictions[F] } & {
  readonly mask?: string;
};

function readAllowedDigest(param: OSSL_PARAM): EVP_MD {
  const md = readDigest(param);
  return nameOf(md) ? md : rejectParam(param, 'must be SHA-1 or SHA-2');
}

const WISHES: SettingTable<Wishes> = {
  digest: { field: 'md', kind: 'text', read: readAllowedDigest },
  mgf: {
    field: 'mask',
    kind: 'text',
    read: (param) =>
      readText(param).toUpperCase() === 'MGF1' ? 'MGF1' : rejectParam(param, 'must be MGF1'),
  },
  'mgf1-digest': { field: 'mgf1', kind: 'text', read: readAllowedDigest },
  saltlen: { field: 'saltLength', ...aCount },
};

const withDefaults = ({
  md = EVP_sha1(),
  mgf1 = EVP_sha1(),
  saltLength = DEFAULT_SALT_LENGTH,
}: Wishes): PssRestrictions => ({ md, mgf1, saltLength });

const restrictionsFrom = (wishes: Wishes): PssRestrictions | null =>
  Object.values(WISHES).some(({ field }) => field in wishes) ? withDefaults(wishes) : null;

const unlessDefault = <T>(md: EVP_MD, show: (md: EVP_MD) => T): T | null =>
  md === EVP_sha1() ? null : show(md);

const generation: Generation<RSA, RSAGenerationSettings & Wishes> = {
  ...rsaGeneration,
  table: { ...rsaGeneration.table, ...WISHES },
  oldNames: {
    ...rsaGeneration.oldNames,
    rsa_pss_keygen_md: ['digest'],
    rsa_pss_keygen_mgf1_md: ['mgf1-digest'],
    rsa_pss_keygen_saltlen: ['saltlen'],
  },
  *run(rsa, request) {
    rsa.restrictions = restrictionsFrom(request.settings);
    if (rsa.restrictions) requireFit(request.settings.bits, rsa.restrictions);
    yield* rsaGeneration.run(rsa, request);
  },
};

// Signatures.

type PssSettings = RSASigningSettings & {
  readonly restrictions: PssRestrictions | null;
  readonly isVerifying: boolean;
};

/** As in OpenSSL, any setting gives a context that has no digest SHA-1. */
const withDigest = ({ md }: PssSettings): Partial<PssSettings> => ({ md: md ?? EVP_sha1() });

/** The row of a digest, which must be the key's if it has one. */
const restrictedDigest = (key: string, field: 'md' | 'mgf1'): Setting<PssSettings> => ({
  field,
  kind: 'text',
  read(param, current) {
    const md = rsaSigning.table[key].read(param, current) as EVP_MD;
    const allowed = current.restrictions?.[field] ?? md;
    return md === allowed
      ? md
      : fail(
          ERR_LIB_PROV,
          PROV_R_DIGEST_NOT_ALLOWED,
          `the key's ${key} is ${allowed.name}, not ${md.name}`,
        );
  },
  implies: withDigest,
});

function readRestrictedSalt(param: OSSL_PARAM, { restrictions, isVerifying }: PssSettings): number {
  const asked = readSaltLength(param);
  if (!restrictions) return asked;
  const { md, saltLength: least } = restrictions;
  // As in OpenSSL, it is the signer that may not leave the length open.
  if (
    !isVerifying &&
    (asked === RSA_PSS_SALTLEN_AUTO || asked === RSA_PSS_SALTLEN_AUTO_DIGEST_MAX)
  ) {
    fail(
      ERR_LIB_PROV,
      PROV_R_INVALID_SALT_LENGTH,
      `the key asks for a stated length of salt, from ${least} bytes`,
    );
  }
  const length = asked === RSA_PSS_SALTLEN_DIGEST ? md.size : asked;
  if (length < 0 || length >= least) return asked;
  fail(
    ERR_LIB_PROV,
    PROV_R_PSS_SALTLEN_TOO_SMALL,
    `the key asks for ${least} bytes of salt or more, not ${length}`,
  );
}

const signing: Signing<RSA, PssSettings> = {
  ...rsaSigning,
  initial(rsa, operation) {
    if (operation === 'verify_recover') invalidKey('nothing is recovered from a PSS signature');
    const restrictions = rsa?.restrictions ?? null;
    // OpenSSL leaves the encoding's two fixed bytes out of this sum, and fails later.
    if (rsa && restrictions) requireFit(bitsOf(rsa), restrictions, 2);
    const isVerifying = /verify/i.test(operation ?? '');
    return {
      ...rsaSigning.initial(rsa, operation),
      ...restrictions,
      padding: RSA_PKCS1_PSS_PADDING,
      restrictions,
      leastSalt: restrictions?.saltLength,
      isVerifying,
    };
  },
  table: {
    digest: restrictedDigest('digest', 'md'),
    'pad-mode': {
      field: 'padding',
      kind: 'text',
      read: (param) =>
        readPadding(param, { pss: RSA_PKCS1_PSS_PADDING }) === RSA_PKCS1_PSS_PADDING
          ? RSA_PKCS1_PSS_PADDING
          : rejectParam(param, 'must be pss for an RSA-PSS key'),
      implies: withDigest,
    },
    saltlen: { field: 'saltLength', kind: 'text', read: readRestrictedSalt, implies: withDigest },
    'mgf1-digest': restrictedDigest('mgf1-digest', 'mgf1'),
  },
};

// Key files. RSASSA-PSS-params is a SEQUENCE of four optional fields, tagged [0] to [3].

const tagOf = (field: number): number => CONTEXT + CONSTRUCTED + field;

function readDigestIdentifier(input: DerReader): EVP_MD {
  const { oid } = readIdentifier(input);
  const get = Object.values(DIGESTS).find((digest) => digest().oid === oid);
  return (
    get?.() ??
    fail(
      ERR_LIB_RSA,
      RSA_R_UNKNOWN_DIGEST,
      `the PSS parameters name ${oid}, which is not SHA-1 or SHA-2`,
    )
  );
}

function readMask(input: DerReader): EVP_MD {
  const { oid, parameters } = readIdentifier(input);
  if (oid !== OID.mgf1)
    fail(ERR_LIB_RSA, RSA_R_UNSUPPORTED_MASK_ALGORITHM, `the mask is ${oid}, not MGF1`);
  return readDigestIdentifier(parameters);
}

function readRestrictions(fields: DerReader): PssRestrictions {
  const optional = <T>(field: number, read: (input: DerReader) => T): T | undefined =>
    fields.has(tagOf(field)) ? fields.sequence(read, tagOf(field)) : undefined;
  const [md, mgf1] = [optional(0, readDigestIdentifier), optional(1, readMask)];
  const [saltLength, trailer = TRAILER] = [2, 3].map((field) =>
    optional(field, (input) => input.int32()),
  );
  if (trailer !== TRAILER)
    fail(ERR_LIB_RSA, RSA_R_INVALID_TRAILER, `the trailer field is ${trailer}, not 1`);
  return withDefaults({ md, mgf1, saltLength });
}

function writeRestrictions({ md, mgf1, saltLength }: PssRestrictions): der.Der {
  const identifierOf = ({ oid }: EVP_MD): der.Der =>
    writeIdentifier(oid as string, der.nullValue());
  if (saltLength < 0)
    fail(ERR_LIB_RSA, RSA_R_INVALID_SALT_LENGTH, 'the length of salt is negative');
  return der.sequence(
    unlessDefault(md, () => der.element(tagOf(0), identifierOf(md))),
    unlessDefault(mgf1, () => der.element(tagOf(1), writeIdentifier(OID.mgf1, identifierOf(mgf1)))),
    saltLength === DEFAULT_SALT_LENGTH ? null : der.element(tagOf(2), der.int32(saltLength)),
  );
}

function marked(rsa: RSA): RSA {
  rsa.flags = (rsa.flags & ~RSA_FLAG_TYPE_MASK) | RSA_FLAG_TYPE_RSASSAPSS;
  return rsa;
}

const files: KeyFiles<RSA> = {
  own: {},
  privateIntegers: null,
  read(half, parameters, content) {
    const restrictions = parameters.isAtEnd
      ? null
      : blaming(ERR_LIB_RSA, RSA_R_INVALID_PSS_PARAMETERS, () =>
          parameters.sequence(readRestrictions),
        );
    return Object.assign(marked(PKCS1_FORMATS[half].decode(content, null)), { restrictions });
  },
  write: (half, rsa) => [
    rsa.restrictions && writeRestrictions(rsa.restrictions),
    PKCS1_FORMATS[half].encode(rsa),
  ],
};

function restrictionsText(restrictions: PssRestrictions | null): string {
  if (!restrictions) return line('No PSS parameter restrictions');
  const { md, mgf1, saltLength } = restrictions;
  const field = (text: string, isDefault: boolean): string =>
    line(isDefault ? `${text} (default)` : text, 2);
  return (
    line('PSS parameter restrictions:') +
    field(`Hash Algorithm: ${nameOf(md)}`, md === EVP_sha1()) +
    field(`Mask Algorithm: MGF1 with ${nameOf(mgf1)}`, mgf1 === EVP_sha1()) +
    field(`Minimum Salt Length: ${saltLength}`, saltLength === DEFAULT_SALT_LENGTH) +
    field('Trailer Field: 0x1', true)
  );
}

function restrictionValues({ restrictions }: RSA): Values {
  if (!restrictions) return {};
  const { md, mgf1, saltLength } = restrictions;
  return {
    digest: unlessDefault(md, nameOf),
    'mgf1-digest': unlessDefault(mgf1, nameOf),
    saltlen: saltLength,
  };
}

export const pssKeyType: KeyType<RSA> = {
  ...rsaKeyType,
  id: EVP_PKEY_RSA_PSS,
  name: 'RSA-PSS',
  aliases: ['RSASSA-PSS', 'rsassaPss'],
  oid: OID.rsassaPss,
  create(fn, engine) {
    const rsa = newRSA(fn, engine);
    return rsa && marked(rsa);
  },
  fromData(rsa, params, selection) {
    if (selectsOthers(selection))
      rsa.restrictions = restrictionsFrom(applyParams(WISHES, {}, params));
    numbersFromData(rsa, params, selection);
  },
  toData: (rsa, selection) => ({
    ...(selectsOthers(selection) && restrictionValues(rsa)),
    ...rsaKeyType.toData(rsa, selection),
  }),
  properties: (rsa) =>
    rsa.restrictions
      ? { 'mandatory-digest': nameOf(rsa.restrictions.md) }
      : rsaKeyType.properties(rsa),
  describe: (rsa, part) => rsaKeyType.describe(rsa, part) + restrictionsText(rsa.restrictions),
  generation,
  signing,
  // OpenSSL finds RSA's cipher for such a key, so it is the start that fails.
  encryption: { ...rsaEncryption, initial: () => invalidKey('an RSA-PSS key only signs') },
  files,
};
