// From passwords to keys, in the two old ways that the hash library lacks.
import { EVP_md5, EVP_sha1 } from '../../digest/algorithms.js';
import { withSecrets } from '../../runtime/wiping.js';
import { concat, copyOf, wipe } from '../../runtime/bytes.js';

/** `EVP_BytesToKey` as PEM uses it: one round of MD5, salted with the first 8 bytes of the IV. */
export function traditionalKey(password: Uint8Array, iv: Uint8Array, length: number): Uint8Array {
  const md5 = EVP_md5();
  const key = new Uint8Array(length);
  for (let done = 0; done < length; done += md5.size) {
    const digest = md5.hash(
      key.subarray(Math.max(0, done - md5.size), done),
      password,
      iv.subarray(0, 8),
    );
    key.set(digest.subarray(0, length - done), done);
    wipe(digest);
  }
  return key;
}

/** Writes UTF-8 as UTF-16 in big-endian order, and returns the units written, or -1 if it is not UTF-8. */
function transcode(text: Uint8Array, units: DataView): number {
  let count = 0;
  for (let i = 0; i < text.length;) {
    const leadingOnes = Math.clz32(~(text[i] << 24));
    if (leadingOnes === 1 || leadingOnes > 4) return -1;
    let point = text[i++] & (0x7f >> leadingOnes);
    for (let more = leadingOnes - 1; more > 0; more--) {
      if (text[i] >> 6 !== 2) return -1;
      point = (point << 6) | (text[i++] & 0x3f);
    }
    if (point > 0xffff) units.setUint16(2 * count++, 0xd7c0 + (point >> 10));
    units.setUint16(2 * count++, point > 0xffff ? 0xdc00 + (point & 0x3ff) : point);
  }
  return count;
}

/**
 * PKCS#12's form of a password: UTF-16 with a final NUL. As in OpenSSL, what is not UTF-8 is Latin-1.
 * A `TextDecoder` would leave the password in a string.
 */
function bmpString(password: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(2 * password.length + 2);
  const units = new DataView(bytes.buffer);
  const count = transcode(password, units);
  if (count >= 0) return bytes.subarray(0, 2 * count + 2);
  password.forEach((byte, i) => units.setUint16(2 * i, byte));
  return bytes;
}

const SHA1_BLOCK = 64;

const repeatedToBlocks = (bytes: Uint8Array): Uint8Array =>
  new Uint8Array(SHA1_BLOCK * Math.ceil(bytes.length / SHA1_BLOCK)).map(
    (_, i) => bytes[i % bytes.length],
  );

/** Adds 1, and `digest` repeated to a block's length, to each block of `input`. */
function advance(input: Uint8Array, digest: Uint8Array): void {
  for (let start = 0; start < input.length; start += SHA1_BLOCK) {
    for (let i = SHA1_BLOCK - 1, carry = 1; i >= 0; i--, carry >>= 8) {
      input[start + i] = carry += input[start + i] + digest[i % digest.length];
    }
  }
}

const PURPOSES = { key: 1, iv: 2 };

/** RFC 7292, appendix B.2, with SHA-1. */
export function pkcs12Bytes(
  purpose: keyof typeof PURPOSES,
  password: Uint8Array,
  salt: Uint8Array,
  iterations: number,
  length: number,
): Uint8Array {
  return withSecrets((secret) => {
    const sha1 = EVP_sha1();
    const prefix = new Uint8Array(SHA1_BLOCK).fill(PURPOSES[purpose]);
    const stretched = secret(repeatedToBlocks(secret(bmpString(password))));
    const input = secret(concat([repeatedToBlocks(salt), stretched]));
    const digests: Uint8Array[] = [];
    while (digests.length * sha1.size < length) {
      const digest = secret(sha1.hash(prefix, input));
      for (let i = 1; i < iterations; i++) sha1.noble.create().update(digest).digestInto(digest);
      digests.push(digest);
      advance(input, digest);
    }
    return copyOf(secret(concat(digests)).subarray(0, length));
  });
}
