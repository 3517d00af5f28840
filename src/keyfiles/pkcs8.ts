// PKCS8_PRIV_KEY_INFO: a private key in PKCS#8, not yet decoded.
import { DerReader } from '../encoding/der/reader.js';
import { d2i, i2d, type Cursor, type Format, type Target } from '../encoding/format.js';
import { EVP_PKEY } from '../evp/pkey/object.js';
import { check } from '../runtime/arguments.js';
import { concat, copyOf, wipe } from '../runtime/bytes.js';
import { attempt } from '../runtime/error-queue.js';
import { compareByContents, type Contents } from '../runtime/fingerprint.js';
import { free } from '../runtime/lifetime.js';
import type { Nullable } from '../runtime/ref.js';
import { Resource } from '../runtime/resource.js';
import { privateKeyInfo, readPrivateKeyInfo } from './formats.js';

/** A private key in PKCS#8, of any algorithm, made by {@link EVP_PKEY2PKCS8} or {@link d2i_PKCS8_PRIV_KEY_INFO}. */
export class PKCS8_PRIV_KEY_INFO extends Resource {
  readonly #der: Uint8Array;

  /** @internal Takes over `der`. */
  constructor(der: Uint8Array) {
    super();
    this.#der = der;
    compareByContents(this);
  }

  get [Symbol.toStringTag](): 'PKCS8_PRIV_KEY_INFO' {
    return 'PKCS8_PRIV_KEY_INFO';
  }

  /** @internal */
  contents(): Contents {
    return [this.#der];
  }

  /** @internal */
  get der(): Uint8Array {
    return this.#der;
  }

  /** @internal */
  protected override destroy(): void {
    wipe(this.#der);
  }
}

const FORMAT: Format<PKCS8_PRIV_KEY_INFO> = {
  type: PKCS8_PRIV_KEY_INFO,
  decode(input) {
    const element = input.any();
    const { content } = readPrivateKeyInfo(new DerReader(element));
    // A string that came in pieces was copied to join them.
    if (content.buffer !== element.buffer) wipe(content);
    return new PKCS8_PRIV_KEY_INFO(copyOf(element));
  },
  encode: ({ der }) => [der],
};

/** Returns the private key as PKCS#8, for {@link PKCS8_PRIV_KEY_INFO_free}; or null, with the reason on the error queue. */
export function EVP_PKEY2PKCS8(pkey: EVP_PKEY): PKCS8_PRIV_KEY_INFO | null {
  check('EVP_PKEY2PKCS8').live(EVP_PKEY, { pkey });
  return attempt(null, () => new PKCS8_PRIV_KEY_INFO(concat(privateKeyInfo.encode(pkey))));
}

/** Returns the key in `p8`, for {@link EVP_PKEY_free}; or null, with the reason on the error queue. */
export function EVP_PKCS82PKEY(p8: Nullable<PKCS8_PRIV_KEY_INFO>): EVP_PKEY | null {
  check('EVP_PKCS82PKEY').optional.live(PKCS8_PRIV_KEY_INFO, { p8 });
  return p8 ? attempt(null, () => privateKeyInfo.decode(new DerReader(p8.der), null)) : null;
}

/** Wipes and frees `a`. Null is ignored. */
export function PKCS8_PRIV_KEY_INFO_free(a: Nullable<PKCS8_PRIV_KEY_INFO>): void {
  free('PKCS8_PRIV_KEY_INFO_free', PKCS8_PRIV_KEY_INFO, { a });
}

/** As {@link d2i_PUBKEY}, for PKCS#8 that is not encrypted. The key in it is not looked at. */
export function d2i_PKCS8_PRIV_KEY_INFO(
  a: Target<PKCS8_PRIV_KEY_INFO>,
  pp: Cursor,
  length: number,
): PKCS8_PRIV_KEY_INFO | null {
  return d2i('d2i_PKCS8_PRIV_KEY_INFO', FORMAT, a, pp, length);
}

/** As {@link i2d_PUBKEY}, for PKCS#8. The caller wipes the bytes. */
export function i2d_PKCS8_PRIV_KEY_INFO(
  a: Nullable<PKCS8_PRIV_KEY_INFO>,
  pp?: Nullable<Cursor>,
): number {
  return a == null ? 0 : i2d('i2d_PKCS8_PRIV_KEY_INFO', FORMAT, { a }, pp);
}
