import type { BIGNUM } from '../../bn/bignum.js';
import { DH_CHECK_PUBKEY_TOO_SMALL } from '../../dh/constants.js';
import { DH_generate_key } from '../../dh/operations.js';
import { giveUp } from '../../runtime/error-queue.js';
import { compareByContents, type Contents } from '../../runtime/fingerprint.js';
import { adopt } from '../../runtime/lifetime.js';
import { Printable, type Summary } from '../../runtime/printable.js';
import { agree, contentsOf, groupFaults, readPeerKey, trimmed, type Party } from '../core.js';
import type { Encoding } from './encodings.js';
import { nodeError, orThrow } from './errors.js';
import { CHECK_FAILED } from './parameters.js';
import { present, readBytes, type Bytes, type Input, type NoEncoding } from './values.js';

/** As in Node, a number that is zero counts as missing. */
function presentNumber(
  number: BIGNUM | null,
  encoding: unknown,
  ifMissing: string,
): Bytes | string {
  if (!number || number.isZero) throw nodeError(Error, 'ERR_CRYPTO_INVALID_STATE', ifMissing);
  return present(trimmed(number.bytes), encoding);
}

const forgot = (which: string): string => `No ${which} key - did you forget to generate one?`;

interface State {
  readonly dh: Party;
  verifyError?: number;
}

/** Private fields would not do, since an old-style subclass has made its object before it calls us. */
const states = /* @__PURE__ */ new WeakMap<Exchange, State>();

function stateOf(exchange: Exchange): State {
  const state = states.get(exchange);
  if (state) return state;
  throw nodeError(TypeError, 'ERR_INVALID_THIS', 'Value of "this" must be of type DiffieHellman');
}

/** @internal Makes `heir` the exchange that `made` is. */
export function inherit(heir: Exchange, made: Exchange): void {
  states.set(heir, stateOf(made));
  compareByContents(heir);
}

/** One side of a key exchange: what `DiffieHellman` and `DiffieHellmanGroup` have in common. */
export abstract class Exchange extends Printable {
  /** @internal */
  constructor(dh: Party) {
    super();
    states.set(this, { dh });
    compareByContents(this);
  }

  get [Symbol.toStringTag](): string {
    return 'DiffieHellman';
  }

  /** @internal */
  contents(): Contents {
    return contentsOf(stateOf(this).dh);
  }

  /** @internal */
  protected override summary(): Summary {
    return { bits: stateOf(this).dh.p.bitLength };
  }

  /** @internal */
  protected setKey(field: 'pub_key' | 'priv_key', key: BIGNUM): this {
    adopt(stateOf(this).dh, { [field]: key } as Record<typeof field, BIGNUM>);
    return this;
  }

  /**
   * The flags of OpenSSL's `DH_check`, such as `DH_CHECK_P_NOT_SAFE_PRIME`; 0 for a good group. The
   * check runs when this is first read, and takes seconds for a large prime that is not well known.
   */
  get verifyError(): number {
    const state = stateOf(this);
    return (state.verifyError ??= orThrow(CHECK_FAILED, () => groupFaults(state.dh)));
  }

  /** Draws a private key unless there is one, then computes the public key and returns it. */
  generateKeys(encoding?: NoEncoding): Bytes;
  generateKeys(encoding: Encoding): string;
  generateKeys(encoding?: unknown): Bytes | string {
    orThrow('Key generation failed', () => DH_generate_key(stateOf(this).dh) || giveUp());
    return presentNumber(stateOf(this).dh.pub_key, encoding, forgot('public'));
  }

  /**
   * Returns the secret shared with the owner of `key`, padded to the prime's length. Throws
   * `ERR_CRYPTO_INVALID_KEYLEN` unless 1 < `key` < p - 1, and `ERR_CRYPTO_OPERATION_FAILED` if there
   * is no private key.
   */
  computeSecret(
    key: Input,
    inputEncoding?: Encoding | NoEncoding,
    outputEncoding?: NoEncoding,
  ): Bytes;
  computeSecret(
    key: Input,
    inputEncoding: Encoding | NoEncoding | undefined,
    outputEncoding: Encoding,
  ): string;
  computeSecret(key: Input, inputEncoding?: unknown, outputEncoding?: unknown): Bytes | string {
    const peer = readPeerKey(readBytes('key', key, inputEncoding), stateOf(this).dh.p);
    if (typeof peer === 'number') {
      const fault = peer === DH_CHECK_PUBKEY_TOO_SMALL ? 'small' : 'large';
      throw nodeError(RangeError, 'ERR_CRYPTO_INVALID_KEYLEN', `Supplied key is too ${fault}`);
    }
    const secret = orThrow('Failed to compute shared secret', () => agree(stateOf(this).dh, peer));
    return present(secret, outputEncoding);
  }

  /** Returns the prime. */
  getPrime(encoding?: NoEncoding): Bytes;
  getPrime(encoding: Encoding): string;
  getPrime(encoding?: unknown): Bytes | string {
    return presentNumber(stateOf(this).dh.p, encoding, 'p is null');
  }

  /** Returns the generator. */
  getGenerator(encoding?: NoEncoding): Bytes;
  getGenerator(encoding: Encoding): string;
  getGenerator(encoding?: unknown): Bytes | string {
    return present(trimmed(stateOf(this).dh.g.bytes), encoding);
  }

  /** Returns the public key, without leading zeros. Throws `ERR_CRYPTO_INVALID_STATE` if there is none. */
  getPublicKey(encoding?: NoEncoding): Bytes;
  getPublicKey(encoding: Encoding): string;
  getPublicKey(encoding?: unknown): Bytes | string {
    return presentNumber(stateOf(this).dh.pub_key, encoding, forgot('public'));
  }

  /** Returns the private key, without leading zeros. Throws `ERR_CRYPTO_INVALID_STATE` if there is none. */
  getPrivateKey(encoding?: NoEncoding): Bytes;
  getPrivateKey(encoding: Encoding): string;
  getPrivateKey(encoding?: unknown): Bytes | string {
    return presentNumber(stateOf(this).dh.priv_key, encoding, forgot('private'));
  }
}
