// The built-in method. Programs can call its slots directly, so they check their own arguments.
import { BIGNUM } from '../../bn/bignum.js';
import type { BN_CTX } from '../../bn/context.js';
import { Algorithm } from '../../key/algorithm.js';
import type { ENGINE } from '../../key/engine/engine.js';
import { FLAG_FIPS_METHOD } from '../../key/method.js';
import { check } from '../../runtime/arguments.js';
import { attempt, succeeds } from '../../runtime/error-queue.js';
import { ERR_LIB_DSA } from '../../runtime/reasons/common.js';
import type { Nullable, Ref } from '../../runtime/ref.js';
import { DSA_FLAG_CACHE_MONT_P } from '../constants.js';
import { digestOf } from '../limits.js';
import { DSA, requireDSA, type DSA_METHOD } from '../object.js';
import { requireSignature, type DSA_SIG } from '../signature.js';
import { precompute, sign } from './sign.js';
import { verify } from './verify.js';

function dsa_do_sign(dgst: Uint8Array, dlen: number, dsa: DSA): DSA_SIG | null {
  const digest = digestOf('DSA_do_sign', dgst, dlen);
  return attempt(null, () => sign(requireDSA('DSA_do_sign', dsa), digest));
}

function dsa_sign_setup(
  dsa: DSA,
  _ctx: BN_CTX | null,
  kinvp: Ref<BIGNUM | null>,
  rp: Ref<BIGNUM | null>,
): number {
  check('DSA_sign_setup')
    .ref({ kinvp, rp })
    .optional.writable(BIGNUM, { 'kinvp.value': kinvp.value, 'rp.value': rp.value });
  return succeeds(() => {
    const { inverse, r } = precompute(requireDSA('DSA_sign_setup', dsa));
    kinvp.value?.release();
    kinvp.value = BIGNUM.fromBytes(inverse).keepSecret();
    rp.value = (rp.value ?? new BIGNUM()).setBytes(r);
  });
}

function dsa_do_verify(dgst: Uint8Array, dgst_len: number, sig: DSA_SIG, dsa: DSA): number {
  const digest = digestOf('DSA_do_verify', dgst, dgst_len);
  const signature = requireSignature('DSA_do_verify', sig);
  return attempt(-1, () => Number(verify(requireDSA('DSA_do_verify', dsa), digest, signature)));
}

export const builtinMethod: DSA_METHOD = {
  name: 'OpenSSL DSA method',
  dsa_do_sign,
  dsa_sign_setup,
  dsa_do_verify,
  dsa_mod_exp: null,
  bn_mod_exp: null,
  init(dsa) {
    requireDSA('init', dsa).flags |= DSA_FLAG_CACHE_MONT_P;
    return 1;
  },
  finish: () => 1,
  flags: FLAG_FIPS_METHOD,
  app_data: null,
  dsa_paramgen: null,
  dsa_keygen: null,
};

export const dsaAlgorithm = /* @__PURE__ */ new Algorithm<DSA, DSA_METHOD>(
  'DSA',
  ERR_LIB_DSA,
  builtinMethod,
);

/** An empty object for the export `fn`, or null if its engine or its method does not start. */
export const newDSA = (fn: string, engine?: Nullable<ENGINE>): DSA | null =>
  new DSA(dsaAlgorithm).open(fn, engine);
