// Every pairing of a PEM label with a content.
import { createPublicKey } from 'node:crypto';
import { KEY } from '../support/dsa.js';
import { derSequence, pem } from '../support/encoding.js';
import { KEYS, pbes2 } from '../support/key-files.js';
import { keyOf, nodeKeyOf } from '../support/rsa.js';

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

export const LABELS = [
  ...['', 'ENCRYPTED ', 'RSA ', 'DSA ', 'DH ', 'EC ', 'ANY '].map((kind) => `${kind}PRIVATE KEY`),
  ...['', 'RSA ', 'DSA '].map((kind) => `${kind}PUBLIC KEY`),
  ...['DH', 'X9.42 DH', 'DSA', 'EC'].map((kind) => `${kind} PARAMETERS`),
  'SM2 PRIVATE KEY',
  'CERTIFICATE',
  'X509 CRL',
];

const other = nodeKeyOf(keyOf(512));

/** A block for each reader, of a size that nothing above has. */
export const SECOND_KEYS = [
  other.export({ type: 'pkcs8', format: 'pem' }),
  createPublicKey(other).export({ type: 'spki', format: 'pem' }),
  createPublicKey(other).export({ type: 'pkcs1', format: 'pem' }),
  pem('DH PARAMETERS', derSequence(2n ** 511n + 1n, 2n)),
].join('');
