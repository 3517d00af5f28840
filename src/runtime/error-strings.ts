// The words for error codes. OpenSSL spells nearly every reason as its constant's name in lower
// case, so the files in reasons/ are the table, and only the exceptions are written here.
import { describeErrno } from './errno.js';
import { perProgram } from './program.js';
import * as asn1 from './reasons/asn1.js';
import * as bio from './reasons/bio.js';
import * as bn from './reasons/bn.js';
import * as common from './reasons/common.js';
import * as dh from './reasons/dh.js';
import * as dsa from './reasons/dsa.js';
import * as engine from './reasons/engine.js';
import * as evp from './reasons/evp.js';
import * as obj from './reasons/obj.js';
import * as pem from './reasons/pem.js';
import * as prov from './reasons/prov.js';
import * as rand from './reasons/rand.js';
import * as rsa from './reasons/rsa.js';
import * as ssl from './reasons/ssl.js';

type Reasons = Record<string, number>;

const libraries = (): Record<number, [name: string, reasons?: Reasons] | undefined> => ({
  [common.ERR_LIB_NONE]: ['unknown library'],
  [common.ERR_LIB_SYS]: ['system library'],
  [common.ERR_LIB_BN]: ['bignum routines', bn],
  [common.ERR_LIB_RSA]: ['rsa routines', rsa],
  [common.ERR_LIB_DH]: ['Diffie-Hellman routines', dh],
  [common.ERR_LIB_EVP]: ['digital envelope routines', evp],
  [common.ERR_LIB_OBJ]: ['object identifier routines', obj],
  [common.ERR_LIB_PEM]: ['PEM routines', pem],
  [common.ERR_LIB_DSA]: ['dsa routines', dsa],
  [common.ERR_LIB_ASN1]: ['asn1 encoding routines', asn1],
  [common.ERR_LIB_CRYPTO]: ['common libcrypto routines'],
  [common.ERR_LIB_SSL]: ['SSL routines', ssl],
  [common.ERR_LIB_BIO]: ['BIO routines', bio],
  [common.ERR_LIB_RAND]: ['random number generator', rand],
  [common.ERR_LIB_ENGINE]: ['engine routines', engine],
  [common.ERR_LIB_PROV]: ['Provider routines', prov],
  [common.ERR_LIB_OSSL_ENCODER]: ['ENCODER routines'],
  [common.ERR_LIB_OSSL_DECODER]: ['DECODER routines'],
});

const IRREGULAR: Record<string, string | undefined> = {
  BIO_R_WRITE_TO_READ_ONLY_BIO: 'write to read only BIO',
  DH_R_INVALID_PUBKEY: 'invalid public key',
  DSA_R_SEED_LEN_SMALL: 'seed_len is less than the length of q',
  ENGINE_R_ENGINE_IS_NOT_IN_LIST: 'engine is not in the list',
  ENGINE_R_ID_OR_NAME_MISSING: "'id' or 'name' missing",
  ERR_R_PASSED_NULL_PARAMETER: 'passed a null parameter',
  ERR_R_SHOULD_NOT_HAVE_BEEN_CALLED: 'called a function you should not call',
  ERR_R_SYS_LIB: 'system lib',
  RAND_R_CANNOT_OPEN_FILE: 'Cannot open file',
  RSA_R_SLEN_CHECK_FAILED: 'salt length check failed',
  RSA_R_SLEN_RECOVERY_FAILED: 'salt length recovery failed',
};

/** The program's own words, by code. A reason of 0 names a library. */
export const loadedStrings = /* @__PURE__ */ perProgram(
  (): Record<number, string | null | undefined> => ({}),
);

const isSystem = (code: number): boolean => (code & common.SYSTEM_FLAG) !== 0;

export const libraryOf = (code: number): number =>
  isSystem(code) ? common.ERR_LIB_SYS : (code >> common.LIBRARY_SHIFT) & 0xff;

export const reasonOf = (code: number): number =>
  code & (isSystem(code) ? ~common.SYSTEM_FLAG : common.REASON_MASK);

export const libraryString = (code: number): string | null =>
  loadedStrings()[libraryOf(code) << common.LIBRARY_SHIFT] ??
  libraries()[libraryOf(code)]?.[0] ??
  null;

export function reasonString(code: number): string | null {
  if (isSystem(code)) return null;
  const reason = reasonOf(code);
  if (reason === 0) return libraryString(code);
  const loaded = loadedStrings()[code] ?? loadedStrings()[reason];
  if (loaded != null) return loaded;
  const known = Object.entries({ ...libraries()[libraryOf(code)]?.[1], ...common });
  const name = known.find(([name, value]) => value === reason && name.includes('_R_'))?.[0];
  if (!name) return null;
  const words = name.slice(name.indexOf('_R_') + 3).replaceAll('_', ' ');
  if (/^ERR_R_\w+_LIB$/.test(name)) return IRREGULAR[name] ?? words.replace(' LIB', ' lib');
  return IRREGULAR[name] ?? words.toLowerCase();
}

/** OpenSSL's line for a code: `error:0280007E:Diffie-Hellman routines::modulus too small`. */
export function errorLine(code: number): string {
  const hex = (code >>> 0).toString(16).toUpperCase().padStart(8, '0');
  const library = libraryString(code) ?? `lib(${libraryOf(code)})`;
  const reason = isSystem(code) ? describeErrno(reasonOf(code)) : reasonString(code);
  // Bits 18 to 22 of a reason are flags, which the number leaves out.
  return `error:${hex}:${library}::${reason ?? `reason(${reasonOf(code) & ~0x7c0000})`}`;
}
