// EVP_PKEY_CTX: an algorithm, perhaps a key, and the operation that is under way with them.
import type { BIGNUM } from '../../bn/bignum.js';
import type { BN_GENCB } from '../../bn/gencb.js';
import { EVP_PKEY_NONE } from '../../key/constants.js';
import { ENGINE } from '../../key/engine/engine.js';
import { noKey, raising } from '../../key/errors.js';
import type { Key } from '../../key/fields.js';
import type { Configurable, KeyType } from '../../key/key-type.js';
import type { Settings } from '../../key/settings.js';
import { check } from '../../runtime/arguments.js';
import { attempt, succeeds } from '../../runtime/error-queue.js';
import { free } from '../../runtime/lifetime.js';
import { ERR_R_ENGINE_LIB } from '../../runtime/reasons/common.js';
import * as reasons from '../../runtime/reasons/evp.js';
import type { Nullable } from '../../runtime/ref.js';
import { Resource } from '../../runtime/resource.js';
import { EVP_PKEY, heldBy } from '../pkey/object.js';
import { requireType } from '../types.js';

/** Each operation, and the member of a key type that does it. */
const OPERATIONS = {
  paramgen: 'generation',
  keygen: 'generation',
  fromdata: null,
  derive: 'exchange',
  sign: 'signing',
  verify: 'signing',
  verify_recover: 'signing',
  DigestSign: 'signing',
  DigestVerify: 'signing',
  encrypt: 'encryption',
  decrypt: 'encryption',
} as const;

export type Operation = keyof typeof OPERATIONS;

/** Hears of each event of generation. It returns 1 to go on, or 0 to cancel. */
export type EVP_PKEY_gen_cb = (ctx: EVP_PKEY_CTX) => number;

/**
 * The state of an operation on a key, made by {@link EVP_PKEY_CTX_new} and its kin. An `_init`
 * function chooses the operation and forgets all settings, so they come after it.
 */
export class EVP_PKEY_CTX extends Resource {
  /** @internal */
  readonly type: KeyType;
  /** @internal */
  readonly pkey: EVP_PKEY | null;
  /** @internal Supplies the method of new keys. The context holds a functional reference. */
  readonly engine: ENGINE | null;
  /** @internal */
  operation: Operation | null = null;
  /** @internal */
  settings: Settings = {};
  /** @internal */
  peer: EVP_PKEY | null = null;
  /** @internal A number that a program handed over, kept only to be freed. */
  pubexp: BIGNUM | null = null;
  /** @internal Hears how generation goes. The context does not own it. */
  progress: BN_GENCB | null = null;
  /** @internal */
  declare callback?: EVP_PKEY_gen_cb | null;
  /** @internal */
  declare lastEvent?: readonly [event: number, n: number];
  /** @internal */
  declare appData?: unknown;

  /** @internal */
  constructor(type: KeyType, pkey: EVP_PKEY | null, engine: ENGINE | null = null) {
    super();
    this.type = type;
    this.pkey = pkey?.retain() ?? null;
    this.engine = engine;
  }

  get [Symbol.toStringTag](): 'EVP_PKEY_CTX' {
    return 'EVP_PKEY_CTX';
  }

  /** @internal The settings of the operation. Null if it takes none, or the type lacks it. */
  get configurable(): Configurable | null {
    const member = this.operation && OPERATIONS[this.operation];
    return member && this.type[member];
  }

  /** @internal */
  begin(operation: Operation | null, key: Key | null = null): void {
    this.operation = operation;
    this.settings = this.configurable?.initial(key, operation) ?? {};
    this.peer?.release();
    this.peer = null;
  }

  /** @internal A context in the same state, which shares the keys and the settings. */
  copy(): EVP_PKEY_CTX {
    const { operation, settings } = this;
    const copy = new EVP_PKEY_CTX(
      this.type,
      this.pkey,
      this.engine?.acquire() ? this.engine : null,
    );
    return Object.assign(copy, { operation, settings, peer: this.peer?.retain() ?? null });
  }

  /** @internal The key for the export `fn` to work with, unless `pkey` now holds another type. */
  key(fn: string): Key | null {
    const held = this.pkey && heldBy(fn, { 'ctx.pkey': this.pkey });
    return held?.type === this.type ? held.key : null;
  }

  /** @internal */
  override parts(): Record<string, Resource | null> {
    return { pkey: this.pkey, peer: this.peer, pubexp: this.pubexp };
  }

  /** @internal */
  protected override destroy(): void {
    this.engine?.finish();
  }
}

export type Context = Nullable<EVP_PKEY_CTX>;

export const noContext = (code: number): number =>
  raising(code, reasons.EVP_R_INVALID_OPERATION, 'the context is null');

export const lacksOperation = (code: number, type: KeyType, operation: string): number =>
  raising(
    code,
    reasons.EVP_R_OPERATION_NOT_SUPPORTED_FOR_THIS_KEYTYPE,
    `${type.name} has no ${operation}`,
  );

/** Checks `ctx`, and tells whether it is set up for one of `operations`. If not, queues an error. */
export function isReady(fn: string, ctx: Context, ...operations: Operation[]): ctx is EVP_PKEY_CTX {
  check(fn).optional.live(EVP_PKEY_CTX, { ctx });
  if (ctx?.operation && operations.includes(ctx.operation)) return true;
  const detail = `${fn} needs a context that is initialized for ${operations.join(' or ')}`;
  return raising(false, reasons.EVP_R_OPERATION_NOT_INITIALIZED, detail);
}

/** The body of the `_init` of an operation that takes a key. */
export function beginWithKey(
  fn: string,
  ctx: Context,
  operation: Operation,

  ifNull: number,
): number {
  check(fn).optional.live(EVP_PKEY_CTX, { ctx });
  if (!ctx) return noContext(ifNull);
  ctx.begin(null);
  const key = ctx.key(fn);
  if (!key) return noKey();
  const begun = succeeds(() => ctx.begin(operation, key));
  if (begun && ctx.configurable) return 1;
  ctx.begin(null);
  return begun && lacksOperation(-2, ctx.type, operation);
}

function create(
  fn: string,
  algorithm: number | string,
  pkey: EVP_PKEY | null,
  e?: Nullable<ENGINE>,
): EVP_PKEY_CTX | null {
  check(fn).optional.live(ENGINE, { e });
  const type = attempt(null, () => requireType(algorithm));
  if (!type) return null;
  if (e && !e.acquire()) return raising(null, ERR_R_ENGINE_LIB, 'the engine failed to start');
  return new EVP_PKEY_CTX(type, pkey, e);
}

export function contextFor(
  fn: string,
  pkey: Nullable<EVP_PKEY>,
  e?: Nullable<ENGINE>,
): EVP_PKEY_CTX | null {
  check(fn).optional.live(EVP_PKEY, { pkey });
  return create(fn, pkey?.held?.type.id ?? EVP_PKEY_NONE, pkey ?? null, e);
}

/**
 * Makes a context for `pkey`, to which it takes a reference. The key's own method does the work.
 *
 * @param e Supplies the method of the keys that the context makes, in place of the default one.
 * @returns The context, for {@link EVP_PKEY_CTX_free}; or null if `pkey` is null or empty.
 */
export function EVP_PKEY_CTX_new(
  pkey: Nullable<EVP_PKEY>,
  e?: Nullable<ENGINE>,
): EVP_PKEY_CTX | null {
  return contextFor('EVP_PKEY_CTX_new', pkey, e);
}

/** As {@link EVP_PKEY_CTX_new}. There are no providers, so the library and the query are ignored. */
export function EVP_PKEY_CTX_new_from_pkey(
  _libctx: unknown,
  pkey: Nullable<EVP_PKEY>,
  _propquery?: Nullable<string>,
): EVP_PKEY_CTX | null {
  return contextFor('EVP_PKEY_CTX_new_from_pkey', pkey);
}

/**
 * Makes a context with no key, in which to make one of the type `id`.
 *
 * @param e As for {@link EVP_PKEY_CTX_new}.
 * @returns The context, for {@link EVP_PKEY_CTX_free}; or null, with an error that names the
 *   algorithm, for a type other than DH, DHX, DSA, RSA and RSA-PSS.
 */
export function EVP_PKEY_CTX_new_id(id: number, e?: Nullable<ENGINE>): EVP_PKEY_CTX | null {
  check('EVP_PKEY_CTX_new_id').int({ id });
  return create('EVP_PKEY_CTX_new_id', id, null, e);
}

/** As {@link EVP_PKEY_CTX_new_id}, by a name such as `DH`. The library and the query are ignored. */
export function EVP_PKEY_CTX_new_from_name(
  _libctx: unknown,
  name: Nullable<string>,
  _propquery?: Nullable<string>,
): EVP_PKEY_CTX | null {
  check('EVP_PKEY_CTX_new_from_name').optional.string({ name });
  return create('EVP_PKEY_CTX_new_from_name', name ?? EVP_PKEY_NONE, null);
}

/** Frees a context, and drops its references to its key and its peer's. Null is ignored. */
export function EVP_PKEY_CTX_free(ctx: Nullable<EVP_PKEY_CTX>): void {
  free('EVP_PKEY_CTX_free', EVP_PKEY_CTX, { ctx });
}

/** Lends the key that the context was made for, or returns null if there is none. */
export function EVP_PKEY_CTX_get0_pkey(ctx: EVP_PKEY_CTX): EVP_PKEY | null {
  check('EVP_PKEY_CTX_get0_pkey').live(EVP_PKEY_CTX, { ctx });
  return ctx.pkey;
}
