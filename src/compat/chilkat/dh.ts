import { BIGNUM } from '../../bn/bignum.js';
import { explainCheck } from '../../dh/explain.js';
import { limitModulusSize, requireModulusSize } from '../../dh/limits.js';
import { DH_generate_key } from '../../dh/operations.js';
import { check } from '../../runtime/arguments.js';
import { wipe } from '../../runtime/bytes.js';
import { giveUp } from '../../runtime/error-queue.js';
import type { Summary } from '../../runtime/printable.js';
import { compareByContents, type Contents } from '../../runtime/fingerprint.js';
import type { Nullable } from '../../runtime/ref.js';
import {
  agree,
  contentsOf,
  generateParty,
  groupFaults,
  modpGroup,
  newParty,
  readPeerKey,
  type Party,
} from '../core.js';
import { failCall } from './log.js';
import { CkObject } from './object.js';
import { formatSsh1, parseSsh1 } from './ssh1.js';
import { outParameter, type CkString } from './string.js';

/** The MODP groups that the indexes 1 to 8 stand for. */
const KNOWN_GROUPS = [1, 2, 5, 14, 15, 16, 17, 18];

/** An exponent of one bit could only be 1. */
const MIN_EXPONENT_BITS = 2;

function checked(dh: Party): Party {
  requireModulusSize(dh.p.bitLength);
  limitModulusSize(dh.p.bitLength);
  const faults = explainCheck(dh, groupFaults(dh));
  return faults.length === 0 ? dh : failCall(faults.join(' '));
}

/** Gives a method's result: in `outStr` if there is one, which a failure empties of any earlier result. */
function deliver(
  fn: string,
  outStr: CkString | undefined,
  method: () => string | null,
): string | null | boolean {
  if (outStr === undefined) return method();
  outParameter(fn, outStr);
  const result = method();
  outStr.setString(result ?? '');
  return result !== null;
}

/**
 * One side of a key exchange: choose a group, send the result of {@link createE}, and pass the peer's
 * to {@link findK}. P, E and K are SSH1 numbers in hex. A method that fails leaves the group and the
 * private key as they were, and says why in {@link LastErrorText}.
 */
export class CkDh extends CkObject {
  #dh: Party | null = null;

  constructor() {
    super();
    compareByContents(this);
  }

  get [Symbol.toStringTag](): string {
    return 'CkDh';
  }

  /** @internal */
  contents(): Contents {
    return contentsOf(this.#dh);
  }

  /** @internal */
  protected override summary(): Summary {
    return { bits: this.#dh?.p.bitLength ?? 0 };
  }

  /** Wipes the old private key, which means nothing in another group. */
  #replace(dh: Party | null): void {
    this.#dh?.release();
    this.#dh = dh;
  }

  #party(): Party {
    return this.#dh ?? failCall('there is no group: call UseKnownPrime, SetPG or GenPG first');
  }

  /** The generator, or 0 before a group is chosen. */
  get G(): number {
    return Number(this.#dh?.g.valueVarTime() ?? 0);
  }

  /** Returns {@link G}. */
  get_G(): number {
    return this.G;
  }

  /** The prime, or `''` before a group is chosen. */
  get P(): string {
    return this.#dh ? formatSsh1(this.#dh.p.bytes) : '';
  }

  /** Fills `outStr` with {@link P}. */
  get_P(outStr: CkString): void {
    outParameter('get_P', outStr).setString(this.P);
  }

  /** Returns {@link P}. */
  p(): string {
    return this.P;
  }

  /**
   * Chooses a MODP group, with the generator 2. The indexes 1 to 8 are those of 768, 1024, 1536,
   * 2048, 3072, 4096, 6144 and 8192 bits; any other only sets {@link LastMethodSuccess} to false.
   */
  UseKnownPrime(index: number): void {
    check('UseKnownPrime').int({ index });
    this.call('UseKnownPrime', { index }, () => {
      const { p, g } =
        modpGroup(KNOWN_GROUPS[index - 1]) ?? failCall('the index must be from 1 to 8');
      this.#replace(newParty(p, g));
    });
  }

  /** Searches for a safe prime of 512 to 10000 bits, which can take minutes. `G` is usually 2 or 5. */
  GenPG(numBits: number, G: number): boolean {
    check('GenPG').int({ numBits, G });
    this.call('GenPG', { numBits, G }, () => this.#replace(generateParty(numBits, G)));
    return this.LastMethodSuccess;
  }

  /** Takes a peer's group. True only if `p` is a safe prime of 512 to 10000 bits, and `g` is over 1. */
  SetPG(p: Nullable<string>, g: number): boolean {
    check('SetPG').int({ g }).optional.string({ p });
    this.call('SetPG', { g }, () => {
      const prime = BIGNUM.fromBytes(parseSsh1('p', p));
      this.#replace(checked(newParty(prime, BIGNUM.fromValue(BigInt(g)))));
    });
    return this.LastMethodSuccess;
  }

  /**
   * Draws a new private key, and returns the public value E to send; or null on failure.
   *
   * @param numBits The private key's length: twice the security level wanted, such as 256. It is
   *   lowered to two bits short of p if it is more.
   */
  createE(numBits: number): string | null {
    check('CreateE').int({ numBits });
    return this.call('CreateE', { numBits }, () => {
      const { p, g } = this.#party();
      if (numBits < MIN_EXPONENT_BITS) failCall(`numBits must be at least ${MIN_EXPONENT_BITS}`);
      const dh = newParty(p.clone(), g.clone());
      dh.length = Math.min(numBits, p.bitLength - 2);
      if (!DH_generate_key(dh) || !dh.pub_key) giveUp();
      this.#replace(dh);
      return formatSsh1(dh.pub_key.bytes);
    });
  }

  /** The same as {@link createE}. */
  CreateE(numBits: number): string | null;
  /** As {@link createE}, into `outStr`. On failure it empties `outStr` and returns false. */
  CreateE(numBits: number, outStr: CkString): boolean;
  CreateE(numBits: number, outStr?: CkString): string | null | boolean {
    return deliver('CreateE', outStr, () => this.createE(numBits));
  }

  /**
   * Returns the secret K shared with the sender of `E`; or null if `E` is malformed or not between 1
   * and p - 1, or if {@link createE} has not run in this group. K's length shows its leading zeros.
   */
  findK(E: Nullable<string>): string | null {
    check('FindK').optional.string({ E });
    return this.call('FindK', {}, () => {
      const dh = this.#party();
      if (!dh.priv_key) failCall('there is no private key: call CreateE first');
      const peer = readPeerKey(parseSsh1('E', E), dh.p);
      if (typeof peer === 'number') failCall('E is not between 1 and p - 1');
      const secret = agree(dh, peer);
      const text = formatSsh1(secret);
      wipe(secret);
      return text;
    });
  }

  /** The same as {@link findK}. */
  FindK(E: Nullable<string>): string | null;
  /** As {@link findK}, into `outStr`. On failure it empties `outStr` and returns false. */
  FindK(E: Nullable<string>, outStr: CkString): boolean;
  FindK(E: Nullable<string>, outStr?: CkString): string | null | boolean {
    return deliver('FindK', outStr, () => this.findK(E));
  }

  /** Wipes the private key and forgets the group. The object can be used again. */
  dispose(): void {
    this.#replace(null);
  }
}
