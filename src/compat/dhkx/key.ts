import type { BIGNUM } from '../../bn/bignum.js';
import { check } from '../../runtime/arguments.js';
import { copyOf, toBigInt } from '../../runtime/bytes.js';
import { compareByContents, type Contents } from '../../runtime/fingerprint.js';
import { Printable } from '../../runtime/printable.js';
import { trimmed } from '../core.js';

/** A key pair, a peer's public key, or a shared secret. `new DHKey()` is Go's empty `&DHKey{}`. */
export class DHKey extends Printable {
  // Private fields, so that printing a key shows no secret.
  #value: Uint8Array | null = null;
  #exponent: BIGNUM | null = null;

  constructor() {
    super();
    compareByContents(this);
  }

  get [Symbol.toStringTag](): string {
    return 'DHKey';
  }

  /** @internal */
  contents(): Contents {
    return [this.#value, ...(this.#exponent?.contents() ?? [])];
  }

  /** @internal Takes over `value`, as `Bytes` is to return it. */
  static of(value: Uint8Array, exponent: BIGNUM | null = null): DHKey {
    const key = new DHKey();
    key.#value = value;
    key.#exponent = exponent;
    return key;
  }

  /** @internal */
  get exponent(): BIGNUM | null {
    return this.#exponent;
  }

  /**
   * Returns a copy of the public value, or of the secret for a result of `ComputeKey`: big-endian,
   * and padded to the length of p. A key from {@link NewPublicKey} has no group, and no padding.
   * The empty key has no bytes.
   */
  Bytes(): Uint8Array {
    return this.#value ? copyOf(this.#value) : new Uint8Array(0);
  }

  /** Returns the value of {@link Bytes} in decimal, in variable time; `''` for the empty key. */
  String(): string {
    return this.#value ? toBigInt(this.#value).toString() : '';
  }

  /** Whether the key came from `GeneratePrivateKey`. */
  IsPrivateKey(): boolean {
    return this.#exponent !== null;
  }

  /** @internal */
  get isEmpty(): boolean {
    return this.#value === null;
  }
}

/** Makes a peer's key from a copy of its big-endian bytes. `ComputeKey` checks the value. */
export function NewPublicKey(s: Uint8Array): DHKey {
  check('NewPublicKey').bytes({ s });
  return DHKey.of(trimmed(s));
}
