// Every pairing of a PEM label with a content.
import { createPublicKey, generateKeyPairSync } from 'node:crypto';
import { KEY } from '../support/dsa.js';
import { derSequence, pem } from '../support/encoding.js';
import { KEYS, pbes2 } from '../support/key-files.js';
import { keyOf, nodeKeyOf } from '../support/rsa.js';
import { hex } from '../support/values.js';

const { p, q, g } = KEY;

/** In hex. The password is `word`. */
export const CONTENTS = {
  ...Object.fromEntries(
    ['RSA', 'DSA', 'DH', 'DHX'].flatMap((type) =>
      Object.entries(KEYS[type]).map(([form, der]) => [`${type} ${form}`, der]),
    ),
  ),
  'RSA encrypted': pbes2(KEYS.RSA.private, 'word'),
  'DSA encrypted': pbes2(KEYS.DSA.private, 'word'),
  'p and g': derSequence(p, g),
  'p, q and g': derSequence(p, q, g),
  junk: derSequence(1n),
};

const curve = (paramEncoding) => generateKeyPairSync('ec', { namedCurve: 'P-256', paramEncoding });
const derOf = (key, type) => hex(key.export({ type, format: 'der' }));
const { privateKey, publicKey } = curve('named');

/** What OpenSSL reads, and modp does not. */
export const CURVE_CONTENTS = {
  private: derOf(privateKey, 'pkcs8'),
  ownPrivate: derOf(privateKey, 'sec1'),
  public: derOf(publicKey, 'spki'),
  name: '06082a8648ce3d030107',
  // It follows the algorithm's identifier, and a point of 68 bytes ends the key.
  'explicit curve': derOf(curve('explicit').publicKey, 'spki')
    .split('06072a8648ce3d0201')[1]
    .slice(0, -136),
};

export const LABELS = [
  ...['', 'ENCRYPTED ', 'RSA ', 'DSA ', 'DH ', 'EC ', 'ANY '].map((kind) => `${kind}PRIVATE KEY`),
  ...['', 'RSA ', 'DSA '].map((kind) => `${kind}PUBLIC KEY`),
  ...['DH', 'X9.42 DH', 'DSA', 'EC'].map((kind) => `${kind} PARAMETERS`),
  'SM2 PRIVATE KEY',
  'CERTIFICATE',
  'X509 CRL',
];

/** Under SM2's label OpenSSL goes by the curve, and modp stops at any. */
export const CURVE_LABELS = LABELS.filter((label) => !label.startsWith('SM2'));

const other = nodeKeyOf(keyOf(512));

/** A block for each reader, of a size that nothing above has. */
export const SECOND_KEYS = [
  other.export({ type: 'pkcs8', format: 'pem' }),
  createPublicKey(other).export({ type: 'spki', format: 'pem' }),
  createPublicKey(other).export({ type: 'pkcs1', format: 'pem' }),
  pem('DH PARAMETERS', derSequence(2n ** 511n + 1n, 2n)),
].join('');
