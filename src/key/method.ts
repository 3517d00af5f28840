// Method tables, and the bodies of the `_meth_` functions of DH, DSA and RSA.
import { BIGNUM } from '../bn/bignum.js';
import { BN_CTX } from '../bn/context.js';
import { BN_MONT_CTX } from '../bn/modular/mont-ctx.js';
import { check, misuse } from '../runtime/arguments.js';
import { giveUp } from '../runtime/error-queue.js';
import { Resource } from '../runtime/resource.js';
import { filled, withSecrets } from '../runtime/wiping.js';

/** The fields that every method table has. One that is left out counts as null, or as 0. */
export interface Method<Owner> {
  /** A description, for people. */
  name?: string | null;
  /** Runs when an object takes this method. If it returns 0, the `_new` function fails. */
  init?: ((owner: Owner) => number) | null;
  /** Runs when an object is freed or takes another method. */
  finish?: ((owner: Owner) => number) | null;
  /** The flags with which a new object starts. */
  flags?: number;
  /** Any value of the program's. The library never reads it. */
  app_data?: unknown;
}

/** A flag of the built-in methods. DSA and RSA objects do not inherit it. */
export const FLAG_FIPS_METHOD = 0x400;

export type AnyMethod = Method<never>;

/** A table from `_meth_new` or `_meth_dup`. Unlike an object literal, it can be freed. */
class AllocatedMethod extends Resource {
  readonly #typeName: string;

  constructor(typeName: string) {
    super();
    this.#typeName = typeName;
  }

  get [Symbol.toStringTag](): string {
    return this.#typeName;
  }
}

/** The tables of one algorithm. Each operation takes the name of the export that it serves. */
export class MethodType<M extends AnyMethod> {
  readonly #typeName: string;

  constructor(typeName: string) {
    this.#typeName = typeName;
  }

  /** Accepts an object literal, or an allocated table of this type that has not been freed. */
  check(fn: string, meth: M, name = 'meth'): M {
    const isTable = (value: unknown): boolean =>
      value instanceof Resource
        ? value[Symbol.toStringTag] === this.#typeName
        : typeof value === 'object';
    if (!meth || !isTable(meth))
      check(fn).that(`of type ${this.#typeName}`, isTable, { [name]: meth });
    if (meth instanceof Resource && meth.isFreed) misuse(fn, name, 'was already freed');
    return meth;
  }

  create(fn: string, name: string, flags: number): M & Disposable {
    check(fn).string({ name }).int({ flags });
    return this.#allocate({ name, flags } as M);
  }

  dup(fn: string, meth: M): M & Disposable {
    return this.#allocate(this.check(fn, meth));
  }

  free(fn: string, meth: M | null | undefined): void {
    if (meth == null) return;
    this.check(fn, meth);
    if (!(meth instanceof Resource)) misuse(fn, 'meth', 'was not allocated, so cannot be freed');
    meth.release();
  }

  get<Field extends keyof M>(fn: string, meth: M, field: Field): NonNullable<M[Field]> | null {
    return this.check(fn, meth)[field] ?? null;
  }

  /** Returns C's 1. */
  set<Field extends keyof M & string>(fn: string, meth: M, field: Field, value: M[Field]): number {
    this.check(fn, meth);
    const arg = { [field]: value };
    if (field === 'name') check(fn).string(arg);
    else if (field === 'flags') check(fn).int(arg);
    else if (field !== 'app_data') check(fn).optional.callback(arg);
    meth[field] = value;
    return 1;
  }

  #allocate(fields: M): M & Disposable {
    return Object.assign(new AllocatedMethod(this.#typeName), fields);
  }
}

/**
 * Has a slot such as `bn_mod_exp` compute a number, for the caller to release. The slot gets a
 * Montgomery context for `modulus` unless that is null. Gives up if it fails.
 */
export const computedBy = (
  modulus: BIGNUM | null,
  slot: (result: BIGNUM, ctx: BN_CTX, mont: BN_MONT_CTX | null) => number,
): BIGNUM =>
  withSecrets((secret) => {
    const mont = modulus && BN_MONT_CTX.of(modulus);
    // As in C, a method may keep the context of a public modulus.
    if (mont?.modulus.isSecret) secret(mont);
    return filled(new BIGNUM(), (result) => slot(result, secret(new BN_CTX()), mont) || giveUp());
  });
