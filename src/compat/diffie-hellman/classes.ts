import type { Encoding } from './encodings.js';
import { Exchange } from './exchange.js';
import { customGroup, namedGroup } from './parameters.js';
import { readNumber, type Input, type NoEncoding } from './values.js';

/** The ways to give a group: a prime, or the length in bits of a new one; and a generator, or else 2. */
export type GroupArguments =
  | [primeLength: number, generator?: number | Input, generatorEncoding?: Encoding]
  | [prime: Input, generator?: number | Input, generatorEncoding?: Encoding]
  | [
      prime: Input,
      primeEncoding: Encoding | NoEncoding | undefined,
      generator?: number | Input,
      generatorEncoding?: Encoding,
    ];

/** An exchange in any group, whose keys can be set. */
export class DiffieHellman extends Exchange {
  constructor(...args: GroupArguments) {
    super(customGroup(args));
  }

  /** Sets what `getPublicKey` returns, until the next `generateKeys`. */
  setPublicKey(key: Input, encoding?: Encoding | NoEncoding): this {
    return this.setKey('pub_key', readNumber('key', key, encoding));
  }

  /** Sets the private key, and wipes the old one. The public key follows at the next `generateKeys`. */
  setPrivateKey(key: Input, encoding?: Encoding | NoEncoding): this {
    return this.setKey('priv_key', readNumber('key', key, encoding));
  }
}

/** An exchange in a MODP group, whose keys cannot be set. */
export class DiffieHellmanGroup extends Exchange {
  constructor(name: string) {
    super(namedGroup(name));
  }
}
