// The digests. Each is made on first use, so that a bundle holds only those that it names.
import { md5, ripemd160, sha1 } from '@noble/hashes/legacy.js';
import { sha224, sha256, sha384, sha512, sha512_224, sha512_256 } from '@noble/hashes/sha2.js';
import { sha3_224, sha3_256, sha3_384, sha3_512 } from '@noble/hashes/sha3.js';
import type { CHash } from '@noble/hashes/utils.js';
import { OID } from '../encoding/oids.js';
import { EVP_MD } from './md.js';
import { md5Sha1 } from './md5-sha1.js';
import * as nid from './nid.js';

const made: Record<number, EVP_MD | undefined> = {};

const digest = (type: number, noble: CHash, names: string, oid: string | null): EVP_MD =>
  (made[type] ??= new EVP_MD(type, noble, names, oid));

/** Returns MD5, which is broken and serves old formats only. */
export function EVP_md5(): EVP_MD {
  return digest(nid.NID_md5, md5, 'MD5 SSL3-MD5', OID.md5);
}

/** Returns MD5 followed by SHA-1, as TLS signed before version 1.2. */
export function EVP_md5_sha1(): EVP_MD {
  return digest(nid.NID_md5_sha1, md5Sha1(), 'MD5-SHA1', null);
}

/** Returns SHA-1, whose collisions can be found. */
export function EVP_sha1(): EVP_MD {
  return digest(nid.NID_sha1, sha1, 'SHA1 SHA-1 SSL3-SHA1', OID.sha1);
}

/** Returns RIPEMD-160. */
export function EVP_ripemd160(): EVP_MD {
  return digest(nid.NID_ripemd160, ripemd160, 'RIPEMD160 RIPEMD-160 RIPEMD RMD160', OID.ripemd160);
}

/** Returns SHA-224. */
export function EVP_sha224(): EVP_MD {
  return digest(nid.NID_sha224, sha224, 'SHA224 SHA-224 SHA2-224', OID.sha224);
}

/** Returns SHA-256. */
export function EVP_sha256(): EVP_MD {
  return digest(nid.NID_sha256, sha256, 'SHA256 SHA-256 SHA2-256', OID.sha256);
}

/** Returns SHA-384. */
export function EVP_sha384(): EVP_MD {
  return digest(nid.NID_sha384, sha384, 'SHA384 SHA-384 SHA2-384', OID.sha384);
}

/** Returns SHA-512. */
export function EVP_sha512(): EVP_MD {
  return digest(nid.NID_sha512, sha512, 'SHA512 SHA-512 SHA2-512', OID.sha512);
}

/** Returns SHA-512/224. */
export function EVP_sha512_224(): EVP_MD {
  return digest(
    nid.NID_sha512_224,
    sha512_224,
    'SHA512-224 SHA-512/224 SHA2-512/224',
    OID.sha512_224,
  );
}

/** Returns SHA-512/256. */
export function EVP_sha512_256(): EVP_MD {
  return digest(
    nid.NID_sha512_256,
    sha512_256,
    'SHA512-256 SHA-512/256 SHA2-512/256',
    OID.sha512_256,
  );
}

/** Returns SHA3-224. */
export function EVP_sha3_224(): EVP_MD {
  return digest(nid.NID_sha3_224, sha3_224, 'SHA3-224', OID.sha3_224);
}

/** Returns SHA3-256. */
export function EVP_sha3_256(): EVP_MD {
  return digest(nid.NID_sha3_256, sha3_256, 'SHA3-256', OID.sha3_256);
}

/** Returns SHA3-384. */
export function EVP_sha3_384(): EVP_MD {
  return digest(nid.NID_sha3_384, sha3_384, 'SHA3-384', OID.sha3_384);
}

/** Returns SHA3-512. */
export function EVP_sha3_512(): EVP_MD {
  return digest(nid.NID_sha3_512, sha3_512, 'SHA3-512', OID.sha3_512);
}
