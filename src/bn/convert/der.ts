// Between BIGNUMs and DER's INTEGERs, with no bigint on the way: the number may be a secret.
import { integer, type Der } from '../../encoding/der/writer.js';
import { copyOf } from '../../runtime/bytes.js';
import { fail } from '../../runtime/error-queue.js';
import { ASN1_R_FIELD_MISSING } from '../../runtime/reasons/asn1.js';
import { ERR_LIB_ASN1 } from '../../runtime/reasons/common.js';
import { BIGNUM } from '../bignum.js';

/**
 * The number in the bytes of `DerReader.integer`. Its width leaves out a sign byte, which the
 * encoding's length all but gives away. `into`, unless null or a constant, is reused.
 */
export function fromDerInteger(content: Uint8Array, into: BIGNUM | null = null): BIGNUM {
  const number = into && !into.isStatic ? into : new BIGNUM();
  return number.setBytes(copyOf(content.subarray(content[0] === 0 ? 1 : 0)));
}

/** An INTEGER for each field, in order: `{ p, g }`. As in OpenSSL, signs are dropped. Null gives up. */
export function toDerIntegers(fields: Record<string, BIGNUM | null>): Der {
  return Object.entries(fields).flatMap(([name, number]) =>
    number ? integer(number.bytes) : fail(ERR_LIB_ASN1, ASN1_R_FIELD_MISSING, `${name} is not set`),
  );
}
