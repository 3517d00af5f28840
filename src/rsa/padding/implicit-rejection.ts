// Implicit rejection: a v1.5 ciphertext with bad padding decrypts to a message that is derived from
// it and from d. Without d nobody can tell that from a real one, so there is no padding oracle.
import { EVP_sha256 } from '../../digest/algorithms.js';
import { resize, utf8, wipe } from '../../runtime/bytes.js';
import { isLess, select } from '../../runtime/constant-time.js';
import { RSA_PKCS1_PADDING_SIZE } from '../constants.js';
import { withSecrets } from '../../runtime/wiping.js';
import { extractTail } from './extract.js';
import { inspectType2 } from './pkcs1.js';

/** Each candidate for the length fits with a chance of at least a half. */
const LENGTH_CANDIDATES = 128;

const uint16 = (value: number): Uint8Array => Uint8Array.of(value >> 8, value);

/** `length` bytes of HMAC-SHA-256 in counter mode. */
function expand(key: Uint8Array, label: string, length: number): Uint8Array {
  const md = EVP_sha256();
  const context = [utf8(label), uint16(8 * length)];
  const output = new Uint8Array(length);
  for (let counter = 0, at = 0; at < length; counter++, at += md.size) {
    const chunk = md.hmac(key, uint16(counter), ...context);
    output.set(chunk.subarray(0, length - at), at);
    wipe(chunk);
  }
  return output;
}

/** The last of the 16-bit `candidates` that is at most `longest`, once cut to the bits of `longest + 1`. */
function chooseLength(candidates: Uint8Array, longest: number): number {
  const bits = -1 >>> Math.clz32(longest + 1);
  let length = 0;
  for (let i = 0; i < candidates.length; i += 2) {
    const candidate = ((candidates[i] << 8) | candidates[i + 1]) & bits;
    length = select(isLess(longest, candidate), length, candidate);
  }
  return length;
}

/**
 * Moves the message of a block of type 2 to `to`, or else its stand-in, and returns the length.
 * Constant time. `to` must have room for the longest message.
 */
export function decodeType2OrInvent(
  to: Uint8Array,
  block: Uint8Array,
  ciphertext: Uint8Array,
  d: Uint8Array,
): number {
  const { good, length } = inspectType2(block);
  const size = block.length;
  const area = block.subarray(RSA_PKCS1_PADDING_SIZE);
  return withSecrets((secret) => {
    const md = EVP_sha256();
    const key = secret(md.hmac(secret(md.hash(secret(resize(d, size)))), resize(ciphertext, size)));
    const invented = secret(expand(key, 'message', size));
    const inventedLength = chooseLength(
      secret(expand(key, 'length', 2 * LENGTH_CANDIDATES)),
      area.length,
    );
    for (let i = 0; i < size; i++) block[i] = select(good, block[i], invented[i]);
    return extractTail(to, area, select(good, length, inventedLength), -1);
  });
}
