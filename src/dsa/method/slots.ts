// The callbacks of a DSA method table, one at a time.
import type { DSA_METHOD } from '../object.js';
import { dsaAlgorithm } from './builtin.js';

type Slots = Required<DSA_METHOD>;

/** Returns the function behind {@link DSA_do_sign}, or null. */
export function DSA_meth_get_sign(meth: DSA_METHOD): Slots['dsa_do_sign'] {
  return dsaAlgorithm.methods.get('DSA_meth_get_sign', meth, 'dsa_do_sign');
}

/** Sets the function behind {@link DSA_do_sign}. Returns 1. */
export function DSA_meth_set_sign(meth: DSA_METHOD, sign: Slots['dsa_do_sign']): number {
  return dsaAlgorithm.methods.set('DSA_meth_set_sign', meth, 'dsa_do_sign', sign);
}

/** Returns the function behind {@link DSA_sign_setup}, or null. */
export function DSA_meth_get_sign_setup(meth: DSA_METHOD): Slots['dsa_sign_setup'] {
  return dsaAlgorithm.methods.get('DSA_meth_get_sign_setup', meth, 'dsa_sign_setup');
}

/** Sets the function behind {@link DSA_sign_setup}. Returns 1. */
export function DSA_meth_set_sign_setup(
  meth: DSA_METHOD,
  sign_setup: Slots['dsa_sign_setup'],
): number {
  return dsaAlgorithm.methods.set('DSA_meth_set_sign_setup', meth, 'dsa_sign_setup', sign_setup);
}

/** Returns the function behind {@link DSA_do_verify}, or null. */
export function DSA_meth_get_verify(meth: DSA_METHOD): Slots['dsa_do_verify'] {
  return dsaAlgorithm.methods.get('DSA_meth_get_verify', meth, 'dsa_do_verify');
}

/** Sets the function behind {@link DSA_do_verify}. Returns 1. */
export function DSA_meth_set_verify(meth: DSA_METHOD, verify: Slots['dsa_do_verify']): number {
  return dsaAlgorithm.methods.set('DSA_meth_set_verify', meth, 'dsa_do_verify', verify);
}

/** Returns the double exponentiation of the built-in verifier, or null. */
export function DSA_meth_get_mod_exp(meth: DSA_METHOD): Slots['dsa_mod_exp'] {
  return dsaAlgorithm.methods.get('DSA_meth_get_mod_exp', meth, 'dsa_mod_exp');
}

/** Sets the double exponentiation of the built-in verifier. Returns 1. */
export function DSA_meth_set_mod_exp(meth: DSA_METHOD, mod_exp: Slots['dsa_mod_exp']): number {
  return dsaAlgorithm.methods.set('DSA_meth_set_mod_exp', meth, 'dsa_mod_exp', mod_exp);
}

/** Returns the exponentiation of the built-in signer, or null. */
export function DSA_meth_get_bn_mod_exp(meth: DSA_METHOD): Slots['bn_mod_exp'] {
  return dsaAlgorithm.methods.get('DSA_meth_get_bn_mod_exp', meth, 'bn_mod_exp');
}

/** Sets the exponentiation of the built-in signer. Returns 1. */
export function DSA_meth_set_bn_mod_exp(meth: DSA_METHOD, bn_mod_exp: Slots['bn_mod_exp']): number {
  return dsaAlgorithm.methods.set('DSA_meth_set_bn_mod_exp', meth, 'bn_mod_exp', bn_mod_exp);
}

/** Returns what runs when an object takes the table, or null. */
export function DSA_meth_get_init(meth: DSA_METHOD): Slots['init'] {
  return dsaAlgorithm.methods.get('DSA_meth_get_init', meth, 'init');
}

/** Sets what runs when an object takes the table. Returns 1. */
export function DSA_meth_set_init(meth: DSA_METHOD, init: Slots['init']): number {
  return dsaAlgorithm.methods.set('DSA_meth_set_init', meth, 'init', init);
}

/** Returns what runs when an object leaves the table, or null. */
export function DSA_meth_get_finish(meth: DSA_METHOD): Slots['finish'] {
  return dsaAlgorithm.methods.get('DSA_meth_get_finish', meth, 'finish');
}

/** Sets what runs when an object leaves the table. Returns 1. */
export function DSA_meth_set_finish(meth: DSA_METHOD, finish: Slots['finish']): number {
  return dsaAlgorithm.methods.set('DSA_meth_set_finish', meth, 'finish', finish);
}

/** Returns the function behind {@link DSA_generate_parameters_ex}, or null. */
export function DSA_meth_get_paramgen(meth: DSA_METHOD): Slots['dsa_paramgen'] {
  return dsaAlgorithm.methods.get('DSA_meth_get_paramgen', meth, 'dsa_paramgen');
}

/** Sets the function behind {@link DSA_generate_parameters_ex}. Returns 1. */
export function DSA_meth_set_paramgen(meth: DSA_METHOD, paramgen: Slots['dsa_paramgen']): number {
  return dsaAlgorithm.methods.set('DSA_meth_set_paramgen', meth, 'dsa_paramgen', paramgen);
}

/** Returns the function behind {@link DSA_generate_key}, or null. */
export function DSA_meth_get_keygen(meth: DSA_METHOD): Slots['dsa_keygen'] {
  return dsaAlgorithm.methods.get('DSA_meth_get_keygen', meth, 'dsa_keygen');
}

/** Sets the function behind {@link DSA_generate_key}. Returns 1. */
export function DSA_meth_set_keygen(meth: DSA_METHOD, keygen: Slots['dsa_keygen']): number {
  return dsaAlgorithm.methods.set('DSA_meth_set_keygen', meth, 'dsa_keygen', keygen);
}
