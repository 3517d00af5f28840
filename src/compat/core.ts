// What the adapters take from the core. None of it goes through OpenSSL's default method or engine,
// or leaves anything on the error queue: those belong to the programs that use OpenSSL's API.
import { BIGNUM, constant } from '../bn/bignum.js';
import type { BN_GENCB } from '../bn/gencb.js';
import { modularPower } from '../bn/modular/power.js';
import { isAboveOne } from '../bn/range.js';
import { modpPrime, type ModpSize } from '../bn/well-known.js';
import { rangeFault } from '../dh/check-public.js';
import { DH_check } from '../dh/check.js';
import { DH_CHECK_PUBKEY_TOO_LARGE, OPENSSL_DH_MAX_MODULUS_BITS } from '../dh/constants.js';
import { DH_generate_parameters_ex } from '../dh/generate.js';
import { builtinMethod, dhAlgorithm } from '../dh/method/builtin.js';
import { DH } from '../dh/object.js';
import { DH_compute_key_padded } from '../dh/operations.js';
import { Modulus } from '../kernel/index.js';
import { bitLengthVarTime, bytesFor, resize } from '../runtime/bytes.js';
import { bitLength } from '../runtime/constant-time.js';
import { giveUp, setAside } from '../runtime/error-queue.js';
import { reasonString } from '../runtime/error-strings.js';
import type { Contents } from '../runtime/fingerprint.js';
import type { Nullable } from '../runtime/ref.js';

/** A DH object with a group. */
export type Party = DH & { p: BIGNUM; g: BIGNUM };

/** The sizes of the MODP groups, by their numbers in RFC 2409 and RFC 3526. */
const MODP_SIZES: Record<string, ModpSize> = {
  1: 768,
  2: 1024,
  5: 1536,
  14: 2048,
  15: 3072,
  16: 4096,
  17: 6144,
  18: 8192,
};

/** The numbers of a MODP group. They are constants, which every object in the group shares. */
export interface ModpGroup {
  readonly p: BIGNUM;
  readonly g: BIGNUM;
}

const modpGroups: Record<string, ModpGroup | undefined> = {};

/** The MODP group with this number. */
export function modpGroup(id: number | string): ModpGroup | null {
  if (!Object.hasOwn(MODP_SIZES, id)) return null;
  return (modpGroups[id] ??= { p: constant(modpPrime(MODP_SIZES[id])), g: constant(2n) });
}

const emptyObject = (): DH => Object.assign(new DH(dhAlgorithm), { meth: builtinMethod });

/** An object on the built-in method, which takes over the numbers. */
export const newParty = (p: BIGNUM, g: BIGNUM): Party => Object.assign(emptyObject(), { p, g });

/** What tells one party from another. */
export const contentsOf = (dh: Party | null): Contents =>
  [dh?.p, dh?.g, dh?.pub_key, dh?.priv_key].flatMap((number) => number?.contents() ?? [null]);

/** An object with a new safe prime. Gives up as `DH_generate_parameters_ex` fails. */
export function generateParty(bits: number, generator: number, cb?: Nullable<BN_GENCB>): Party {
  const dh = emptyObject();
  if (!DH_generate_parameters_ex(dh, bits, generator, cb)) giveUp();
  return dh as Party;
}

/** The flags of `DH_check`. Gives up if the check cannot be made. */
export function groupFaults(dh: Party): number {
  const codes = { value: 0 };
  if (!DH_check(dh, codes)) giveUp();
  return codes.value;
}

/** The padded secret, within OpenSSL's limits. Gives up as `DH_compute_key_padded` fails. */
export function agree(dh: Party, peer: BIGNUM): Uint8Array {
  const secret = new Uint8Array(dh.p.byteLength);
  if (DH_compute_key_padded(secret, peer, dh) <= 0) giveUp();
  return secret;
}

/** A copy of a number without its leading zero bytes. */
export const trimmed = (bytes: Uint8Array): Uint8Array => resize(bytes, bytesFor(bitLength(bytes)));

/** A peer's key of any length as a number, if 1 < key < p - 1; or else its `DH_CHECK_PUBKEY_` flag. */
export function readPeerKey(bytes: Uint8Array, p: BIGNUM): BIGNUM | number {
  const length = bytesFor(bitLengthVarTime(bytes));
  if (length > p.bytes.length) return DH_CHECK_PUBKEY_TOO_LARGE;
  const key = BIGNUM.fromBytes(resize(bytes, length));
  return rangeFault(key, p) || key;
}

/** Runs `work`, which may give up: then `refuse` gets the first error, in words. */
export function explaining<T>(work: () => T, refuse: (reason: string) => T): T {
  const { result, errors } = setAside(() => ({ value: work() }));
  if (result) return result.value;
  const reasons = errors.slice(0, 1).flatMap(({ code, data }) => [reasonString(code), data]);
  return refuse(reasons.filter(Boolean).join(': '));
}

// Heimdal and dhkx have no smallest modulus and refuse no secret, so they use the kernel as it is.

/** Whether `generatorPower` and {@link secretValue} take this modulus. */
export const isUsableModulus = (p: BIGNUM): boolean =>
  p.isOdd && isAboveOne(p) && p.bitLength <= OPENSSL_DH_MAX_MODULUS_BITS;

/** y^x mod p, in as many bytes as p has. */
export const secretValue = (p: BIGNUM, y: BIGNUM, x: BIGNUM): Uint8Array =>
  modularPower(Modulus.public(p.bytes), y.bytes, x);
