import { BIGNUM } from '../../bn/bignum.js';
import { randomBelow } from '../../bn/random.js';
import { generatorPower } from '../../ffc/group.js';
import { check } from '../../runtime/arguments.js';
import { utf8 } from '../../runtime/bytes.js';
import { quietly } from '../../runtime/error-queue.js';
import { compareByContents, type Contents } from '../../runtime/fingerprint.js';
import { Printable, type Summary } from '../../runtime/printable.js';
import type { Nullable } from '../../runtime/ref.js';
import { isUsableModulus, modpGroup, readPeerKey, secretValue } from '../core.js';
import { DHKey } from './key.js';
import { failure, readPrivateKey, type Reader, type Result } from './reader.js';

const DEFAULT_GROUP = 14;

const isBigInt = (value: unknown): boolean => typeof value === 'bigint';
const isKey = (value: unknown): boolean => value instanceof DHKey;
const isReader = (value: unknown): boolean => typeof (value as Reader).Read === 'function';

const numberOf = (value: bigint | null): BIGNUM | null =>
  value === null || value < 0n ? null : quietly(() => BIGNUM.fromValue(value));

/** A prime and a generator. `new DHGroup()` is Go's empty `&DHGroup{}`, in which nothing works. */
export class DHGroup extends Printable {
  #prime: bigint | null = null;
  #generator: bigint | null = null;
  // The same numbers, unless they are unusable.
  #p: BIGNUM | null = null;
  #g: BIGNUM | null = null;

  constructor() {
    super();
    compareByContents(this);
  }

  get [Symbol.toStringTag](): string {
    return 'DHGroup';
  }

  /** @internal */
  contents(): Contents {
    return [utf8(`${this.#prime?.toString(16)} ${this.#generator?.toString(16)}`)];
  }

  /** @internal */
  protected override summary(): Summary {
    return { bits: this.#p?.bitLength ?? 0 };
  }

  /** @internal */
  static of(prime: bigint | null, generator: bigint | null): DHGroup {
    const group = new DHGroup();
    const p = numberOf(prime);
    group.#prime = prime;
    group.#generator = generator;
    group.#p = p && isUsableModulus(p) ? p : null;
    group.#g = numberOf(generator);
    return group;
  }

  /** Returns the prime, or null if there is none. */
  P(): bigint | null {
    return this.#prime;
  }

  /** Returns the generator, or null if there is none. */
  G(): bigint | null {
    return this.#generator;
  }

  /**
   * Makes a key pair, with a private key that is uniform in [1, p - 1].
   *
   * @param randReader Null for the platform's generator. The same bytes give the same key as in Go.
   * @returns The pair; or the reader's error, or `DH: invalid group`.
   */
  GeneratePrivateKey(randReader?: Nullable<Reader>): Result<DHKey> {
    check('GeneratePrivateKey').optional.that('an object with Read', isReader, { randReader });
    const [p, g] = [this.#p, this.#g];
    if (!p || !g) return failure('DH: invalid group');
    const [bytes, err]: Result<Uint8Array> = randReader
      ? readPrivateKey(randReader, p.bytes)
      : [randomBelow(p.bytes, 1), null];
    if (!bytes) return [null, err];
    const x = BIGNUM.fromBytes(bytes, p.bitLength);
    return [DHKey.of(generatorPower({ p, g }, x), x), null];
  }

  /**
   * Computes the secret shared with the owner of `pubkey`, as a key whose `Bytes` are that secret.
   *
   * @returns The secret; or the first that applies of `DH: invalid group`, `DH: invalid public key`
   *   (null or empty), `DH parameter out of bounds` (not 1 < `pubkey` < p - 1) and
   *   `DH: invalid private key`.
   */
  ComputeKey(pubkey: Nullable<DHKey>, privkey: Nullable<DHKey>): Result<DHKey> {
    check('ComputeKey').optional.that('a DHKey', isKey, { pubkey, privkey });
    if (!this.#p) return failure('DH: invalid group');
    if (!pubkey || pubkey.isEmpty) return failure('DH: invalid public key');
    const peer = readPeerKey(pubkey.Bytes(), this.#p);
    if (typeof peer === 'number') return failure('DH parameter out of bounds');
    if (!privkey?.exponent) return failure('DH: invalid private key');
    return [DHKey.of(secretValue(this.#p, peer, privkey.exponent)), null];
  }
}

/**
 * Returns the MODP group 1, 2, 5, or 14 to 18, of RFC 2409 and RFC 3526. An id of 0 or less means
 * group 14, and any other gives `DH: Unknown group`.
 */
export function GetGroup(groupID: number): Result<DHGroup> {
  check('GetGroup').int({ groupID });
  const group = modpGroup(groupID <= 0 ? DEFAULT_GROUP : groupID);
  return group
    ? [DHGroup.of(group.p.valueVarTime(), group.g.valueVarTime()), null]
    : failure('DH: Unknown group');
}

/**
 * Makes a group of your own. As in Go, nothing tests that `prime` is one. If it is even, under 3 or
 * longer than 10000 bits, the group's operations give `DH: invalid group`.
 */
export function CreateGroup(prime: Nullable<bigint>, generator: Nullable<bigint>): DHGroup {
  check('CreateGroup').optional.that('a bigint', isBigInt, { prime, generator });
  return DHGroup.of(prime ?? null, generator ?? null);
}
