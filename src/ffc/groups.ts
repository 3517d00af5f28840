// The groups that OpenSSL knows by name. Their numbers are made on first use, and then shared.
import { constant, type BIGNUM } from '../bn/bignum.js';
import { ffdhePrime, modpPrime, type FfdheSize, type ModpSize } from '../bn/well-known.js';
import { isSameNumber } from '../key/key-type.js';
import * as nid from '../runtime/nid.js';
import type { Group } from './group.js';
import { RFC5114 } from './rfc5114.js';

export interface NamedGroup {
  readonly name: string;
  readonly nid: number;
  readonly bits: number;
  /** The security level in bits, by the formula of SP 800-56B. A private key needs twice as many. */
  readonly strength: number;
  /** The length of a private key when none is asked for. */
  readonly keyBits: number;
  /** Constants: nothing changes or frees them. */
  numbers(): Group;
}

/** By the size of p. The lengths are those of RFC 7919, appendix A, as OpenSSL applies them. */
const SIZES: Record<number, [strength: number, keyBits: number]> = {
  1024: [80, 160],
  1536: [96, 200],
  2048: [112, 225],
  3072: [128, 275],
  4096: [152, 325],
  6144: [176, 375],
  8192: [200, 400],
};

function group(name: string, nid: number, bits: number, compute: () => bigint[]): NamedGroup {
  const [strength, keyBits] = SIZES[bits];
  let made: Group | undefined;
  const make = (): Group => {
    const [p, q, g] = compute().map(constant);
    return { p, q, g };
  };
  return { name, nid, bits, strength, keyBits, numbers: () => (made ??= make()) };
}

const safe = (p: bigint): bigint[] => [p, p >> 1n, 2n];

const ffdhe = (bits: FfdheSize, nid: number): NamedGroup =>
  group(`ffdhe${bits}`, nid, bits, () => safe(ffdhePrime(bits)));

const modp = (bits: ModpSize, nid: number): NamedGroup =>
  group(`modp_${bits}`, nid, bits, () => safe(modpPrime(bits)));

/** These have no NID, and OpenSSL numbers them by their section. */
function rfc5114(section: number, bits: number, qBits: number): NamedGroup {
  const { p, q, g } = RFC5114[section - 1];
  const compute = (): bigint[] => [p, q, g].map((lines) => BigInt(`0x${lines.join('')}`));
  const named = group(`dh_${bits}_${qBits}`, section, bits, compute);
  return { ...named, keyBits: 2 * named.strength };
}

let groups: NamedGroup[] | undefined;

export const namedGroups = (): readonly NamedGroup[] =>
  (groups ??= [
    ffdhe(2048, nid.NID_ffdhe2048),
    ffdhe(3072, nid.NID_ffdhe3072),
    ffdhe(4096, nid.NID_ffdhe4096),
    ffdhe(6144, nid.NID_ffdhe6144),
    ffdhe(8192, nid.NID_ffdhe8192),
    modp(1536, nid.NID_modp_1536),
    modp(2048, nid.NID_modp_2048),
    modp(3072, nid.NID_modp_3072),
    modp(4096, nid.NID_modp_4096),
    modp(6144, nid.NID_modp_6144),
    modp(8192, nid.NID_modp_8192),
    rfc5114(1, 1024, 160),
    rfc5114(2, 2048, 224),
    rfc5114(3, 2048, 256),
  ]);

export const groupByNid = (nid: number): NamedGroup | null =>
  namedGroups().find((group) => group.nid === nid) ?? null;

export const groupByName = (name: string): NamedGroup | null =>
  namedGroups().find((group) => group.name === name.toLowerCase()) ?? null;

/** Parameters of which any may be missing, as in a DH object. */
type PartialGroup = Record<keyof Group, BIGNUM | null>;

/** Whether these are the group's numbers as they stand now. q may be missing. */
export function isGroup(group: NamedGroup, { p, q, g }: PartialGroup): boolean {
  if (!p || !g || p.bitLength !== group.bits) return false;
  const known = group.numbers();
  return isSameNumber(p, known.p) && isSameNumber(g, known.g) && (!q || isSameNumber(q, known.q));
}

/** The named group with these numbers. */
export const findGroup = (numbers: PartialGroup): NamedGroup | null =>
  namedGroups().find((group) => isGroup(group, numbers)) ?? null;
