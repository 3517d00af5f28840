// The ciphers that keys are written with.
import { cbc } from '@noble/ciphers/aes.js';
import { OID } from '../../encoding/oids.js';
import { Resource } from '../../runtime/resource.js';

/** A block cipher in CBC mode, as far as reading a key needs it. The IV is one block. */
export interface CbcCipher {
  /** As in a `DEK-Info` header. */
  readonly name: string;
  /** As in PBES2, or null if that does not have it. */
  readonly oid: string | null;
  readonly keyLength: number;
  readonly blockLength: number;
  /** Decrypts one or more whole blocks, and leaves the padding on. */
  decrypt(key: Uint8Array, iv: Uint8Array, ciphertext: Uint8Array): Uint8Array;
}

/**
 * A cipher for private keys, such as {@link EVP_aes_256_cbc} returns. It is a constant, and is never
 * freed.
 */
export class EVP_CIPHER extends Resource {
  /** @internal */
  readonly name: string;
  /** @internal */
  readonly oid: string;
  /** @internal */
  readonly keyLength: number;
  /** @internal */
  readonly blockLength = 16;

  /** @internal */
  constructor(bits: number, oid: string) {
    super();
    this.name = `AES-${bits}-CBC`;
    this.oid = oid;
    this.keyLength = bits / 8;
  }

  get [Symbol.toStringTag](): 'EVP_CIPHER' {
    return 'EVP_CIPHER';
  }

  /** @internal */
  override get isStatic(): boolean {
    return true;
  }

  /** @internal Pads as PKCS#7 does. */
  encrypt(key: Uint8Array, iv: Uint8Array, plaintext: Uint8Array): Uint8Array {
    return cbc(key, iv).encrypt(plaintext);
  }

  /** @internal */
  decrypt(key: Uint8Array, iv: Uint8Array, ciphertext: Uint8Array): Uint8Array {
    return cbc(key, iv, { disablePadding: true }).decrypt(ciphertext);
  }
}

const made: Record<number, EVP_CIPHER | undefined> = {};

export const aesCbc = (bits: 128 | 192 | 256): EVP_CIPHER =>
  (made[bits] ??= new EVP_CIPHER(bits, OID[`aes${bits}Cbc`]));

/** Returns AES-128 in CBC mode, for the writers of private keys. Nothing else takes a cipher. */
export function EVP_aes_128_cbc(): EVP_CIPHER {
  return aesCbc(128);
}

/** Returns AES-256 in CBC mode, for the writers of private keys. Nothing else takes a cipher. */
export function EVP_aes_256_cbc(): EVP_CIPHER {
  return aesCbc(256);
}
