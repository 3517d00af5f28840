// Times calls that take nanoseconds. A foreign call costs more than many of them, and would flatter
// modp, so each expression is compiled twice, as C and as JavaScript, and runs in a loop of its own.
import * as modp from 'modp';
import { bytesOf, randomOf } from './numbers.js';

/** Evaluates an expression `count` times, and throws unless it was true every time. */
export type Loop = (count: number) => void;

/**
 * What an expression can name, with its C type and its first value. Below the 2048-bit prime `m` are
 * `a` and `b`, read from bytes; `ka` and `kb`, the same with `BN_FLG_CONSTTIME`; and `x` and `y`, which
 * come from arithmetic. `r` and `t` are for results.
 */
const VARIABLES = [
  ['BIGNUM', 'm', 'BN_get_rfc3526_prime_2048(NULL)'],
  ['BIGNUM', 'a', 'BN_bin2bn(first, 256, NULL)'],
  ['BIGNUM', 'b', 'BN_bin2bn(second, 256, NULL)'],
  ['BIGNUM', 'ka', 'BN_dup(a)'],
  ['BIGNUM', 'kb', 'BN_dup(b)'],
  ['BIGNUM', 'wide', 'BN_bin2bn(both, 512, NULL)'],
  ['BIGNUM', 'r', 'BN_dup(a)'],
  ['BIGNUM', 't', 'BN_dup(b)'],
  ['BIGNUM', 'x', 'BN_dup(a)'],
  ['BIGNUM', 'y', 'BN_dup(b)'],
  ['BN_CTX', 'ctx', 'BN_CTX_new()'],
  ['BN_MONT_CTX', 'mont', 'BN_MONT_CTX_new()'],
  ['BN_MONT_CTX', 'spare', 'BN_MONT_CTX_new()'],
  ['BN_RECP_CTX', 'recp', 'BN_RECP_CTX_new()'],
  ['BIO', 'bio', 'BIO_new(BIO_s_mem())'],
  ['char', 'hex', 'BN_bn2hex(a)'],
  ['char', 'dec', 'BN_bn2dec(BN_dup(a))'],
];

const SETUP = `BN_set_flags(ka, BN_FLG_CONSTTIME); BN_set_flags(kb, BN_FLG_CONSTTIME);
  BN_RECP_CTX_set(recp, m, ctx);
  BN_MONT_CTX_set(mont, m, ctx); BN_mod_sqr(x, x, BN_dup(m), ctx); BN_mod_sqr(y, y, BN_dup(m), ctx);`;

const [first, second] = [randomOf(2047) | 1n, randomOf(2047)].map(bytesOf);
const BUFFERS = {
  first,
  second,
  both: Uint8Array.of(...first, ...second),
  out: new Uint8Array(520),
};

const loopBody = (expression: string): string =>
  `while (count-- > 0) if (!(${expression})) return 0; return 1;`;

export const checked =
  (expression: string, run: (count: number) => number): Loop =>
  (count) => {
    if (!run(count)) throw new Error(`${expression} failed`);
  };

/** The loop in JavaScript, where `&r` becomes a reference to `r`. */
export function modpLoop(expression: string): Loop {
  const scope = { ...modp, ...BUFFERS, NULL: null };
  const source = `
    ${VARIABLES.map(([, name, value]) => `const ${name} = ${value};`).join('')} ${SETUP}
    const toR = ref(r);
    return (count) => { ${loopBody(expression.replaceAll('&r', 'toR'))} };`;
  const names = Object.keys(scope).filter((name) => name !== 'default' && /^\w+$/.test(name));
  return checked(expression, new Function('scope', `const { ${names} } = scope; ${source}`)(scope));
}

/** A C file that has the loop of expression i as `int loop_i(int count)`. */
export function sourceInC(expressions: string[]): string {
  const buffers = Object.entries(BUFFERS).map(
    ([name, bytes]) => `static unsigned char ${name}[] = {${bytes.join()}};`,
  );
  const loops = expressions.map(
    (expression, i) => `int loop_${i}(int count) {
      ${VARIABLES.map(([type, name]) => `static ${type} *${name};`).join('')}
      if (!m) { ${VARIABLES.map(([, name, value]) => `${name} = ${value};`).join('')} ${SETUP} }
      ${loopBody(expression)}
    }`,
  );
  return ['#include <openssl/asn1.h>', ...buffers, ...loops].join('\n');
}
