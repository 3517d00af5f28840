import {
  bitLengthVarTime,
  bytesFor,
  fromBigInt,
  resize,
  toBigInt,
  wipe,
} from '../runtime/bytes.js';
import { bitLength, compare } from '../runtime/constant-time.js';
import { fail } from '../runtime/error-queue.js';
import { compareByContents, type Contents } from '../runtime/fingerprint.js';
import { type Summary } from '../runtime/printable.js';
import { BN_R_BIGNUM_TOO_LONG } from '../runtime/reasons/bn.js';
import { ERR_LIB_BN } from '../runtime/reasons/common.js';
import { Resource } from '../runtime/resource.js';
import { bitLengthOf } from './integer/bigint.js';
import { bitAt } from './integer/magnitude.js';

/** Asks for constant-time arithmetic on a number, from the functions that offer it. */
export const BN_FLG_CONSTTIME = 4;
/**
 * Marks a number from {@link BN_secure_new}. It changes nothing: every number is wiped when freed.
 */
export const BN_FLG_SECURE = 8;

export const MAX_BITS = 0x1000000;
const MAX_BITS_AS_BIGINT = 0x1000000n;

/** Reading a bigint's bit copies those below it, so beyond this many it is better to make bytes. */
const MAX_BIGINT_BIT = 8192;

/** Refuses a number of this size, which is best done before the work of computing it. */
export function limitBits(bits: number): void {
  if (bits > MAX_BITS) fail(ERR_LIB_BN, BN_R_BIGNUM_TOO_LONG, 'the limit is 2^24 bits');
}

/**
 * A mutable signed integer of up to 2^24 bits, made by {@link BN_new} or a conversion.
 *
 * A number made from bytes or random bits may be a secret, so it is held in an array that can be
 * wiped, and has the width of its input whatever its value. Only the width is public. The result of
 * ordinary arithmetic is a `bigint`, and its width is its length.
 */
export class BIGNUM extends Resource {
  // The magnitude is in one or both of these. The other is derived on demand, and kept.
  #bytes: Uint8Array | null = null;
  #magnitude: bigint | null = 0n;
  #width = 0;
  /** Kept once found, or else -1, because finding it in constant time reads every byte. */
  #bitLength = -1;
  /** The last length found for a bigint, and so a good guess at the next. */
  #likelyLength = 0;
  /** The array of an earlier value, wiped. A new one costs more than most arithmetic. */
  #spare: Uint8Array | null = null;
  #negative = false;
  #derivedFromSecret = false;
  #isKept = false;
  #isNewInput = false;
  /** Whether the value came as bytes, or from a number that may be a secret. */
  #mayBeSecret = false;
  // Not a public field or a subclass, either of which would make equal numbers differ for a test runner.
  #flags = 0;
  #isStatic = false;

  /** @internal */
  constructor() {
    super();
    compareByContents(this);
  }

  /** @internal */
  get flags(): number {
    return this.#flags;
  }

  set flags(flags: number) {
    this.#flags = flags;
  }

  /** @internal */
  override get isStatic(): boolean {
    return this.#isStatic;
  }

  /** @internal See {@link constant}. */
  makeStatic(): this {
    this.#isStatic = true;
    return this;
  }

  /** @internal */
  contents(): Contents {
    const { bytes, byteLength, isNegative, isFreed } = this;
    return [Uint8Array.of(+isNegative, +isFreed), bytes.subarray(bytes.length - byteLength)];
  }

  /** @internal */
  protected override summary(): Summary {
    return this.mayBeSecret ? { bits: this.width } : { value: `${this.valueVarTime()}` };
  }

  get [Symbol.toStringTag](): 'BIGNUM' {
    return 'BIGNUM';
  }

  /** @internal A new number that takes over `bytes`: see {@link setBytes}. */
  static fromBytes(bytes: Uint8Array, width?: number): BIGNUM {
    return new BIGNUM().setBytes(bytes, width);
  }

  /** @internal A new public number. */
  static fromValue(value: bigint): BIGNUM {
    return new BIGNUM().setValue(value);
  }

  /**
   * @internal The magnitude, big-endian, in as many bytes as the width takes. The array is only
   * lent: do not change it, and do not keep it, since the next assignment overwrites it.
   */
  get bytes(): Uint8Array {
    if (!this.#bytes) {
      this.#bytes = fromBigInt(this.#magnitude ?? 0n);
      this.#width = bitLengthVarTime(this.#bytes);
    }
    return this.#bytes;
  }

  /** @internal The public bound on the length, in bits. An exponentiation runs for this many. */
  get width(): number {
    return this.bytes.length && this.#width;
  }

  /** @internal The signed value. This gives up the number's secrecy: a bigint cannot be wiped. */
  valueVarTime(): bigint {
    this.#magnitude ??= toBigInt(this.bytes);
    return this.#negative ? -this.#magnitude : this.#magnitude;
  }

  /** @internal Whether this is the first time of asking since the number was read from bytes. */
  isFirstUse(): boolean {
    const isFirst = this.#isNewInput;
    this.#isNewInput = false;
    return isFirst;
  }

  /** @internal Whether the bigint is at hand, so that reading it costs and reveals nothing more. */
  get isPublic(): boolean {
    return this.#magnitude !== null && !this.isSecret;
  }

  /**
   * @internal Whether arithmetic must keep this number out of `bigint`: it has `BN_FLG_CONSTTIME`
   * or is private to a key, or its value came from such a one. C programs seldom flag their temporaries.
   */
  get isSecret(): boolean {
    return this.#derivedFromSecret || this.#isKept || this.isConstantTime;
  }

  /** @internal Whether it must not be printed, even if arithmetic has made a bigint of it. */
  get mayBeSecret(): boolean {
    return this.#mayBeSecret || this.isSecret;
  }

  /** @internal Makes this a secret for good, whatever it is set to, and without a visible flag. */
  keepSecret(): this {
    this.#isKept = !this.#isStatic;
    return this;
  }

  /** @internal */
  get isConstantTime(): boolean {
    return (this.flags & BN_FLG_CONSTTIME) !== 0;
  }

  /** @internal The true length in bits, found in constant time unless the number is public. */
  get bitLength(): number {
    if (this.#bitLength >= 0) return this.#bitLength;
    return (this.#bitLength = this.isPublic
      ? (this.#likelyLength = bitLengthOf(this.valueVarTime(), this.#likelyLength))
      : bitLength(this.bytes));
  }

  /** @internal The true length in bytes. */
  get byteLength(): number {
    return bytesFor(this.bitLength);
  }

  /** @internal */
  get isZero(): boolean {
    return this.isPublic ? this.#magnitude === 0n : this.bitLength === 0;
  }

  /** @internal */
  get isOdd(): boolean {
    return this.bit(0) === 1;
  }

  /** @internal Bit `n` of the magnitude; 0 if there is no such bit. */
  bit(n: number): number {
    if (this.#bytes || !this.isPublic || n > MAX_BIGINT_BIT) return bitAt(this.bytes, n);
    const magnitude = this.#magnitude ?? 0n;
    if (n < 0) return 0;
    // Cutting to a constant size makes no new bigint.
    if (n < 32) return (Number(BigInt.asIntN(32, magnitude)) >> n) & 1;
    return BigInt.asIntN(n + 1, magnitude) < 0n ? 1 : 0;
  }

  /** @internal Zero is never negative. */
  get isNegative(): boolean {
    return this.#negative;
  }

  /** @internal */
  setNegative(negative: boolean): this {
    this.#negative = negative && !this.isZero;
    return this;
  }

  /**
   * @internal An array for the next value, to fill and pass to {@link setBytes}. It may be the present
   * value's own, so read every operand first, and do not fail in between.
   */
  room(width: number): Uint8Array {
    const length = bytesFor(width);
    if (this.#bytes?.length === length && width <= MAX_BITS) return this.#bytes;
    return this.#spare?.length === length ? this.#spare : new Uint8Array(length);
  }

  #replaceBytes(bytes: Uint8Array | null): void {
    if (bytes === this.#bytes) return;
    if (this.#bytes || bytes === this.#spare) this.#spare = this.#bytes?.fill(0) ?? null;
    this.#bytes = bytes;
  }

  /** @internal Takes over `bytes` as a non-negative value below 2^width. */
  setBytes(bytes: Uint8Array, width = 8 * bytes.length): this {
    if (width > MAX_BITS) {
      limitBits(bitLength(bytes));
      width = MAX_BITS;
    }
    const fitted = bytes.length === bytesFor(width) ? bytes : resize(bytes, bytesFor(width));
    if (fitted !== bytes) wipe(bytes);
    this.#replaceBytes(fitted);
    this.#width = width;
    this.#magnitude = null;
    this.#bitLength = -1;
    this.#mayBeSecret = this.#isNewInput = true;
    this.#negative = false;
    this.#derivedFromSecret = false;
    return this;
  }

  // The operands of a result come one by one, since a list of them would slow the shortest calls.

  /** @internal As {@link setBytes}, for a result that is a secret if any of its operands is. */
  setResult(bytes: Uint8Array, width: number, a?: BIGNUM, b?: BIGNUM, c?: BIGNUM): this {
    const secret = Boolean(a?.isSecret || b?.isSecret || c?.isSecret);
    this.setBytes(bytes, width).#derivedFromSecret = secret;
    this.#isNewInput = false;
    return this;
  }

  /** @internal Takes a value, which may be a secret if any of its operands may be. */
  setValue(value: bigint, a?: BIGNUM, b?: BIGNUM, c?: BIGNUM): this {
    const negative = value < 0n;
    const magnitude = negative ? -value : value;
    if (magnitude >> MAX_BITS_AS_BIGINT) limitBits(Infinity);
    const mayBeSecret = Boolean(a?.mayBeSecret || b?.mayBeSecret || c?.mayBeSecret);
    this.setMagnitude(magnitude, mayBeSecret).#negative = negative;
    return this;
  }

  /** @internal As {@link setValue}, for a value that is known to be from 0 to the limit. */
  setMagnitude(magnitude: bigint, mayBeSecret: boolean): this {
    this.#replaceBytes(null);
    this.#bitLength = -1;
    this.#magnitude = magnitude;
    this.#mayBeSecret = mayBeSecret;
    this.#negative = false;
    this.#derivedFromSecret = false;
    return this;
  }

  /** @internal Copies the value and the width of `source`, but not its flags. */
  set(source: BIGNUM): this {
    if (source === this) return this;
    const bytes = source.#bytes && this.room(source.#width);
    bytes?.set(source.bytes);
    this.#replaceBytes(bytes);
    this.#magnitude = source.#magnitude;
    this.#width = source.#width;
    this.#mayBeSecret = source.#mayBeSecret;
    this.#bitLength = source.#bitLength;
    this.#negative = source.#negative;
    this.#derivedFromSecret = source.isSecret;
    return this;
  }

  /** @internal Exchanges values and flags with `other`. */
  swap(other: BIGNUM): void {
    [this.#bytes, other.#bytes] = [other.#bytes, this.#bytes];
    [this.#magnitude, other.#magnitude] = [other.#magnitude, this.#magnitude];
    [this.#width, other.#width] = [other.#width, this.#width];
    [this.#bitLength, other.#bitLength] = [other.#bitLength, this.#bitLength];
    [this.#negative, other.#negative] = [other.#negative, this.#negative];
    [this.#derivedFromSecret, other.#derivedFromSecret] = [other.isSecret, this.isSecret];
    [this.#mayBeSecret, other.#mayBeSecret] = [other.#mayBeSecret, this.#mayBeSecret];
    [this.flags, other.flags] = [other.flags, this.flags];
  }

  /** @internal */
  clone(): BIGNUM {
    return new BIGNUM().set(this);
  }

  /** @internal The signed order, -1, 0 or 1, in constant time unless both numbers are public. */
  compare(other: BIGNUM): number {
    if (this.#negative !== other.#negative) return this.#negative ? -1 : 1;
    return this.#negative ? other.compareMagnitude(this) : this.compareMagnitude(other);
  }

  /** @internal As {@link compare}, without the signs. */
  compareMagnitude(other: BIGNUM): number {
    if (!this.isPublic || !other.isPublic) return compare(this.bytes, other.bytes);
    const a = this.#magnitude ?? 0n;
    const b = other.#magnitude ?? 0n;
    return a < b ? -1 : Number(a > b);
  }

  /** @internal */
  protected override destroy(): void {
    this.setMagnitude(0n, false).#spare = null;
  }
}

/**
 * A number that the library shares, as C's static ones: changing it throws, and freeing it does
 * nothing.
 */
export const constant = (value: bigint): BIGNUM => BIGNUM.fromValue(value).makeStatic();
