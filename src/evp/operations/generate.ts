// Generating parameters and keys.
import { runBlocking, succeeding, type Task } from '../../bn/prime/task.js';
import { runThreaded, type AsyncOptions } from '../../bn/prime/threaded.js';
import { raising } from '../../key/errors.js';
import { check } from '../../runtime/arguments.js';
import { giveUp } from '../../runtime/error-queue.js';
import { EVP_R_INVALID_VALUE, EVP_R_PROVIDER_KEYMGMT_FAILURE } from '../../runtime/reasons/evp.js';
import { ref, type Nullable, type Ref } from '../../runtime/ref.js';
import { applyKnown, integerArgument } from '../context/controls.js';
import {
  EVP_PKEY_CTX,
  EVP_PKEY_CTX_new_from_name,
  isReady,
  lacksOperation,
  noContext,
  type Context,
  type Operation,
} from '../context/object.js';
import { deliver, EVP_PKEY } from '../pkey/object.js';

type Output = Nullable<Ref<EVP_PKEY | null>>;

function begin(fn: string, ctx: Context, operation: Operation): number {
  check(fn).optional.live(EVP_PKEY_CTX, { ctx });
  if (!ctx) return noContext(-2);
  const isPossible = operation === 'keygen' || ctx.type.hasParameters;
  ctx.begin(isPossible ? operation : null);
  return isPossible ? 1 : lacksOperation(0, ctx.type, 'parameters');
}

function* generateInto(fn: string, ctx: EVP_PKEY_CTX, ppkey: Ref<EVP_PKEY | null>): Task<void> {
  const { type, engine, operation, settings, progress: cb } = ctx;
  const template = ctx.key(fn);
  const key = type.create(fn, engine) ?? giveUp();
  try {
    yield* type.generation.run(key, { isKey: operation === 'keygen', template, settings, cb });
    // The callback may have freed the key that is to be filled.
    checkObjects(fn, ctx, ppkey);
    deliver(ppkey, type, key.retain());
  } finally {
    key.release();
  }
}

function checkObjects(fn: string, ctx: Context, ppkey: Output): void {
  check(fn)
    .optional.live(EVP_PKEY_CTX, { ctx })
    .ref({ ppkey })
    .live(EVP_PKEY, { 'ppkey.value': ppkey?.value });
}

/** The work of {@link EVP_PKEY_generate}, in a context that is set up for one of `operations`. */
function* generate(
  fn: string,
  ctx: Context,
  ppkey: Output,
  ...operations: Operation[]
): Task<number> {
  checkObjects(fn, ctx, ppkey);
  if (!ppkey) return raising(-1, EVP_R_INVALID_VALUE, 'ppkey is null');
  if (!isReady(fn, ctx, ...operations)) return ctx ? -1 : -2;
  if (yield* succeeding(generateInto(fn, ctx, ppkey))) return 1;
  // Sizes or a seed that will not do leave no error of their own.
  return raising(
    0,
    EVP_R_PROVIDER_KEYMGMT_FAILURE,
    `${ctx.type.name} generation failed with these settings`,
  );
}

/** Sets a context up for {@link EVP_PKEY_paramgen}. Returns 1; 0 for RSA; or -2 if `ctx` is null. */
export function EVP_PKEY_paramgen_init(ctx: Nullable<EVP_PKEY_CTX>): number {
  return begin('EVP_PKEY_paramgen_init', ctx, 'paramgen');
}

/** Sets a context up for {@link EVP_PKEY_keygen}. Returns 1, or -2 if `ctx` is null. */
export function EVP_PKEY_keygen_init(ctx: Nullable<EVP_PKEY_CTX>): number {
  return begin('EVP_PKEY_keygen_init', ctx, 'keygen');
}

/**
 * Makes parameters: the named group if one was set; or else a safe prime for DH, and a p of 2048
 * bits with a q of 224 for DHX and DSA. A safe prime takes seconds at least, and this blocks.
 *
 * @param ppkey Holds the object to fill, or null for a new one, for {@link EVP_PKEY_free}.
 * @returns 1; 0, with the reason on the error queue and `ppkey` as it was; or -1 if the context is
 *   not initialized for this.
 */
export function EVP_PKEY_paramgen(
  ctx: EVP_PKEY_CTX,
  ppkey: Nullable<Ref<EVP_PKEY | null>>,
): number {
  check('EVP_PKEY_paramgen').live(EVP_PKEY_CTX, { ctx });
  return runBlocking(generate('EVP_PKEY_paramgen', ctx, ppkey, 'paramgen'));
}

/**
 * Makes a key pair, with the default method or engine. DH and DSA take the parameters of the key
 * that the context was made for, and DH may have a named group instead. As in OpenSSL, the private
 * length that such parameters carry is not used: set `priv_len`.
 *
 * @returns As {@link EVP_PKEY_paramgen}.
 */
export function EVP_PKEY_keygen(ctx: EVP_PKEY_CTX, ppkey: Nullable<Ref<EVP_PKEY | null>>): number {
  check('EVP_PKEY_keygen').live(EVP_PKEY_CTX, { ctx });
  return runBlocking(generate('EVP_PKEY_keygen', ctx, ppkey, 'keygen'));
}

/** {@link EVP_PKEY_paramgen} or {@link EVP_PKEY_keygen}, whichever the context is set up for; -2 if it is null. */
export function EVP_PKEY_generate(
  ctx: Nullable<EVP_PKEY_CTX>,
  ppkey: Nullable<Ref<EVP_PKEY | null>>,
): number {
  return runBlocking(generate('EVP_PKEY_generate', ctx, ppkey, 'paramgen', 'keygen'));
}

/**
 * As {@link EVP_PKEY_generate}, with any search for primes on other threads. The one exponentiation
 * of a DH or DSA key is the method's, and so is done on this thread, as is a method's own generator.
 *
 * @returns A promise of what that returns. It rejects with the reason of an aborted signal, and for a
 *   misused argument, such as a `ctx` that was freed meanwhile.
 */
export function EVP_PKEY_generate_async(
  ctx: Nullable<EVP_PKEY_CTX>,
  ppkey: Nullable<Ref<EVP_PKEY | null>>,
  options?: Nullable<AsyncOptions>,
): Promise<number> {
  const fn = 'EVP_PKEY_generate_async';
  return runThreaded(
    fn,
    options,
    () => checkObjects(fn, ctx, ppkey),
    () => generate(fn, ctx, ppkey, 'paramgen', 'keygen'),
  );
}

function generateQuickly(fn: string, type: string, bits?: number): EVP_PKEY | null {
  check(fn).string({ type });
  const settings = /^rsa$/i.test(type)
    ? [integerArgument(fn, 'bits', { bits: bits as number })]
    : [];
  const [ctx, made] = [EVP_PKEY_CTX_new_from_name(null, type), ref<EVP_PKEY>()];
  try {
    if (ctx && begin(fn, ctx, 'keygen') > 0 && applyKnown(ctx, settings))
      runBlocking(generate(fn, ctx, made, 'keygen'));
    return made.value;
  } finally {
    ctx?.release();
  }
}

/**
 * Generates a key of the type called `type` in one call. For `RSA`, `bits` is its size. DH and DSA
 * keys need parameters, so they fail here.
 *
 * @returns The key, for {@link EVP_PKEY_free}; or null with an error.
 */
export function EVP_PKEY_Q_keygen(
  _libctx: unknown,
  _propq: Nullable<string>,
  type: string,
  bits?: number,
): EVP_PKEY | null {
  return generateQuickly('EVP_PKEY_Q_keygen', type, bits);
}

/** Generates an RSA key of `bits` bits, with e = 65537. Returns it, for {@link EVP_PKEY_free}; or null with an error. */
export function EVP_RSA_gen(bits: number): EVP_PKEY | null {
  return generateQuickly('EVP_RSA_gen', 'RSA', bits);
}
