import { fn, int, macro, str } from '../c-types.js';

export const DIGESTS = [
  'md5',
  'md5_sha1',
  'sha1',
  'ripemd160',
  'sha224',
  'sha256',
  'sha384',
  'sha512',
  'sha512_224',
  'sha512_256',
  'sha3_224',
  'sha3_256',
  'sha3_384',
  'sha3_512',
];

export const ONE_SHOTS = { MD5: 16, SHA1: 20, SHA224: 28, SHA256: 32, SHA384: 48, SHA512: 64 };

export default {
  EVP_get_digestbynid: macro(
    (api, library) => (nid) => api.EVP_get_digestbyname(fn(str, [int])(library, 'OBJ_nid2sn')(nid)),
  ),
};
