// ASN1_INTEGER, which is how C writes one number as DER.
import { INTEGER } from '../../encoding/der/header.js';
import { element, integer, type Der } from '../../encoding/der/writer.js';
import { d2i, i2d, type Cursor, type Format, type Target } from '../../encoding/format.js';
import { check } from '../../runtime/arguments.js';
import { copyOf } from '../../runtime/bytes.js';
import { free } from '../../runtime/lifetime.js';
import type { Nullable } from '../../runtime/ref.js';
import type { Summary } from '../../runtime/printable.js';
import { Resource } from '../../runtime/resource.js';
import { BIGNUM } from '../bignum.js';
import { setSigned, signedBytes } from './signed.js';

/** A signed number on its way to or from DER, made by {@link BN_to_ASN1_INTEGER}. */
export class ASN1_INTEGER extends Resource {
  /** @internal */
  readonly number = new BIGNUM();

  get [Symbol.toStringTag](): 'ASN1_INTEGER' {
    return 'ASN1_INTEGER';
  }

  /** @internal */
  protected override summary(): Summary {
    return { number: this.number };
  }

  /** @internal */
  override parts(): Record<string, Resource> {
    return { number: this.number };
  }
}

function encode({ number }: ASN1_INTEGER): Der {
  if (!number.isNegative) return integer(number.bytes);
  // The extra byte is all ones, and is needed unless the next one shows the sign.
  const bytes = signedBytes(number, number.byteLength + 1);
  return element(INTEGER, [bytes.subarray(bytes[1] >> 7)]);
}

const integerFormat: Format<ASN1_INTEGER> = {
  type: ASN1_INTEGER,
  reuses: true,
  decode(der, reused) {
    const bytes = copyOf(der.signedInteger());
    const result = reused ?? new ASN1_INTEGER();
    setSigned(result.number, bytes);
    return result;
  },
  encode,
};

/** Makes an integer whose value is 0, for {@link ASN1_INTEGER_free}. */
export function ASN1_INTEGER_new(): ASN1_INTEGER {
  return new ASN1_INTEGER();
}

/** Wipes and frees `a`. Null is ignored. */
export function ASN1_INTEGER_free(a: Nullable<ASN1_INTEGER>): void {
  free('ASN1_INTEGER_free', ASN1_INTEGER, { a });
}

/** Gives the value of `bn` to `ai`, or to a new integer if that is null, and returns it. */
export function BN_to_ASN1_INTEGER(bn: BIGNUM, ai?: Nullable<ASN1_INTEGER>): ASN1_INTEGER {
  check('BN_to_ASN1_INTEGER').live(BIGNUM, { bn }).optional.live(ASN1_INTEGER, { ai });
  const result = ai ?? new ASN1_INTEGER();
  result.number.set(bn);
  return result;
}

/** Gives the value of `ai` to `bn`, or to a new number if that is null, and returns it. */
export function ASN1_INTEGER_to_BN(ai: ASN1_INTEGER, bn?: Nullable<BIGNUM>): BIGNUM {
  check('ASN1_INTEGER_to_BN').live(ASN1_INTEGER, { ai }).optional.writable(BIGNUM, { bn });
  return (bn ?? new BIGNUM()).set(ai.number);
}

/**
 * Reads an INTEGER, which must have its shortest form, from `length` bytes at `pp`, which advances past
 * it. If `a` holds an integer, that one is filled in, or is freed on failure; otherwise it receives the
 * new one.
 *
 * @returns The integer, for {@link ASN1_INTEGER_free}; or null with the reason on the error queue.
 */
export function d2i_ASN1_INTEGER(
  a: Target<ASN1_INTEGER>,
  pp: Cursor,
  length: number,
): ASN1_INTEGER | null {
  return d2i('d2i_ASN1_INTEGER', integerFormat, a, pp, length);
}

/**
 * Writes an INTEGER at `pp`, which advances past it. A null `pp` only measures, and a null `pp.value`
 * receives a new array.
 *
 * @returns The length, which is 0 if `a` is null.
 */
export function i2d_ASN1_INTEGER(a: Nullable<ASN1_INTEGER>, pp?: Nullable<Cursor>): number {
  return a == null ? 0 : i2d('i2d_ASN1_INTEGER', integerFormat, { a }, pp);
}
