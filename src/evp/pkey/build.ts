// Making the object inside a new key.
import { DH_FLAG_TYPE_DHX, DH_FLAG_TYPE_MASK } from '../../dh/constants.js';
import { DH } from '../../dh/object.js';
import { DSA } from '../../dsa/object.js';
import type { ENGINE } from '../../key/engine/engine.js';
import { RSA } from '../../rsa/object.js';
import { giveUp } from '../../runtime/error-queue.js';
import type { Nullable, Ref } from '../../runtime/ref.js';
import { EVP_PKEY_DHX, EVP_PKEY_DSA, EVP_PKEY_RSA } from '../constants.js';
import { EVP_PKEY, type Key } from './object.js';

/**
 * Opens an object of a type, with the method of `engine` or the default one, and has `fill` complete
 * it. If that gives up or throws, the object is freed.
 */
export function build(
  fn: string,
  type: number,
  engine: Nullable<ENGINE>,
  fill: (key: Key) => void,
): Key {
  const blank = type === EVP_PKEY_RSA ? new RSA() : type === EVP_PKEY_DSA ? new DSA() : new DH();
  const key = blank.open(fn, engine) ?? giveUp();
  if (type === EVP_PKEY_DHX) key.flags = (key.flags & ~DH_FLAG_TYPE_MASK) | DH_FLAG_TYPE_DHX;
  try {
    fill(key);
    return key;
  } catch (thrown) {
    key.release();
    throw thrown;
  }
}

/** Puts `key` in the EVP_PKEY that `ppkey` holds, or in a new one if it holds null. */
export function deliver(ppkey: Ref<EVP_PKEY | null>, type: number, key: Key): void {
  ppkey.value = (ppkey.value ?? new EVP_PKEY()).hold(type, key);
}
