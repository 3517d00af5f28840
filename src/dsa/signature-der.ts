// Signatures in DER. OpenSSL reads them with a stricter parser than its usual one, which queues nothing.
import { fromDerInteger } from '../bn/convert/der.js';
import { INTEGER, SEQUENCE } from '../encoding/der/header.js';
import { DerReader } from '../encoding/der/reader.js';
import { element, integer, type Der } from '../encoding/der/writer.js';
import { d2i, i2d, type Cursor, type Format } from '../encoding/format.js';
import { check } from '../runtime/arguments.js';
import { giveUp, quietly } from '../runtime/error-queue.js';
import { store, type Nullable, type Ref } from '../runtime/ref.js';
import { DSA_SIG, requireSignature, type Signature } from './signature.js';

/** The next element, which must have this one-byte tag and a definite length in at most three bytes. */
function plainElement(der: DerReader, tag: number): DerReader {
  const bytes = der.any();
  if (bytes[0] !== tag || bytes[1] === 0x80 || bytes[1] > 0x82) giveUp();
  return new DerReader(bytes);
}

function naturalNumber(der: DerReader): Uint8Array {
  const content = plainElement(der, INTEGER).signedInteger();
  return content[0] & 0x80 ? giveUp() : content;
}

export function encodeSignature({ r, s }: Signature): Der {
  if (r.isNegative || s.isNegative) giveUp();
  return element(SEQUENCE, [...integer(r.bytes), ...integer(s.bytes)]);
}

export const signatureFormat: Format<DSA_SIG> = {
  type: DSA_SIG,
  decode: (der) =>
    plainElement(der, SEQUENCE).sequence((fields) =>
      Object.assign(new DSA_SIG(), {
        r: fromDerInteger(naturalNumber(fields)),
        s: fromDerInteger(naturalNumber(fields)),
      }),
    ),
  encode: (sig) => encodeSignature(requireSignature('i2d_DSA_SIG', sig)),
};

/**
 * Reads a signature from `len` bytes at `ppin`, which advances past it. r and s must be minimal and
 * not negative. If `psig` holds a signature, that one is filled in; otherwise it receives the new one.
 *
 * @returns The signature, for {@link DSA_SIG_free}; or null, and as in OpenSSL nothing is queued.
 */
export function d2i_DSA_SIG(
  psig: Nullable<Ref<DSA_SIG | null>>,
  ppin: Cursor,
  len: number,
): DSA_SIG | null {
  const fn = 'd2i_DSA_SIG';
  check(fn).optional.ref({ psig }).live(DSA_SIG, { 'psig.value': psig?.value });
  const decoded = quietly(() => d2i(fn, signatureFormat, null, ppin, len));
  if (!decoded) return null;
  const sig = psig?.value ?? decoded;
  const { r, s } = requireSignature(fn, decoded);
  sig.r = sig.r?.set(r) ?? r;
  sig.s = sig.s?.set(s) ?? s;
  store(psig, sig);
  return sig;
}

/**
 * Writes a signature at `ppout`, which advances past it. A null `ppout` only measures, and a null
 * `ppout.value` receives a new array.
 *
 * @returns The length, or -1 if r or s is negative.
 */
export function i2d_DSA_SIG(sig: DSA_SIG, ppout?: Nullable<Cursor>): number {
  return i2d('i2d_DSA_SIG', signatureFormat, { sig }, ppout);
}
