import { pbkdf2 as portablePbkdf2 } from '@noble/hashes/pbkdf2.js';
import { copyOf, wipe } from '../runtime/bytes.js';
import { nodeModule } from '../runtime/platform.js';
import type { EVP_MD } from './md.js';

type Derivation = [
  md: EVP_MD,
  password: Uint8Array,
  salt: Uint8Array,
  iterations: number,
  length: number,
];

/** Node's own, which is several times faster, unless the host lacks it, the digest or the count. */
function hostPbkdf2(...[md, password, salt, iterations, length]: Derivation): Buffer | undefined {
  try {
    return nodeModule('crypto')?.pbkdf2Sync(password, salt, iterations, length, md.name);
  } catch {
    return undefined;
  }
}

/** PBKDF2 of RFC 8018, with the HMAC of `md`. The count and the length are at least 1. */
export function pbkdf2(...derivation: Derivation): Uint8Array {
  const [md, password, salt, c, dkLen] = derivation;
  const fromHost = hostPbkdf2(...derivation);
  if (!fromHost) return portablePbkdf2(md.noble, password, salt, { c, dkLen });
  const key = copyOf(fromHost);
  wipe(fromHost);
  return key;
}
