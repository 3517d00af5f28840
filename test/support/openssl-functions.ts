// The exported functions that can be compared with OpenSSL 3.5's.
import * as modp from 'modp';
import * as ssl from 'modp/ssl';

export const EXTENSIONS = [
  'ref',
  'MD5_CTX',
  'SHA_CTX',
  'SHA256_CTX',
  'SHA512_CTX',
  'BN_from_bigint',
  'BN_get_product',
  'BN_set_product',
  'BN_to_bigint',
  'BN_generate_prime_async',
  'DH_generate_parameters_async',
  'BN_check_prime_async',
  'DH_check_async',
  'DSA_generate_parameters_async',
  'EVP_PKEY_generate_async',
  'RSA_check_key_async',
  'ERR_to_error',
  'EVP_PKEY_read_any',
  'EVP_PKEY_to_jwk',
  'RSA_generate_key_async',
  'RSA_meth_get_check_key',
  'RSA_meth_set_check_key',
  'SSL_CTX_get_node_options',
  'SSL_get_stream',
];

/** Names that OpenSSL has dropped. Each is the same function as its successor. */
const OLD_NAMES = [
  'DH_get_default_openssl_method',
  'DH_set_default_openssl_method',
  'RSA_get_default_openssl_method',
  'RSA_set_default_openssl_method',
  'RSA_PKCS1_SSLeay',
];

/** In C these leave nothing that a program may look at. */
const UNOBSERVABLE = ['ERR_free_strings', 'OPENSSL_clear_free', 'OPENSSL_free'];

/** These work on a `net.Socket`. test/ssl/handshake.system.ts connects to them with `openssl`. */
const ON_SOCKETS = ['SSL_accept', 'SSL_set_fd'];

export const OPENSSL_FUNCTIONS = Object.entries({ ...modp, ...ssl })
  .filter(([, value]) => typeof value === 'function')
  .map(([name]) => name)
  .filter((name) => ![EXTENSIONS, OLD_NAMES, UNOBSERVABLE, ON_SOCKETS].flat().includes(name));
