// The chain of decoders, from a PEM block or from DER to a key. It serves every reader that has
// more than one structure to choose from.
import { INTEGER, OBJECT_IDENTIFIER } from '../encoding/der/header.js';
import { kindOf, tagsOf } from '../encoding/der/kind.js';
import { DerReader } from '../encoding/der/reader.js';
import { describeForeign } from '../encoding/foreign.js';
import { refuseHeaders, type PemFormat } from '../encoding/format.js';
import { OID } from '../encoding/oids.js';
import type { PemBlock } from '../encoding/pem/reader.js';
import type { EVP_PKEY } from '../evp/pkey/object.js';
import { KEY_TYPES, requireType } from '../evp/types.js';
import type { Part } from '../key/fields.js';
import type { KeyType } from '../key/key-type.js';
import {
  fail,
  giveUp,
  quietly,
  raiseAgain,
  setAside,
  type QueuedError,
} from '../runtime/error-queue.js';
import { ASN1_R_WRONG_TAG } from '../runtime/reasons/asn1.js';
import { ERR_LIB_ASN1 } from '../runtime/reasons/common.js';
import { withSecrets } from '../runtime/wiping.js';
import { decrypt } from './encryption/decrypt.js';
import { ENCRYPTED_LABEL } from './encryption/encrypt.js';
import type { PasswordSource } from './encryption/password.js';
import { readScheme, schemeOfHeaders } from './encryption/schemes.js';
import {
  algorithmOf,
  ownFormat,
  ownFormats,
  privateKeyInfo,
  publicKeyInfo,
  typeByOid,
} from './formats.js';

export interface Request {
  /** The most private part that is wanted. Null takes whatever there is. */
  readonly part: Part | null;
  /** The only types to accept. */
  readonly types?: readonly KeyType[];
  /** Without one, an encrypted key is not what is wanted. */
  readonly password?: PasswordSource;
  /**
   * How far a label binds. By default as for OpenSSL's decoders, where it names the type or the
   * structure. Its commands, which read through a `store`, take PKCS#8 and SubjectPublicKeyInfo under any.
   */
  readonly labels?: 'store' | 'ignored';
}

type Decoder = (input: DerReader) => EVP_PKEY;

const EC_LABEL = 'EC PRIVATE KEY';
const CURVE_LABEL = 'EC PARAMETERS';
/** The labels of OpenSSL's other types. */
const CURVE_LABELS = /^(EC|SM2) (PRIVATE KEY|PARAMETERS)$/;
const WRAPPED_LABELS = [privateKeyInfo.label, ENCRYPTED_LABEL, publicKeyInfo.label];

const typesLabelled = (label: string): KeyType[] =>
  KEY_TYPES.filter(({ files }) => Object.values(files.own).some((own) => own.label === label));

const wants = ({ part }: Request, wanted: Part): boolean => part === null || part === wanted;

/** Reads an EncryptedPrivateKeyInfo. */
export function decodeEncrypted(
  input: DerReader,
  password: PasswordSource,
  types?: Request['types'],
): EVP_PKEY {
  const [scheme, ciphertext] = input.sequence(
    (fields) => [readScheme(fields), fields.octetString()] as const,
  );
  return withSecrets((secret) => {
    const plaintext = secret(decrypt(scheme, ciphertext, password));
    return decodeDer(new DerReader(plaintext), { part: 'private', types }, privateKeyInfo.label);
  });
}

/** For PKCS#8, encrypted or not, and SubjectPublicKeyInfo, which say of what type they are. */
function wrappedDecoders(
  der: Uint8Array,
  structure: string,
  request: Request,
  label?: string,
): Decoder[] {
  const { part, types, password, labels } = request;
  const isPublic = structure === publicKeyInfo.label;
  const isFree = label === undefined || labels !== undefined;
  if (!wants(request, isPublic ? 'public' : 'private')) return [];
  if (structure === ENCRYPTED_LABEL) {
    const fits = isFree || label === structure || (label === privateKeyInfo.label && part !== null);
    return fits && password ? [(input) => decodeEncrypted(input, password, types)] : [];
  }
  const oid = algorithmOf(der) ?? '';
  const actual = typeByOid(oid);
  const fits =
    isFree ||
    (WRAPPED_LABELS.includes(label)
      ? isPublic === (label === publicKeyInfo.label) || part === 'public'
      : actual
        ? typesLabelled(label).includes(actual)
        : oid === OID.ecPublicKey && CURVE_LABELS.test(label));
  const format = isPublic ? publicKeyInfo : privateKeyInfo;
  return fits && (!types || types.some((type) => type === actual))
    ? [(input) => format.decode(input, null)]
    : [];
}

/** The types' own structures that `der` may be. They are lists of integers, and only a label tells some apart. */
function ownCandidates(der: Uint8Array, request: Request, label?: string): PemFormat<EVP_PKEY>[] {
  const integers = [...tagsOf(der), 0].findIndex((tag) => tag !== INTEGER);
  const isPrivate = KEY_TYPES.some(({ files }) => files.privateIntegers === integers);
  const isFree =
    label === undefined ||
    (request.labels === 'ignored' && (isPrivate || typesLabelled(label).length === 0)) ||
    (request.labels === 'store' && isPrivate && label === publicKeyInfo.label);
  // In this order, three integers are DH's before they are DSA's, as in OpenSSL.
  const types = (isFree ? KEY_TYPES : typesLabelled(label))
    .filter((type) => request.types?.includes(type) ?? true)
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  const parts: Part[] = isPrivate ? ['private'] : ['parameters', 'public'];
  return parts
    .filter((part) => integers > 1 && wants(request, part))
    .flatMap((part) =>
      types
        .filter(
          ({ files }) => files.own[part] && (!isPrivate || files.privateIntegers === integers),
        )
        .map((type) => ownFormat(type, part)),
    );
}

/** Whether OpenSSL would return an EC key or curve for this, which must then not be passed over for the next. */
function isCurve(der: Uint8Array, request: Request, label = EC_LABEL): boolean {
  const kind = der[0] === OBJECT_IDENTIFIER ? CURVE_LABEL : kindOf(der)?.label;
  const part = kind === EC_LABEL ? 'private' : kind === CURVE_LABEL && 'parameters';
  const fits =
    CURVE_LABELS.test(label) ||
    (request.labels === 'store' && part === 'private' && label === publicKeyInfo.label);
  return !!part && fits && wants(request, part) && !request.types;
}

function decodersFor(der: Uint8Array, request: Request, label?: string): Decoder[] {
  const structure = kindOf(der)?.label ?? '';
  if (WRAPPED_LABELS.includes(structure)) return wrappedDecoders(der, structure, request, label);
  if (isCurve(der, request, label)) return [() => (requireType('EC'), giveUp())];
  return ownCandidates(der, request, label).map((format) => (input) => format.decode(input, null));
}

/** Says why no decoder suits `der`. */
function failToDecode(der: Uint8Array, { part, types }: Request, label?: string): never {
  const kind = kindOf(der);
  const isBarePublicKey = part === 'public' && tagsOf(der).join() === `${INTEGER},${INTEGER}`;
  const found =
    kind ?? (isBarePublicKey ? { name: 'a PKCS#1 public key', label: 'RSA PUBLIC KEY' } : null);
  if (found) {
    const isMislabelled = label !== undefined && label !== found.label;
    const detail = isMislabelled
      ? `the label is wrong: the ${label} block holds ${found.name}, whose label is ${found.label}`
      : `found ${found.name}${types ? `, where the type must be ${types.map(({ name }) => name).join(' or ')}` : ''}`;
    fail(ERR_LIB_ASN1, ASN1_R_WRONG_TAG, detail);
  }
  const foreign = describeForeign(der);
  if (foreign && label === undefined) fail(ERR_LIB_ASN1, ASN1_R_WRONG_TAG, `found ${foreign}`);
  // The structure that was to be expected knows best what is amiss.
  const own = part ? ownFormats(part, types) : [];
  const usual =
    own.find((format) => format.label === label) ?? (part === 'parameters' ? own.at(0) : null);
  const expected = usual ?? (part === 'public' ? publicKeyInfo : privateKeyInfo);
  expected.decode(new DerReader(der), null).release();
  fail(ERR_LIB_ASN1, ASN1_R_WRONG_TAG, 'the input is not what was asked for');
}

/** Reads the one element that `input` starts with. `label` is that of its PEM block, if it had one. */
export function decodeDer(input: DerReader, request: Request, label?: string): EVP_PKEY {
  let firstErrors: QueuedError[] | undefined;
  for (const decode of decodersFor(input.input, request, label)) {
    const { result, errors } = setAside(() => decode(new DerReader(input.input)));
    if (result) return (input.any(), result);
    firstErrors ??= errors;
  }
  raiseAgain(firstErrors ?? failToDecode(input.input, request, label));
  giveUp();
}

/** Only private keys are encrypted by headers. The block's body is still the caller's to wipe. */
export function decodeBlock(block: PemBlock, request: Request): EVP_PKEY {
  const [{ label, headers, body }, { password }] = [block, request];
  return withSecrets((secret) => {
    if (!password) refuseHeaders(block);
    const isLocked = password && headers.length > 0 && label !== ENCRYPTED_LABEL;
    const der = isLocked ? secret(decrypt(schemeOfHeaders(headers), body, password)) : body;
    return decodeDer(new DerReader(der), request, label);
  });
}

/** Whether OpenSSL looks for a key or parameters under `label`. */
export const isKeyLabel = (label: string): boolean =>
  WRAPPED_LABELS.includes(label) || CURVE_LABELS.test(label) || typesLabelled(label).length > 0;

/** Whether a block with such a label, though not a usual one for the request, holds what it wants. */
export function holdsWanted(block: PemBlock, request: Request): boolean {
  const { label, headers, body } = block;
  if (headers.length > 0) return wants(request, 'private') && !!request.password;
  if (decodersFor(body, request, label).length === 0) return false;
  // The shape has settled a known structure, but a short list of integers has to be tried.
  return (
    !!kindOf(body) ||
    isCurve(body, request, label) ||
    !!quietly(() => (decodeBlock(block, request).release(), true))
  );
}
