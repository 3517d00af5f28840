// Every BN function that does a fixed amount of work, briefly, at 2048 bits: see ../loops.ts.
import { figure } from '../format.js';
import { type Loop, modpLoop } from '../loops.js';
import type { Suite } from '../suite.js';

/** `A` and `B` stand for each kind of operand in turn, since each takes a path of its own. */
const KINDS = [
  ['a', 'b'],
  ['x', 'y'],
  ['ka', 'kb'],
];

const WORK = `
  BN_free(BN_new()), 1
  BN_clear_free(BN_dup(A)), 1
  BN_copy(r, A)
  BN_swap(A, B), 1
  BN_consttime_swap(1, ka, kb, 32), 1
  BN_clear(r), BN_zero(r), BN_one(r)
  BN_set_flags(r, 4), BN_get_flags(r, 4)
  BN_value_one()
  BN_CTX_start(ctx), BN_CTX_get(ctx), BN_CTX_get(ctx), BN_CTX_end(ctx), 1
  BN_CTX_free(BN_CTX_new()), 1
  BN_GENCB_free(BN_GENCB_new()), 1
  BN_get_rfc3526_prime_2048(r)
  BN_bin2bn(first, 256, r)
  BN_lebin2bn(first, 256, r)
  BN_bn2bin(A, out)
  BN_bn2binpad(A, out, 256)
  BN_bn2lebinpad(A, out, 256)
  BN_mpi2bn(out, BN_bn2mpi(a, out), r)
  BN_hex2bn(&r, hex)
  BN_dec2bn(&r, dec)
  BN_asc2bn(&r, dec)
  OPENSSL_free(BN_bn2hex(A)), 1
  OPENSSL_free(BN_bn2dec(A)), 1
  BN_set_word(r, 12345) && BN_get_word(r)
  BN_cmp(A, B)
  BN_ucmp(A, B)
  !BN_is_zero(A)
  !BN_is_one(A)
  !BN_is_word(A, 7)
  !BN_abs_is_word(A, 7)
  BN_is_odd(A) < 2
  BN_set_negative(A, 1), BN_is_negative(A)
  BN_num_bits(A)
  BN_num_bytes(A)
  BN_num_bits_word(12345)
  BN_security_bits(2048, 256)
  BN_is_bit_set(A, 1000) < 2
  BN_set_bit(A, 1000) && BN_clear_bit(A, 1000)
  BN_copy(r, A) && BN_mask_bits(r, 1000)
  BN_lshift(r, A, 77)
  BN_lshift1(r, A)
  BN_rshift(r, A, 77)
  BN_rshift1(r, A)
  BN_add(r, A, B)
  BN_add(r, A, B) && BN_num_bits(r)
  BN_add(r, A, B) && BN_ucmp(r, m)
  BN_sub(r, A, B)
  BN_uadd(r, A, B)
  BN_usub(r, m, A)
  BN_mul(r, A, B, ctx)
  BN_sqr(r, A, ctx)
  BN_div(r, t, wide, A, ctx)
  BN_set_word(t, 5) && BN_exp(r, a, t, ctx)
  BN_add_word(A, 12345)
  BN_sub_word(A, 12345)
  BN_copy(r, A) && BN_mul_word(r, 12345)
  BN_copy(r, A) && BN_div_word(r, 12345) < 12345
  BN_mod_word(A, 12345) < 12345
  BN_gcd(r, A, B, ctx)
  BN_are_coprime(ka, m, ctx)
  BN_kronecker(A, m, ctx)
  BN_mod(r, wide, m, ctx)
  BN_nnmod(r, A, m, ctx)
  BN_mul(t, A, B, ctx) && BN_nnmod(r, t, m, ctx)
  BN_mod_add(r, A, B, m, ctx)
  BN_mod_add_quick(r, A, B, m)
  BN_mod_sub(r, A, B, m, ctx)
  BN_mod_sub_quick(r, A, B, m)
  BN_mod_mul(r, A, B, m, ctx)
  BN_mod_sqr(r, A, m, ctx)
  BN_mod_lshift1(r, A, m, ctx)
  BN_mod_lshift1_quick(r, A, m)
  BN_mod_lshift(r, A, 77, m, ctx)
  BN_mod_lshift_quick(r, A, 3, m)
  BN_mod_inverse(r, A, m, ctx)
  BN_mod_sqrt(r, x, m, ctx)
  BN_mod_exp_mont(r, a, b, m, ctx, mont)
  BN_mod_exp_mont_consttime(r, ka, kb, m, ctx, mont)
  BN_mod_exp_mont_word(r, 3, b, m, ctx, mont)
  BN_mod_exp_simple(r, a, b, m, ctx)
  BN_mod_exp_recp(r, a, b, m, ctx)
  BN_mod_exp2_mont(r, a, b, x, y, m, ctx, mont)
  BN_MONT_CTX_free(BN_MONT_CTX_new()), 1
  BN_MONT_CTX_set(mont, m, ctx) && BN_to_montgomery(r, A, mont, ctx)
  BN_to_montgomery(r, A, mont, ctx)
  BN_from_montgomery(r, A, mont, ctx)
  BN_mod_mul_montgomery(r, A, B, mont, ctx)
  BN_MONT_CTX_copy(spare, mont)
  BN_mod_exp_mont_consttime_x2(r, ka, kb, m, mont, t, kb, ka, m, mont, ctx)
  BN_RECP_CTX_free(BN_RECP_CTX_new()), 1
  BN_RECP_CTX_set(recp, m, ctx)
  BN_div_recp(r, t, wide, recp, ctx)
  BN_mod_mul_reciprocal(r, A, B, recp, ctx)
  BN_native2bn(first, 256, r)
  BN_bn2nativepad(A, out, 256)
  ASN1_INTEGER_free(BN_to_ASN1_INTEGER(A, NULL)), 1
  BN_print(bio, A) && BIO_reset(bio)
  BN_rand(r, 2048, 0, 0)
  BN_rand_range(r, m)`;

const ROUNDS = 8;
const SAMPLE_MS = 2;

function nanoseconds(loop: Loop, count: number): number {
  const start = performance.now();
  loop(count);
  return (1e6 * (performance.now() - start)) / count;
}

/** How many calls fill a sample, once the loop is warm. */
function countFor(loop: Loop): number {
  let count = 1;
  for (const end = performance.now() + 8 * SAMPLE_MS; performance.now() < end;) {
    count = Math.min(4 * count, Math.ceil((1e6 * SAMPLE_MS) / nanoseconds(loop, count)));
  }
  return count;
}

function compare(expression: string, loops: Loop[]): string {
  const counts = loops.map(countFor);
  const rounds = Array.from({ length: ROUNDS }, () =>
    loops.map((loop, i) => nanoseconds(loop, counts[i])),
  );
  // Samples this short are easily disturbed, so each side is given its best.
  const [ours, theirs] = loops.map((_, i) => Math.min(...rounds.map((times) => times[i])));
  return `${expression}: ${figure(ours)} ns, ${figure(ours / theirs)}x native`;
}

export default {
  report(native) {
    const lines = WORK.trim().split(/\n\s*/);
    const variants = lines.flatMap((line) =>
      KINDS.map(([a, b]) => line.replace(/\bA\b/g, a).replace(/\bB\b/g, b)),
    );
    const expressions = [...new Set(variants)];
    const baselines = native.loops(expressions);
    return expressions.map((text, i) => compare(text, [modpLoop(text), baselines[i]]));
  },
} satisfies Suite;
