// The public names of this layer.
export { BN_FLG_CONSTTIME, BN_FLG_SECURE, type BIGNUM } from './bignum.js';
export {
  BN_CTX_end,
  BN_CTX_free,
  BN_CTX_get,
  BN_CTX_new,
  BN_CTX_new_ex,
  BN_CTX_secure_new,
  BN_CTX_secure_new_ex,
  BN_CTX_start,
  type BN_CTX,
} from './context.js';
export {
  BN_GENCB_call,
  BN_GENCB_free,
  BN_GENCB_get_arg,
  BN_GENCB_new,
  BN_GENCB_set,
  BN_GENCB_set_old,
  type BN_GENCB,
} from './gencb.js';
export type { BN_MONT_CTX } from './modular/mont-ctx.js';
export {
  BN_get_rfc2409_prime_768,
  get_rfc2409_prime_768,
  BN_get_rfc2409_prime_1024,
  get_rfc2409_prime_1024,
  BN_get_rfc3526_prime_1536,
  get_rfc3526_prime_1536,
  BN_get_rfc3526_prime_2048,
  get_rfc3526_prime_2048,
  BN_get_rfc3526_prime_3072,
  get_rfc3526_prime_3072,
  BN_get_rfc3526_prime_4096,
  get_rfc3526_prime_4096,
  BN_get_rfc3526_prime_6144,
  get_rfc3526_prime_6144,
  BN_get_rfc3526_prime_8192,
  get_rfc3526_prime_8192,
} from './well-known.js';
export * from './prime/check.js';
export * from './prime/generate.js';
export type { AsyncOptions } from './prime/threaded.js';
export { BN_BITS, BN_BITS2, BN_BYTES, type BN_ULONG } from './operands.js';
export * from './lifetime.js';
export * from './convert/binary.js';
export * from './convert/text.js';
export {
  ASN1_INTEGER_free,
  ASN1_INTEGER_new,
  ASN1_INTEGER_to_BN,
  BN_to_ASN1_INTEGER,
  d2i_ASN1_INTEGER,
  i2d_ASN1_INTEGER,
  type ASN1_INTEGER,
} from './convert/asn1.js';
export {
  BN_abs_is_word,
  BN_cmp,
  BN_is_negative,
  BN_is_odd,
  BN_is_one,
  BN_is_word,
  BN_is_zero,
  BN_set_negative,
  BN_ucmp,
} from './integer/compare.js';
export {
  BN_clear_bit,
  BN_is_bit_set,
  BN_lshift,
  BN_lshift1,
  BN_mask_bits,
  BN_num_bits,
  BN_num_bytes,
  BN_rshift,
  BN_rshift1,
  BN_security_bits,
  BN_set_bit,
} from './integer/bits.js';
export * from './integer/word.js';
export * from './integer/swap.js';
export {
  BN_RAND_BOTTOM_ANY,
  BN_RAND_BOTTOM_ODD,
  BN_RAND_TOP_ANY,
  BN_RAND_TOP_ONE,
  BN_RAND_TOP_TWO,
  BN_priv_rand,
  BN_priv_rand_ex,
  BN_priv_rand_range,
  BN_priv_rand_range_ex,
  BN_pseudo_rand,
  BN_pseudo_rand_range,
  BN_rand,
  BN_rand_ex,
  BN_rand_range,
  BN_rand_range_ex,
} from './random.js';
export {
  BN_add,
  BN_div,
  BN_exp,
  BN_mul,
  BN_sqr,
  BN_sub,
  BN_uadd,
  BN_usub,
} from './integer/arithmetic.js';
export * from './convert/print.js';
export {
  BN_mod,
  BN_mod_add,
  BN_mod_add_quick,
  BN_mod_lshift,
  BN_mod_lshift1,
  BN_mod_lshift1_quick,
  BN_mod_lshift_quick,
  BN_mod_mul,
  BN_mod_sqr,
  BN_mod_sub,
  BN_mod_sub_quick,
  BN_nnmod,
} from './modular/arithmetic.js';
export {
  BN_mod_exp,
  BN_mod_exp2_mont,
  BN_mod_exp_mont,
  BN_mod_exp_mont_consttime,
  BN_mod_exp_mont_consttime_x2,
  BN_mod_exp_mont_word,
  BN_mod_exp_recp,
  BN_mod_exp_simple,
} from './modular/exponent.js';
export * from './modular/montgomery.js';
export {
  BN_div_recp,
  BN_mod_mul_reciprocal,
  BN_RECP_CTX_free,
  BN_RECP_CTX_new,
  BN_RECP_CTX_set,
  type BN_RECP_CTX,
} from './modular/reciprocal.js';
export { BN_are_coprime, BN_gcd, BN_mod_inverse } from './modular/divisors.js';
export * from './modular/sqrt.js';
export * from './product.js';
