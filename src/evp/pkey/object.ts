import type { Key } from '../../key/fields.js';
import type { KeyType } from '../../key/key-type.js';
import { check, misuse } from '../../runtime/arguments.js';
import { ExData } from '../../runtime/ex-data.js';
import type { Summary } from '../../runtime/printable.js';
import type { Nullable, Ref } from '../../runtime/ref.js';
import { Resource } from '../../runtime/resource.js';

export interface Held {
  readonly type: KeyType;
  readonly key: Key;
}

/**
 * A DH, DSA or RSA object behind one type, made by {@link EVP_PKEY_new}, a generator or a reader.
 * It holds a reference to that object, whose method table does the work.
 */
export class EVP_PKEY extends Resource {
  /** @internal The key, and the table that says what it is. Null until there is one. */
  held: Held | null = null;
  /** @internal */
  readonly exData: ExData<EVP_PKEY> = new ExData<EVP_PKEY>(this, 'EVP_PKEY');

  /** @internal */
  constructor() {
    super();
    this.exData.notify('EVP_PKEY_new', 'new_func');
  }

  get [Symbol.toStringTag](): 'EVP_PKEY' {
    return 'EVP_PKEY';
  }

  /** @internal A new object that takes over the caller's reference to `key`. */
  static wrap(type: KeyType, key: Key): EVP_PKEY {
    return new EVP_PKEY().hold(type, key);
  }

  /** @internal Takes over the caller's reference to `key`, and drops the one to the old key. */
  hold(type: KeyType, key: Key): this {
    const old = this.held;
    this.held = { type, key };
    old?.key.release();
    return this;
  }

  /** @internal */
  protected override summary(): Summary {
    return { keyType: this.held?.type.name ?? null, ...this.held?.key.summary() };
  }

  /** @internal */
  protected override destroy(): void {
    this.exData.notify('EVP_PKEY_free', 'free_func');
  }

  /** @internal */
  override parts(): Record<string, Nullable<Key>> {
    return { key: this.held?.key };
  }
}

/** Checks the one EVP_PKEY in `arg`, and all that a program may have freed in it. Returns what it holds. */
export function heldBy(fn: string, arg: Record<string, EVP_PKEY>): Held | null {
  check(fn).live(EVP_PKEY, arg);
  const [name] = Object.keys(arg);
  const { held } = arg[name];
  if (!held) return null;
  const { key } = held;
  if (key.isFreed) misuse(fn, name, 'holds a key that was already freed');
  const parts = key.parts();
  for (const field in parts) {
    if (parts[field]?.isFreed) misuse(fn, name, `holds a key whose ${field} was already freed`);
  }
  key.guardSecrets();
  return held;
}

/** Puts `key` in the EVP_PKEY that `ppkey` holds, or in a new one if it holds null. */
export function deliver(ppkey: Ref<EVP_PKEY | null>, type: KeyType, key: Key): void {
  ppkey.value = (ppkey.value ?? new EVP_PKEY()).hold(type, key);
}
