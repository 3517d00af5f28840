// Numbers to and from bytes. Only lengths show in the timing, and no bigint is made.
import { check } from '../../runtime/arguments.js';
import { attempt, fail, giveUp } from '../../runtime/error-queue.js';
import { asBytes } from '../../runtime/input.js';
import { BN_R_ENCODING_ERROR, BN_R_INVALID_LENGTH } from '../../runtime/reasons/bn.js';
import { ERR_LIB_BN } from '../../runtime/reasons/common.js';
import type { Nullable } from '../../runtime/ref.js';
import { BIGNUM } from '../bignum.js';
import { fitsBits } from '../integer/magnitude.js';
import { operands } from '../operands.js';
import { negate, setSigned } from './signed.js';

/** Checks the arguments of a reader, and sets `ret` or a new number from the input. */
function read(
  fn: string,
  input: Nullable<Uint8Array | string>,
  len: number,
  ret: Nullable<BIGNUM>,
  decode: (bytes: Uint8Array, target: BIGNUM) => BIGNUM,
): BIGNUM | null {
  const s = asBytes(input);
  const checks = check(fn).int({ len });
  (len > 0 ? checks : checks.optional).bytes({ s }, len).optional.writable(BIGNUM, { ret });
  const bytes = s && len > 0 ? (len < s.length ? s.subarray(0, len) : s) : new Uint8Array(0);
  return attempt(null, () => decode(bytes, ret ?? new BIGNUM()));
}

/** A copy of the caller's bytes, for `r` to take over. */
function copyFor(r: BIGNUM, bytes: Uint8Array): Uint8Array {
  const copy = r.room(8 * bytes.length);
  copy.set(bytes);
  return copy;
}

/** Writes the magnitude of `a`, which fits, to the first `length` bytes of `to`. */
function write(a: BIGNUM, to: Uint8Array, length: number): number {
  const { bytes } = a;
  const padding = length - bytes.length;
  if (padding > 0) to.fill(0, 0, padding);
  to.set(padding < 0 ? bytes.subarray(-padding) : bytes, Math.max(0, padding));
  return length;
}

function writePadded(fn: string, a: BIGNUM, to: Uint8Array, tolen: number): number {
  operands(fn, {}, { a }).int({ tolen }).bytes({ to }, tolen);
  return tolen >= 0 && fitsBits(a.bytes, 8 * tolen) ? write(a, to, tolen) : -1;
}

function writeSigned(fn: string, a: BIGNUM, to: Uint8Array, tolen: number): number {
  operands(fn, {}, { a }).int({ tolen }).bytes({ to }, tolen);
  const fillsBytes = a.bitLength % 8 === 0;
  if (tolen < a.byteLength + Number(fillsBytes !== a.isNegative)) return -1;
  write(a, to, tolen);
  if (a.isNegative) negate(to.subarray(0, tolen));
  return tolen;
}

/** Makes what a big-endian writer wrote little-endian, and passes on its result. */
function turned(to: Uint8Array, length: number): number {
  if (length > 0) to.subarray(0, length).reverse();
  return length;
}

/** A decoder for {@link read}, which refuses a negative length. */
const plain =
  (len: number, order: 'big' | 'little', signed = false) =>
  (bytes: Uint8Array, r: BIGNUM): BIGNUM => {
    if (len < 0) giveUp();
    const copy = copyFor(r, bytes);
    if (order === 'little') copy.reverse();
    return signed ? setSigned(r, copy) : r.setBytes(copy);
  };

/**
 * Reads `len` big-endian bytes as a non-negative number. Its public width is `8 * len` bits,
 * leading zeros included, and as an exponent it takes the time of that width.
 *
 * @returns `ret`, or a new number if that is null. Null if `len` is negative or the number too
 * long.
 */
export function BN_bin2bn(
  s: Nullable<Uint8Array | string>,
  len: number,
  ret?: Nullable<BIGNUM>,
): BIGNUM | null {
  return read('BN_bin2bn', s, len, ret, plain(len, 'big'));
}

/** As {@link BN_bin2bn}, for little-endian bytes. */
export function BN_lebin2bn(
  s: Nullable<Uint8Array | string>,
  len: number,
  ret?: Nullable<BIGNUM>,
): BIGNUM | null {
  return read('BN_lebin2bn', s, len, ret, plain(len, 'little'));
}

/**
 * Writes the magnitude of `a`, big-endian and without leading zeros: nothing at all for 0. The
 * length tells something about a secret, which {@link BN_bn2binpad} avoids.
 *
 * @param to At least `BN_num_bytes(a)` bytes.
 * @returns The number of bytes written.
 */
export function BN_bn2bin(a: BIGNUM, to: Uint8Array): number {
  operands('BN_bn2bin', {}, { a }).bytes({ to }, a.byteLength);
  return write(a, to, a.byteLength);
}

/**
 * Writes the magnitude of `a`, big-endian, in exactly `tolen` bytes.
 *
 * @returns `tolen`, or -1 if the number does not fit, with nothing written and no error queued.
 */
export function BN_bn2binpad(a: BIGNUM, to: Uint8Array, tolen: number): number {
  return writePadded('BN_bn2binpad', a, to, tolen);
}

/** As {@link BN_bn2binpad}, in little-endian order. */
export function BN_bn2lebinpad(a: BIGNUM, to: Uint8Array, tolen: number): number {
  return turned(to, writePadded('BN_bn2lebinpad', a, to, tolen));
}

/** The same as {@link BN_lebin2bn}: the native order is WebAssembly's, which is little-endian. */
export function BN_native2bn(
  s: Nullable<Uint8Array | string>,
  len: number,
  ret?: Nullable<BIGNUM>,
): BIGNUM | null {
  return read('BN_native2bn', s, len, ret, plain(len, 'little'));
}

/** The same as {@link BN_bn2lebinpad}. */
export function BN_bn2nativepad(a: BIGNUM, to: Uint8Array, tolen: number): number {
  return turned(to, writePadded('BN_bn2nativepad', a, to, tolen));
}

/** As {@link BN_bin2bn}, for two's complement: the number is negative if its top bit is set. */
export function BN_signed_bin2bn(
  s: Nullable<Uint8Array | string>,
  len: number,
  ret?: Nullable<BIGNUM>,
): BIGNUM | null {
  return read('BN_signed_bin2bn', s, len, ret, plain(len, 'big', true));
}

/** As {@link BN_signed_bin2bn}, for little-endian bytes. */
export function BN_signed_lebin2bn(
  s: Nullable<Uint8Array | string>,
  len: number,
  ret?: Nullable<BIGNUM>,
): BIGNUM | null {
  return read('BN_signed_lebin2bn', s, len, ret, plain(len, 'little', true));
}

/** The same as {@link BN_signed_lebin2bn}. */
export function BN_signed_native2bn(
  s: Nullable<Uint8Array | string>,
  len: number,
  ret?: Nullable<BIGNUM>,
): BIGNUM | null {
  return read('BN_signed_native2bn', s, len, ret, plain(len, 'little', true));
}

/**
 * Writes `a` in two's complement, big-endian, in exactly `tolen` bytes. `BN_num_bytes(a) + 1` is always
 * enough. With less, OpenSSL misjudges a negative number, and so does this: -1 is refused one byte, and
 * -200 is written in one, without its sign.
 *
 * @returns `tolen`, or -1 if the number does not fit, with nothing written and no error queued.
 */
export function BN_signed_bn2bin(a: BIGNUM, to: Uint8Array, tolen: number): number {
  return writeSigned('BN_signed_bn2bin', a, to, tolen);
}

/** As {@link BN_signed_bn2bin}, in little-endian order. */
export function BN_signed_bn2lebin(a: BIGNUM, to: Uint8Array, tolen: number): number {
  return turned(to, writeSigned('BN_signed_bn2lebin', a, to, tolen));
}

/** The same as {@link BN_signed_bn2lebin}. */
export function BN_signed_bn2native(a: BIGNUM, to: Uint8Array, tolen: number): number {
  return turned(to, writeSigned('BN_signed_bn2native', a, to, tolen));
}

/** An MPI starts with the length of the rest, in this many big-endian bytes. */
const MPI_HEADER = 4;

const headerOf = (mpi: Uint8Array): DataView =>
  new DataView(mpi.buffer, mpi.byteOffset, MPI_HEADER);

function decodeMpi(mpi: Uint8Array, target: BIGNUM): BIGNUM {
  const declared = mpi.length < MPI_HEADER ? -1 : headerOf(mpi).getInt32(0);
  if (declared < 0) fail(ERR_LIB_BN, BN_R_INVALID_LENGTH, 'an MPI starts with a 31-bit length');
  const length = mpi.length - MPI_HEADER;
  if (declared !== length) {
    fail(ERR_LIB_BN, BN_R_ENCODING_ERROR, `the MPI declares ${declared} bytes of ${length}`);
  }
  const body = copyFor(target, mpi.subarray(MPI_HEADER));
  const negative = body[0] >= 0x80;
  if (negative) body[0] -= 0x80;
  return target.setBytes(body).setNegative(negative);
}

/**
 * Reads what {@link BN_bn2mpi} writes, which must fill the `len` bytes exactly.
 *
 * @returns `ret`, or a new number if that is null. Null with the reason on the error queue.
 */
export function BN_mpi2bn(
  s: Uint8Array | string,
  len: number,
  ret?: Nullable<BIGNUM>,
): BIGNUM | null {
  return read('BN_mpi2bn', s, len, ret, decodeMpi);
}

/**
 * Writes a four-byte length and then the magnitude, whose top bit is the sign. For a negative
 * number this is not SSH's `mpint`, which is in two's complement.
 *
 * @param to Null to measure only.
 * @returns The length of the encoding.
 */
export function BN_bn2mpi(a: BIGNUM, to?: Nullable<Uint8Array>): number {
  const checks = operands('BN_bn2mpi', {}, { a });
  const length = a.isZero ? 0 : (a.bitLength >> 3) + 1;
  checks.optional.bytes({ to }, MPI_HEADER + length);
  if (to) {
    headerOf(to).setInt32(0, write(a, to.subarray(MPI_HEADER), length));
    if (a.isNegative) to[MPI_HEADER] |= 0x80;
  }
  return MPI_HEADER + length;
}
