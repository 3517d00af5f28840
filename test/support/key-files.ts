// Key files for tests, built without modp. `api` is modp or a real library.
import {
  createCipheriv,
  createPrivateKey,
  createPublicKey,
  pbkdf2Sync,
  scryptSync,
} from 'node:crypto';
import * as modp from 'modp';
import { modpPrime } from './dh.js';
import { allErrors } from './differential.js';
import { encoded, KEY } from './dsa.js';
import { bioOf, derInteger, derSequence, tlv, written } from './encoding.js';
import { keyOf, nodeKeyOf } from './rsa.js';
import { hex, powMod, seeded, unhex } from './values.js';

export const OID = {
  dh: '06092a864886f70d010301',
  dhx: '06072a8648ce3e0201',
  dsa: '06072a8648ce380401',
  pbes2: '06092a864886f70d01050d',
  pbkdf2: '06092a864886f70d01050c',
  scrypt: '06092b06010401da47040b',
  pkcs12: (scheme) => `060a2a864886f70d010c010${scheme}`,
  md5: '06082a864886f70d0206',
  'sha3-224': '060960864801650304020d',
  'sha3-256': '060960864801650304020e',
  'sha3-384': '060960864801650304020f',
  'sha3-512': '0609608648016503040210',
  ripemd160: '06082b06010505080104',
  sha1: '06082a864886f70d0207',
  sha224: '06082a864886f70d0208',
  sha256: '06082a864886f70d0209',
  sha384: '06082a864886f70d020a',
  sha512: '06082a864886f70d020b',
  'sha512-224': '06082a864886f70d020c',
  'sha512-256': '06082a864886f70d020d',
  'aes-128-cbc': '0609608648016503040102',
  'aes-192-cbc': '0609608648016503040116',
  'aes-256-cbc': '060960864801650304012a',
  'des-ede3-cbc': '06082a864886f70d0307',
};

/** PKCS#8, in hex. `x` is a bigint or an element. */
export const pkcs8 = (oid, parameters, x, ...rest) =>
  derSequence(0n, derSequence(oid, parameters), tlv('04', x.length ? x : derInteger(x)), ...rest);

export const spki = (oid, parameters, y) =>
  derSequence(derSequence(oid, parameters), tlv('03', '00', y.length ? y : derInteger(y)));

function pairIn(oid, { p, g }, parameters, x = seeded(parameters).bits(159)) {
  return { private: pkcs8(oid, parameters, x), public: spki(oid, parameters, powMod(g, x, p)) };
}

const rsa = nodeKeyOf(keyOf(1024));
const exported = (key, type) => hex(key.export({ type, format: 'der' }));
const { p, q, g } = KEY;
const [SMALL, NAMED] = [modpPrime(1), modpPrime(14)];

/** Each key in PKCS#8 and as a SubjectPublicKeyInfo, and in its own forms if it has them. All are hex. */
export const KEYS = {
  RSA: {
    private: exported(rsa, 'pkcs8'),
    public: exported(createPublicKey(rsa), 'spki'),
    ownPrivate: exported(rsa, 'pkcs1'),
    ownPublic: exported(createPublicKey(rsa), 'pkcs1'),
  },
  DSA: {
    ...pairIn(OID.dsa, KEY, derSequence(p, q, g), KEY.x),
    ownPrivate: derSequence(0n, p, q, g, KEY.y, KEY.x),
    ownPublic: derSequence(KEY.y, p, q, g),
  },
  DH: pairIn(OID.dh, { p: SMALL, g: 2n }, derSequence(SMALL, 2n)),
  'DH with a name and a length': pairIn(OID.dh, { p: NAMED, g: 2n }, derSequence(NAMED, 2n, 256n)),
  DHX: pairIn(OID.dhx, KEY, derSequence(p, g, q)),
  'DHX with a cofactor and a seed': pairIn(
    OID.dhx,
    { p: SMALL, g: 4n },
    derSequence(SMALL, 4n, SMALL >> 1n, 2n, derSequence(tlv('03', '00', 'ab'.repeat(20)), 7n)),
  ),
};

/** A key that Node has encrypted. */
export const encryptedByNode = (name, type, cipher, passphrase, format = 'pem') =>
  createPrivateKey({
    key: Buffer.from(KEYS[name].private, 'hex'),
    format: 'der',
    type: 'pkcs8',
  }).export({ type, format, cipher, passphrase });

/** An EncryptedPrivateKeyInfo by PBES2, in hex. `fields` replace those after the salt. */
export function pbes2(
  plaintext,
  password,
  {
    cipher = 'aes-128-cbc',
    prf = 'sha256',
    fields,
    kdf = OID.pbkdf2,
    derive = (salt, length) => pbkdf2Sync(password, salt, 3, length, prf),
  } = {},
) {
  const [keyLength, ivLength] = cipher.startsWith('des') ? [24, 8] : [cipher.slice(4, 7) / 8, 16];
  const [salt, iv] = [seeded('salt').bytes(8), seeded('iv').bytes(ivLength)];
  const encryptor = createCipheriv(cipher, derive(salt, keyLength), iv);
  const parameters = derSequence(
    tlv('04', hex(salt)),
    ...(fields ?? [3n, derSequence(OID[prf], '0500')]),
  );
  const scheme = derSequence(
    derSequence(kdf, parameters),
    derSequence(OID[cipher], tlv('04', hex(iv))),
  );
  return derSequence(
    derSequence(OID.pbes2, scheme),
    tlv('04', hex(encryptor.update(unhex(plaintext))), hex(encryptor.final())),
  );
}

export const byScrypt = (plaintext, password, [N, r, p] = [4, 2, 3]) =>
  pbes2(plaintext, password, {
    kdf: OID.scrypt,
    fields: [N, r, p].map(BigInt),
    derive: (salt, length) => scryptSync(password, salt, length, { N, r, p }),
  });

/** All that can be written of an EVP_PKEY, or null for null. The writers' errors are dropped. */
export function formsOf(api, pkey) {
  if (!pkey) return null;
  const forms = {
    type: api.EVP_PKEY_get_id(pkey),
    der: ['PrivateKey', 'PublicKey', 'PUBKEY'].map((name) => encoded(api, `i2d_${name}`, pkey)),
    pem: ['PrivateKey', 'PUBKEY', 'Parameters'].map((name) =>
      written(api, (bio) => api[`PEM_write_bio_${name}`](bio, pkey)),
    ),
  };
  allErrors(api);
  return forms;
}

/** Calls a `d2i_` function on hex and two more bytes, and returns the object and the bytes left. */
export function decoded(api, name, derHex, ...before) {
  const cursor = api.ref(unhex(`${derHex}0500`));
  const object = api[name](...(before.length ? before : [null]), cursor, cursor.value.length);
  if (!object) allErrors(api);
  return { object, left: object && cursor.value.length };
}

/** The PKCS#8 of the private key that modp reads from `content`, in hex; or null. */
export function readBack(content, password) {
  modp.ERR_clear_error();
  const pkey = modp.PEM_read_bio_PrivateKey(bioOf(modp, content), null, null, password);
  if (!pkey) return null;
  const { text } = written(modp, (bio) => modp.PEM_write_bio_PrivateKey(bio, pkey));
  return hex(Buffer.from(text.replace(/-----.*/g, ''), 'base64'));
}

/** A password callback that answers with `password`, or refuses for null, and records its calls. */
export function answering(password) {
  const calls = new Set();
  function callback(buf, size, rwflag) {
    calls.add(`${size} bytes, rwflag ${rwflag}`);
    if (password === null) return -1;
    buf.set(Buffer.from(password));
    return Buffer.byteLength(password);
  }
  return { callback, calls };
}
