// The `modp/diffie-hellman` entry point: the finite-field DH of node:crypto, and of the
// diffie-hellman package.
import * as classes from './classes.js';
import { inherit, type Exchange } from './exchange.js';

export type { GroupArguments } from './classes.js';
export type { Encoding } from './encodings.js';
export type { Bytes, Input, NoEncoding } from './values.js';

/** A class that can be called without `new` too, or on a subclass's object, as Node's can. */
export interface Constructor<Args extends unknown[], Instance> {
  new (...args: Args): Instance;
  (...args: Args): Instance;
  readonly prototype: Instance;
}

function callable<Args extends unknown[], Instance extends Exchange>(
  type: new (...args: Args) => Instance,
): Constructor<Args, Instance> {
  const proxy = new Proxy(type, {
    apply(_type, self: unknown, args: Args): Instance {
      const made = new type(...args);
      if (!(self instanceof type)) return made;
      inherit(self, made);
      return self;
    },
  });
  type.prototype.constructor = proxy;
  return proxy as Constructor<Args, Instance>;
}

/** The class of what {@link createDiffieHellman} returns. It takes the same arguments. */
export const DiffieHellman: Constructor<classes.GroupArguments, DiffieHellman> =
  /* @__PURE__ */ callable(classes.DiffieHellman);
export type DiffieHellman = classes.DiffieHellman;

/** The class of what {@link getDiffieHellman} returns. It takes the same argument. */
export const DiffieHellmanGroup: Constructor<[name: string], DiffieHellmanGroup> =
  /* @__PURE__ */ callable(classes.DiffieHellmanGroup);
export type DiffieHellmanGroup = classes.DiffieHellmanGroup;

/**
 * Starts an exchange in a group of your own, or searches for a safe prime of 512 to 10000 bits. A
 * given prime is not tested until `verifyError` is read, so this returns at once.
 */
export function createDiffieHellman(...args: classes.GroupArguments): DiffieHellman {
  return new classes.DiffieHellman(...args);
}

/**
 * Starts an exchange in the group `modp1`, `modp2`, `modp5`, or `modp14` to `modp18`. Any other name
 * throws `ERR_CRYPTO_UNKNOWN_DH_GROUP`.
 */
export function getDiffieHellman(name: string): DiffieHellmanGroup {
  return new classes.DiffieHellmanGroup(name);
}

/** The same as {@link getDiffieHellman}. */
export const createDiffieHellmanGroup = getDiffieHellman;

/** All five, for `import dh from 'diffie-hellman'`, which the CommonJS package allows. */
export default {
  createDiffieHellman,
  createDiffieHellmanGroup,
  getDiffieHellman,
  DiffieHellman,
  DiffieHellmanGroup,
};
