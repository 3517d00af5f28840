// What the contexts of decoders and encoders share: a password.
import type { pem_password_cb } from '../encoding/format.js';
import { check } from '../runtime/arguments.js';
import { copyOf, wipe } from '../runtime/bytes.js';
import type { Nullable } from '../runtime/ref.js';
import { Resource } from '../runtime/resource.js';
import {
  MAX_PASSWORD,
  passwordSource,
  takePassword,
  type PasswordSource,
} from './encryption/password.js';

/** OpenSSL compares the names of encodings and structures in any case. */
export const isNamed = (name: Nullable<string>, wanted: string): boolean =>
  name?.toLowerCase() === wanted.toLowerCase();

export abstract class Coder extends Resource {
  #passphrase: Uint8Array | null = null;
  #callback: [cb: pem_password_cb<never>, u: unknown] | null = null;

  /** @internal Replaces the passphrase or the callback with a copy of `kstr`. Returns 1, or 0 for null. */
  setPassphrase(fn: string, kstr: Nullable<Uint8Array | string>, klen: number): number {
    check(fn).size({ klen });
    if (kstr == null) return 0;
    const passphrase = takePassword(fn, { kstr }, klen, MAX_PASSWORD);
    this.destroy();
    this.#passphrase = passphrase;
    return 1;
  }

  /** @internal The same with a callback. */
  setCallback<U>(fn: string, cb: Nullable<pem_password_cb<U>>, u: U): number {
    check(fn).optional.callback({ cb });
    if (!cb) return 0;
    this.destroy();
    this.#callback = [cb, u];
    return 1;
  }

  /** @internal `subjects` are the call's other objects, which a callback must not free. */
  password(fn: string, purpose: 'reading' | 'writing', subjects: object): PasswordSource {
    const [passphrase, [cb, u] = []] = [this.#passphrase, this.#callback ?? undefined];
    if (passphrase) return () => copyOf(passphrase);
    return passwordSource(fn, purpose, cb, u as never, { ...subjects, ctx: this });
  }

  /** @internal */
  protected override destroy(): void {
    wipe(this.#passphrase);
    this.#passphrase = this.#callback = null;
  }
}
