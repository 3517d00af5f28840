import type { DH } from '../../dh/object.js';
import type { DSA } from '../../dsa/object.js';
import type { RSA } from '../../rsa/object.js';
import { check, misuse } from '../../runtime/arguments.js';
import type { Nullable } from '../../runtime/ref.js';
import { Resource } from '../../runtime/resource.js';
import { EVP_PKEY_NONE } from '../constants.js';

export type Key = DH | DSA | RSA;

/**
 * A DH, DSA or RSA object behind one type, made by {@link EVP_PKEY_new}, a generator or a reader.
 * It holds a reference to that object, whose method table does the work.
 */
export class EVP_PKEY extends Resource {
  /** @internal One of the `EVP_PKEY_*` types. */
  type = EVP_PKEY_NONE;
  /** @internal A DH for the types DH and DHX, and otherwise what the type says. */
  key: Key | null = null;

  get [Symbol.toStringTag](): 'EVP_PKEY' {
    return 'EVP_PKEY';
  }

  /** @internal A new object that takes over the caller's reference to `key`. */
  static wrap(type: number, key: Key): EVP_PKEY {
    return new EVP_PKEY().hold(type, key);
  }

  /** @internal Takes over the caller's reference to `key`, and drops the one to the old key. */
  hold(type: number, key: Key | null): this {
    const old = this.key;
    this.type = type;
    this.key = key;
    old?.release();
    return this;
  }

  /** @internal */
  override parts(): Record<string, Nullable<Key>> {
    return { key: this.key };
  }
}

/** Checks the one EVP_PKEY in `arg`, and all that a program may have freed in it. Returns its key. */
export function keyOf(fn: string, arg: Record<string, EVP_PKEY>): Key | null {
  check(fn).live(EVP_PKEY, arg);
  const [name] = Object.keys(arg);
  const { key } = arg[name];
  if (!key) return null;
  if (key.isFreed) misuse(fn, name, 'holds a key that was already freed');
  const parts = key.parts();
  for (const field in parts) {
    if (parts[field]?.isFreed) misuse(fn, name, `holds a key whose ${field} was already freed`);
  }
  return key;
}
