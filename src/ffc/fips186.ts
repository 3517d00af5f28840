// Deriving p, q and g from a seed, by FIPS 186-4 (A.1.1.2, A.2.1 and A.2.3) or 186-2 (appendix 2).
// Where the standards and OpenSSL differ, this follows OpenSSL, down to the progress events.
import { BIGNUM } from '../bn/bignum.js';
import { report, type BN_GENCB } from '../bn/gencb.js';
import { testPrimality } from '../bn/prime/primality.js';
import { publicPower, type Task } from '../bn/prime/task.js';
import { EVP_sha1, EVP_sha224, EVP_sha256 } from '../digest/algorithms.js';
import type { EVP_MD } from '../digest/md.js';
import { concat, copyOf, fromBigInt, toBigInt, utf8 } from '../runtime/bytes.js';
import { giveUp } from '../runtime/error-queue.js';
import { randomBytes } from '../runtime/platform.js';
import type { Nullable } from '../runtime/ref.js';
import type { FfcKey } from './group.js';
import { Q_BITS, requireSizes } from './sizes.js';

export interface DomainRequest {
  /** The length of p. FIPS 186-2 rounds it up to a multiple of 64. */
  bits: number;
  /** The length of q. If it is 0 or missing: that of `md`, or else 160 below 2048 bits and then 256. */
  qBits?: number;
  /** By default, the SHA-1 or SHA-2 digest that is as long as q. */
  md?: Nullable<EVP_MD>;
  /** FIPS 186-2 in place of 186-4. */
  isLegacy?: boolean;
  /** If it leads to no primes, FIPS 186-4 gives up, and 186-2 goes on with random seeds. */
  seed?: Nullable<Uint8Array>;
  /** From 0 to 255, for a g that FIPS 186-4 derives from the seed. If it is -1 or missing, g comes from h. */
  gindex?: number;
}

interface Primes {
  p: bigint;
  q: bigint;
  seed: Uint8Array;
  /** How many candidates for p were rejected. */
  counter: number;
}

export interface Domain extends Primes {
  g: bigint;
  /** The base of which g is a power, or 0 if g comes from the seed. */
  h: number;
}

interface Plan {
  bits: number;
  qBytes: number;
  md: EVP_MD;
  isLegacy: boolean;
}

type Progress = Nullable<BN_GENCB>;

/** A base fails with probability 1/q, so only numbers that are no group can use these up. */
const MAX_BASES = 64;

function defaultDigest(qBits: number): EVP_MD {
  return [EVP_sha1, EVP_sha224, EVP_sha256][Q_BITS.indexOf(qBits)]?.() ?? giveUp();
}

function planFor({ bits, qBits = 0, md, isLegacy = false }: DomainRequest): Plan {
  qBits ||= md ? 8 * md.size : bits < 2048 ? 160 : 256;
  md ??= defaultDigest(qBits);
  requireSizes(bits, qBits, isLegacy);
  if (isLegacy && !Q_BITS.includes(qBits)) giveUp();
  return { bits: isLegacy ? 64 * Math.ceil(bits / 64) : bits, qBytes: qBits >> 3, md, isLegacy };
}

/** The candidate for q that a seed gives. `position` starts as the seed, and ends as the last value hashed. */
function candidateForQ({ qBytes, md, isLegacy }: Plan, position: Uint8Array): Uint8Array {
  const first = md.hash(position);
  const second = isLegacy ? md.hash(increment(position)) : null;
  const q = new Uint8Array(qBytes);
  q.set(
    second ? first.map((byte, i) => byte ^ second[i]).subarray(0, qBytes) : first.subarray(-qBytes),
  );
  q[0] |= 0x80;
  q[qBytes - 1] |= 1;
  return q;
}

/** Hashes the values after `position` into numbers that are 1 mod 2q, until one is prime. */
function* searchForP(
  { bits, md, isLegacy }: Plan,
  q: bigint,
  position: Uint8Array,
  cb: Progress,
): Task<Pick<Primes, 'p' | 'counter'> | null> {
  const length = Math.ceil(bits / (isLegacy ? 160 : 8 * md.size));
  const lowest = 1n << BigInt(bits - 1);
  for (let counter = 0; counter < 4 * bits; counter++) {
    if (counter > 0) report(cb, 0, counter);
    const blocks = Array.from({ length }, () => md.hash(increment(position)));
    const x = lowest + BigInt.asUintN(bits - 1, toBigInt(concat(blocks.reverse())));
    const p = x - (x % (2n * q)) + 1n;
    if (p >= lowest && (yield* testPrimality(fromBigInt(p), cb, { secrecy: 'public' })))
      return { p, counter };
  }
  return null;
}

function* findPrimes(plan: Plan, given: Nullable<Uint8Array>, cb: Progress): Task<Primes> {
  const { qBytes, md, isLegacy } = plan;
  const seedLength = given?.length ?? (isLegacy ? qBytes : md.size);
  if (seedLength < qBytes) giveUp();
  for (let tries = 0; ; tries++) {
    if (given && tries > 0 && !isLegacy) giveUp();
    report(cb, 0, tries);
    const source = given && tries === 0 ? given : randomBytes(seedLength);
    const seed = copyOf(isLegacy ? source.subarray(0, qBytes) : source);
    const position = copyOf(seed);
    const candidate = candidateForQ(plan, position);
    if (!(yield* testPrimality(candidate, cb, { secrecy: 'public' }))) continue;
    report(cb, 2, 0);
    report(cb, 3, 0);
    const q = toBigInt(candidate);
    const found = yield* searchForP(plan, q, position, cb);
    if (found) return { ...found, q, seed };
  }
}

/** Raises `baseAt(1)`, `baseAt(2)`... to the power (p - 1) / q, until that gives an element of order q. */
function* firstGenerator(
  p: bigint,
  q: bigint,
  baseAt: (n: number) => bigint,
): Task<[g: bigint, n: number]> {
  for (let n = 1; n <= MAX_BASES; n++) {
    const g = yield* publicPower(baseAt(n), (p - 1n) / q, p);
    if (g > 1n) return [g, n];
  }
  giveUp();
}

/** The generator from the smallest h, for positive p and q. */
export function* unverifiableGenerator(p: bigint, q: bigint): Task<Pick<Domain, 'g' | 'h'>> {
  const [g, n] = yield* firstGenerator(p, q, (n) => BigInt(n + 1));
  return { g, h: n + 1 };
}

/** The generator that anyone can derive again from the seed and the index. */
export function* canonicalGenerator(
  { p, q, seed }: Omit<Primes, 'counter'>,
  md: EVP_MD,
  gindex: number,
): Task<bigint> {
  const baseAt = (n: number): bigint =>
    toBigInt(md.hash(seed, utf8('ggen'), Uint8Array.of(gindex, n >> 8, n)));
  return (yield* firstGenerator(p, q, baseAt))[0];
}

/**
 * Makes parameters for DSA or X9.42 DH. It gives up if `cb` cancels, or if the sizes or the seed will
 * not do, for which, as in OpenSSL, there is mostly no error to queue.
 */
export function* generateDomain(request: DomainRequest, cb?: Progress): Task<Domain> {
  const plan = planFor(request);
  const primes = yield* findPrimes(plan, request.seed, cb);
  report(cb, 2, 1);
  const { gindex = -1 } = request;
  const generator =
    gindex < 0 || plan.isLegacy
      ? yield* unverifiableGenerator(primes.p, primes.q)
      : { g: yield* canonicalGenerator(primes, plan.md, gindex), h: 0 };
  report(cb, 3, 1);
  return { ...primes, ...generator };
}

/** Adds 1 to a public number in place, wrapping round to 0. */
export function increment(number: Uint8Array): Uint8Array {
  for (let i = number.length - 1; i >= 0; i--) if (++number[i] <= 0xff) break;
  return number;
}

/** Gives `key` new parameters, and returns h. */
export function* generateGroup(key: FfcKey, request: DomainRequest, cb?: Progress): Task<number> {
  const domain = yield* generateDomain(request, cb);
  const [p, q, g] = [domain.p, domain.q, domain.g].map((value) => BIGNUM.fromValue(value));
  Object.assign(key.adopt({ p, q, g }), { seed: domain.seed, counter: domain.counter });
  key.origin = { gindex: request.gindex ?? -1, h: domain.h };
  key.isLegacy ||= request.isLegacy ?? false;
  return domain.h;
}
