// Where OpenSSL 3.0, which Node 20 holds, differs from 3.5, which modp follows. A scenario that
// meets one of these is compared only with a library that has the newer behaviour.
import { libcrypto } from './libcrypto.js';

/** The first minor version of OpenSSL 3 known to behave as 3.5 does. */
const SINCE = {
  'reasons added after 3.0': 5,
  'TLS security level 2 by default': 5,
  'an error for an unknown security level': 5,
  'DH_check_pub_key clearing its flags for a q above p': 5,
  'DSA_sign measures': 5,
  'key readers that take only what was asked for': 5,
  'PBES2 salts of 16 bytes': 5,
  'no reading past an element of indefinite length': 5,
  'DH_check accepts an empty object': 5,
  'generated DH parameters have a private length': 5,
  'BN_are_coprime by way of an inverse': 5,
  'BN_ucmp in constant time': 5,
  'signed BN conversions': 5,
  'BN_RECP_CTX_set refuses 0': 5,
  'BN readers that refuse negative lengths': 5,
  'BN results that may not be the modulus': 5,
  'DH private keys below (p - 1) / 2': 5,
  'DH validation of an unnamed q': 5,
  'finished digests refuse more': 5,
  'RSA implicit rejection': 5,
  'signed numbers in params': 5,
  'reasons for refused params': 5,
  'digests by OID': 5,
  'text of half a key': 5,
  'room for recovered data': 5,
  "the peer of a provider's context": 5,
  'copies of empty digest contexts': 5,
  'seeking in memory': 5,
  'reasons for unknown objects': 5,
  'a reason for a short buffer for a public key': 5,
  'only a range check of keys in named groups': 5,
  "a peer's q must be ours": 5,
  'DSA refuses weak digests at once': 5,
  'RSA numbers in whole sets': 5,
  'RSA refuses empty and negative lengths': 5,
  'RSA key generation checks e first': 5,
  RSA_PSS_SALTLEN_AUTO_DIGEST_MAX: 5,
  'the setters and getters of 3.5': 5,
};

const minor = libcrypto.raw('OPENSSL_version_minor', 'unsigned int', [])();

if (process.env.MODP_LIBCRYPTO && minor !== 5) {
  throw new Error(`MODP_LIBCRYPTO must be OpenSSL 3.5, not 3.${minor}`);
}

/** Whether the library under comparison has 3.5's behaviour in this respect. */
export function libcryptoHas(difference) {
  if (!(difference in SINCE)) throw new Error(`"${difference}" is not a known difference`);
  return minor >= SINCE[difference];
}
