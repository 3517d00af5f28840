// Choosing and building RSA method tables.
import { check } from '../../runtime/arguments.js';
import type { Nullable } from '../../runtime/ref.js';
import { RSA, type RSA_METHOD } from '../object.js';
import { builtinMethod, rsaAlgorithm } from './builtin.js';

type Slots = Required<RSA_METHOD>;

/** Returns the built-in method. To change a slot, change a {@link RSA_meth_dup} or a spread copy. */
export function RSA_PKCS1_OpenSSL(): Readonly<RSA_METHOD> {
  return builtinMethod;
}

/** The name that {@link RSA_PKCS1_OpenSSL} had before OpenSSL 1.1. */
export const RSA_PKCS1_SSLeay = RSA_PKCS1_OpenSSL;

/** Returns null, as it has since OpenSSL 1.1.1. It once gave a method that refused everything. */
export function RSA_null_method(): RSA_METHOD | null {
  return null;
}

/** Returns the key's method. */
export function RSA_get_method(rsa: RSA): Readonly<RSA_METHOD> {
  check('RSA_get_method').live(RSA, { rsa });
  return rsa.meth;
}

/** Returns the flags of the key's method, or 0 for null. The key's own are in {@link RSA_test_flags}. */
export function RSA_flags(rsa: Nullable<RSA>): number {
  check('RSA_flags').optional.live(RSA, { rsa });
  return rsa?.table('RSA_flags').flags ?? 0;
}

/** Returns the method that new objects get when there is no default engine. */
export function RSA_get_default_method(): Readonly<RSA_METHOD> {
  return rsaAlgorithm.defaultMethod;
}

/**
 * Sets the method of objects made from now on, without copying it. A default engine takes
 * precedence. Null restores the built-in method.
 */
export function RSA_set_default_method(meth: Nullable<RSA_METHOD>): void {
  rsaAlgorithm.setDefault('RSA_set_default_method', meth);
}

/** The name that {@link RSA_get_default_method} had in the engine releases of OpenSSL 0.9.6. */
export const RSA_get_default_openssl_method = RSA_get_default_method;

/** The name that {@link RSA_set_default_method} had in the engine releases of OpenSSL 0.9.6. */
export const RSA_set_default_openssl_method = RSA_set_default_method;

/**
 * Runs the old method's `finish`, releases the engine, and runs the `init` of `meth`, which is not
 * copied. The object keeps its flags.
 *
 * @returns 1, whatever `init` returns.
 */
export function RSA_set_method(rsa: RSA, meth: RSA_METHOD): number {
  check('RSA_set_method').live(RSA, { rsa });
  return rsa.setMethod('RSA_set_method', meth);
}

/** Makes a table with empty slots, for {@link RSA_meth_free}. An object literal does as well. */
export function RSA_meth_new(name: string, flags: number): RSA_METHOD & Disposable {
  return rsaAlgorithm.methods.create('RSA_meth_new', name, flags);
}

/** Makes a copy of a table, for {@link RSA_meth_free}. */
export function RSA_meth_dup(meth: RSA_METHOD): RSA_METHOD & Disposable {
  return rsaAlgorithm.methods.dup('RSA_meth_dup', meth);
}

/** Frees a table from {@link RSA_meth_new} or {@link RSA_meth_dup}. Null is ignored. */
export function RSA_meth_free(meth: Nullable<RSA_METHOD>): void {
  rsaAlgorithm.methods.free('RSA_meth_free', meth);
}

/** Returns the table's name. */
export function RSA_meth_get0_name(meth: RSA_METHOD): string | null {
  return rsaAlgorithm.methods.get('RSA_meth_get0_name', meth, 'name');
}

/** Sets the table's name. Returns 1. */
export function RSA_meth_set1_name(meth: RSA_METHOD, name: string): number {
  return rsaAlgorithm.methods.set('RSA_meth_set1_name', meth, 'name', name);
}

/** Returns the flags with which the table's objects start. */
export function RSA_meth_get_flags(meth: RSA_METHOD): number {
  return rsaAlgorithm.methods.get('RSA_meth_get_flags', meth, 'flags') ?? 0;
}

/** Sets the flags with which the table's objects start. Returns 1. */
export function RSA_meth_set_flags(meth: RSA_METHOD, flags: number): number {
  return rsaAlgorithm.methods.set('RSA_meth_set_flags', meth, 'flags', flags);
}

/** Returns the value that the program stored in the table, or null. */
export function RSA_meth_get0_app_data(meth: RSA_METHOD): unknown {
  return rsaAlgorithm.methods.get('RSA_meth_get0_app_data', meth, 'app_data');
}

/** Stores any value in the table. Returns 1. */
export function RSA_meth_set0_app_data(meth: RSA_METHOD, app_data: unknown): number {
  return rsaAlgorithm.methods.set('RSA_meth_set0_app_data', meth, 'app_data', app_data);
}

/** Returns the function behind {@link RSA_public_encrypt}, or null. */
export function RSA_meth_get_pub_enc(meth: RSA_METHOD): Slots['rsa_pub_enc'] {
  return rsaAlgorithm.methods.get('RSA_meth_get_pub_enc', meth, 'rsa_pub_enc');
}

/** Sets the function behind {@link RSA_public_encrypt}. Returns 1. */
export function RSA_meth_set_pub_enc(meth: RSA_METHOD, pub_enc: Slots['rsa_pub_enc']): number {
  return rsaAlgorithm.methods.set('RSA_meth_set_pub_enc', meth, 'rsa_pub_enc', pub_enc);
}

/** Returns the function behind {@link RSA_public_decrypt}, or null. */
export function RSA_meth_get_pub_dec(meth: RSA_METHOD): Slots['rsa_pub_dec'] {
  return rsaAlgorithm.methods.get('RSA_meth_get_pub_dec', meth, 'rsa_pub_dec');
}

/** Sets the function behind {@link RSA_public_decrypt}. Returns 1. */
export function RSA_meth_set_pub_dec(meth: RSA_METHOD, pub_dec: Slots['rsa_pub_dec']): number {
  return rsaAlgorithm.methods.set('RSA_meth_set_pub_dec', meth, 'rsa_pub_dec', pub_dec);
}

/** Returns the function behind {@link RSA_private_encrypt}, or null. */
export function RSA_meth_get_priv_enc(meth: RSA_METHOD): Slots['rsa_priv_enc'] {
  return rsaAlgorithm.methods.get('RSA_meth_get_priv_enc', meth, 'rsa_priv_enc');
}

/** Sets the function behind {@link RSA_private_encrypt}. Returns 1. */
export function RSA_meth_set_priv_enc(meth: RSA_METHOD, priv_enc: Slots['rsa_priv_enc']): number {
  return rsaAlgorithm.methods.set('RSA_meth_set_priv_enc', meth, 'rsa_priv_enc', priv_enc);
}

/** Returns the function behind {@link RSA_private_decrypt}, or null. */
export function RSA_meth_get_priv_dec(meth: RSA_METHOD): Slots['rsa_priv_dec'] {
  return rsaAlgorithm.methods.get('RSA_meth_get_priv_dec', meth, 'rsa_priv_dec');
}

/** Sets the function behind {@link RSA_private_decrypt}. Returns 1. */
export function RSA_meth_set_priv_dec(meth: RSA_METHOD, priv_dec: Slots['rsa_priv_dec']): number {
  return rsaAlgorithm.methods.set('RSA_meth_set_priv_dec', meth, 'rsa_priv_dec', priv_dec);
}

/** Returns the function that raises to the private exponent for the built-in slots, or null. */
export function RSA_meth_get_mod_exp(meth: RSA_METHOD): Slots['rsa_mod_exp'] {
  return rsaAlgorithm.methods.get('RSA_meth_get_mod_exp', meth, 'rsa_mod_exp');
}

/** Sets the function that raises to the private exponent for the built-in slots. Returns 1. */
export function RSA_meth_set_mod_exp(meth: RSA_METHOD, mod_exp: Slots['rsa_mod_exp']): number {
  return rsaAlgorithm.methods.set('RSA_meth_set_mod_exp', meth, 'rsa_mod_exp', mod_exp);
}

/** Returns the function that exponentiates for the built-in slots, or null. */
export function RSA_meth_get_bn_mod_exp(meth: RSA_METHOD): Slots['bn_mod_exp'] {
  return rsaAlgorithm.methods.get('RSA_meth_get_bn_mod_exp', meth, 'bn_mod_exp');
}

/** Sets the function that exponentiates for the built-in slots. Returns 1. */
export function RSA_meth_set_bn_mod_exp(meth: RSA_METHOD, bn_mod_exp: Slots['bn_mod_exp']): number {
  return rsaAlgorithm.methods.set('RSA_meth_set_bn_mod_exp', meth, 'bn_mod_exp', bn_mod_exp);
}

/** Returns the function that runs when a key takes the table, or null. */
export function RSA_meth_get_init(meth: RSA_METHOD): Slots['init'] {
  return rsaAlgorithm.methods.get('RSA_meth_get_init', meth, 'init');
}

/** Sets the function that runs when a key takes the table. Returns 1. */
export function RSA_meth_set_init(meth: RSA_METHOD, init: Slots['init']): number {
  return rsaAlgorithm.methods.set('RSA_meth_set_init', meth, 'init', init);
}

/** Returns the function that runs when a key leaves the table, or null. */
export function RSA_meth_get_finish(meth: RSA_METHOD): Slots['finish'] {
  return rsaAlgorithm.methods.get('RSA_meth_get_finish', meth, 'finish');
}

/** Sets the function that runs when a key leaves the table. Returns 1. */
export function RSA_meth_set_finish(meth: RSA_METHOD, finish: Slots['finish']): number {
  return rsaAlgorithm.methods.set('RSA_meth_set_finish', meth, 'finish', finish);
}

/** Returns the function that replaces {@link RSA_sign}, or null. */
export function RSA_meth_get_sign(meth: RSA_METHOD): Slots['rsa_sign'] {
  return rsaAlgorithm.methods.get('RSA_meth_get_sign', meth, 'rsa_sign');
}

/** Sets the function that replaces {@link RSA_sign}. Returns 1. */
export function RSA_meth_set_sign(meth: RSA_METHOD, sign: Slots['rsa_sign']): number {
  return rsaAlgorithm.methods.set('RSA_meth_set_sign', meth, 'rsa_sign', sign);
}

/** Returns the function that replaces {@link RSA_verify}, or null. */
export function RSA_meth_get_verify(meth: RSA_METHOD): Slots['rsa_verify'] {
  return rsaAlgorithm.methods.get('RSA_meth_get_verify', meth, 'rsa_verify');
}

/** Sets the function that replaces {@link RSA_verify}. Returns 1. */
export function RSA_meth_set_verify(meth: RSA_METHOD, verify: Slots['rsa_verify']): number {
  return rsaAlgorithm.methods.set('RSA_meth_set_verify', meth, 'rsa_verify', verify);
}

/** Returns the function that replaces {@link RSA_generate_key_ex}, or null. */
export function RSA_meth_get_keygen(meth: RSA_METHOD): Slots['rsa_keygen'] {
  return rsaAlgorithm.methods.get('RSA_meth_get_keygen', meth, 'rsa_keygen');
}

/** Sets the function that replaces {@link RSA_generate_key_ex}. Returns 1. */
export function RSA_meth_set_keygen(meth: RSA_METHOD, keygen: Slots['rsa_keygen']): number {
  return rsaAlgorithm.methods.set('RSA_meth_set_keygen', meth, 'rsa_keygen', keygen);
}

/** Returns the function that replaces {@link RSA_generate_multi_prime_key}, or null. */
export function RSA_meth_get_multi_prime_keygen(meth: RSA_METHOD): Slots['rsa_multi_prime_keygen'] {
  return rsaAlgorithm.methods.get(
    'RSA_meth_get_multi_prime_keygen',
    meth,
    'rsa_multi_prime_keygen',
  );
}

/** Sets the function that replaces {@link RSA_generate_multi_prime_key}. Returns 1. */
export function RSA_meth_set_multi_prime_keygen(
  meth: RSA_METHOD,
  keygen: Slots['rsa_multi_prime_keygen'],
): number {
  return rsaAlgorithm.methods.set(
    'RSA_meth_set_multi_prime_keygen',
    meth,
    'rsa_multi_prime_keygen',
    keygen,
  );
}

/** Returns the function that replaces {@link RSA_check_key_ex}, or null. An extension. */
export function RSA_meth_get_check_key(meth: RSA_METHOD): Slots['check_key'] {
  return rsaAlgorithm.methods.get('RSA_meth_get_check_key', meth, 'check_key');
}

/** Sets the function that replaces {@link RSA_check_key_ex}. Returns 1. An extension. */
export function RSA_meth_set_check_key(meth: RSA_METHOD, check_key: Slots['check_key']): number {
  return rsaAlgorithm.methods.set('RSA_meth_set_check_key', meth, 'check_key', check_key);
}
