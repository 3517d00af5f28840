// A key's numbers are declared once, in a table. Checking, freeing, copying and secrecy follow from it.
import { BIGNUM } from '../bn/bignum.js';
import type { Target } from '../encoding/format.js';
import { check } from '../runtime/arguments.js';
import { adopt } from '../runtime/lifetime.js';
import type { Summary } from '../runtime/printable.js';
import { store, type Nullable } from '../runtime/ref.js';
import { Resource, type ResourceType } from '../runtime/resource.js';

/** What a number belongs to. The private ones are the secrets. */
export type Part = 'parameters' | 'public' | 'private';

/** For each field that holds a number: the key of its OSSL_PARAM, and its part. */
export type Fields<Name extends string = string> = Readonly<
  Record<Name, readonly [param: string, part: Part]>
>;

/** The fields of `K` that hold numbers, so that a table which leaves one out does not compile. */
export type FieldOf<K> = {
  [Name in keyof K]: K[Name] extends BIGNUM | null ? Name : never;
}[keyof K] &
  string;

export type Numbers = Record<string, BIGNUM | null>;

/** An object that owns the numbers of a key. */
export abstract class Key extends Resource {
  /** @internal */
  abstract get fields(): Fields;

  /** @internal Whether a copy with the method of `other` would be the same key. */
  abstract sharesMethod(other: Key): boolean;

  /** @internal This object, by the names in its table. */
  get numbers(): Numbers {
    return this as unknown as Numbers;
  }

  /** @internal */
  fieldsOf(...parts: Part[]): string[] {
    return Object.keys(this.fields).filter((name) => parts.includes(this.fields[name][1]));
  }

  /** @internal */
  override parts(): Numbers {
    const parts: Numbers = {};
    for (const name in this.fields) parts[name] = this.numbers[name];
    return parts;
  }

  /**
   * @internal Keeps the private numbers out of bigints and public caches from now on. A program can
   * write to a field at any time, so this runs whenever the key is used.
   */
  guardSecrets(): this {
    const { fields, numbers } = this;
    for (const name in fields) {
      const number = numbers[name];
      if (fields[name][1] === 'private' && number instanceof BIGNUM) number.keepSecret();
    }
    return this;
  }

  /** @internal The size is that of the first field, which is the modulus. */
  override summary(): Summary {
    const [modulus] = Object.values(this.parts());
    const isPrivate = this.fieldsOf('private').some((name) => this.numbers[name]);
    return { bits: modulus?.bitLength ?? 0, isPrivate };
  }

  /** @internal Guards the secrets, and throws unless each field holds a live number or, if it is not `required`, null. */
  checkFields(fn: string, owner: string, required: readonly string[]): this {
    const { fields, numbers } = this;
    for (const name in fields) {
      const number: unknown = numbers[name];
      if (number instanceof BIGNUM && !number.isFreed) {
        if (fields[name][1] === 'private') number.keepSecret();
      } else if (number != null || required.includes(name)) {
        check(fn).live(BIGNUM, { [`${owner}.${name}`]: number });
      }
    }
    return this;
  }

  /** @internal Takes over each number that is not null, and frees the one that it replaces. */
  adopt(numbers: Record<string, Nullable<BIGNUM>>): this {
    adopt(this.numbers, numbers);
    return this.guardSecrets();
  }
}

/** Gives `to` copies of some numbers of `from`. Constants are shared. */
export function copyNumbers<K extends Key>(to: K, from: Key, ...parts: Part[]): K {
  for (const name of from.fieldsOf(...parts)) {
    const number = from.numbers[name];
    const copy = number && !number.isStatic ? number.clone() : number;
    to.numbers[name]?.release();
    to.numbers[name] = copy;
  }
  return to.guardSecrets();
}

/**
 * Makes the check of an argument called `name`. That returns a live key once the numbers that C would
 * read without looking are there. Programs can free what is in a field, so the others are checked too.
 */
export const keyCheck =
  <K extends Key>(type: ResourceType<K>, name: string) =>
  <F extends FieldOf<K> = never>(fn: string, key: K, ...required: F[]): K & Record<F, BIGNUM> => {
    if (!(key instanceof (type as never)) || key.isFreed) check(fn).live(type, { [name]: key });
    return key.checkFields(fn, name, required) as K & Record<F, BIGNUM>;
  };

/** The body of the `_get0_` functions for several numbers. */
export function lend<K extends Key>(
  fn: string,
  key: K,
  targets: Partial<Record<FieldOf<K>, Target<BIGNUM>>>,
): void {
  check(fn).optional.ref(targets);
  for (const [name, target] of Object.entries<Target<BIGNUM>>(targets))
    store(target, key.numbers[name]);
}
