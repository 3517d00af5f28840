// Gives numbers of over 2^20 bits to the API, and reports each call's result and first error.
import * as modp from '../../src/index.js';
import * as heimdal from '../../src/compat/heimdal/index.js';

const { ref, BN_from_bigint: number, BN_new: r } = modp;
const LENGTH = 131_080;
const long = () => modp.BN_bin2bn(new Uint8Array(LENGTH).fill(0x55), LENGTH, null);
const negative = (n) => (modp.BN_set_negative(n, 1), n);
const half = () => number((1n << 600_000n) + 1n);
const digest = new Uint8Array(20).fill(1);

function outcomeOf(call) {
  let result;
  try {
    result = call();
  } catch (thrown) {
    result = `threw ${thrown}`;
  }
  const shown =
    typeof result === 'number' || /^threw/.test(result) ? result : result && 'something';
  return [shown, modp.ERR_to_error()?.code ?? null];
}

const codesOf = (check, ...args) => {
  const codes = ref(0);
  return 0x10000 * check(...args, codes) + codes.value;
};

function pkeyOf(type, key) {
  const pkey = modp.EVP_PKEY_new();
  modp[`EVP_PKEY_assign_${type}`](pkey, key);
  return modp.EVP_PKEY_CTX_new(pkey, null);
}

const signer = modp.DSA_new();
const copy = ({ p, q, g }) => ({ p: modp.BN_dup(p), q: modp.BN_dup(q), g: modp.BN_dup(g) });
modp.DSA_generate_key(Object.assign(signer, copy(modp.DH_get_1024_160())));
const signature = modp.DSA_do_sign(digest, 20, signer);

/** What a stranger may send. Every engine must answer alike. */
const strangers = {};
for (const [sign, make] of Object.entries({ '+': long, '-': () => negative(long()) })) {
  const add = (name, call) => (strangers[`${name} ${sign}`] = outcomeOf(call));
  const group = () => modp.DH_get_1024_160();
  add('DH_check_pub_key', () => codesOf(modp.DH_check_pub_key, group(), make()));
  const modp14 = () => modp.DH_new_by_nid(modp.NID_modp_2048);
  add('DH_check_pubkey', () => codesOf(heimdal.DH_check_pubkey, modp14(), make()));
  add('DH_compute_key', () => {
    const dh = modp14();
    modp.DH_generate_key(dh);
    return modp.DH_compute_key_padded(new Uint8Array(256), make(), dh);
  });
  for (const field of ['p', 'q', 'g', 'j', 'pub_key']) {
    const dh = () => Object.assign(group(), { [field]: make() });
    const unnamed = () =>
      Object.assign(modp.DH_new(), copy(dh()), { j: dh().j, pub_key: dh().pub_key });
    add(`DH_check ${field}`, () => codesOf(modp.DH_check, unnamed()));
    add(`DH_check_ex ${field}`, () => modp.DH_check_ex(dh()));
    add(`DH_check_params ${field}`, () => codesOf(modp.DH_check_params, dh()));
    add(`DH_generate_key ${field}`, () => modp.DH_generate_key(dh()));
    add(`EVP_PKEY_public_check ${field}`, () => modp.EVP_PKEY_public_check(pkeyOf('DH', dh())));
  }
  for (const field of ['p', 'q', 'g', 'pub_key']) {
    const keys = () => ({
      pub_key: modp.BN_dup(signer.pub_key),
      priv_key: modp.BN_dup(signer.priv_key),
    });
    const dsa = () => Object.assign(modp.DSA_new(), copy(signer), keys(), { [field]: make() });
    add(`DSA_do_verify ${field}`, () => modp.DSA_do_verify(digest, 20, signature, dsa()));
    add(`DSA_do_sign ${field}`, () => modp.DSA_do_sign(digest, 20, dsa()));
    add(`DSA_generate_key ${field}`, () => modp.DSA_generate_key(dsa()));
    add(`EVP_PKEY_check ${field}`, () => modp.EVP_PKEY_check(pkeyOf('DSA', dsa())));
  }
  for (const field of ['r', 's']) {
    const forged = Object.assign(modp.DSA_SIG_new(), {
      r: signature.r,
      s: signature.s,
      [field]: make(),
    });
    add(`DSA_do_verify ${field}`, () => modp.DSA_do_verify(digest, 20, forged, signer));
  }
  for (const field of ['n', 'e']) {
    const rsa = () =>
      Object.assign(modp.RSA_new(), { n: modp.BN_dup(signer.p), e: number(3n), [field]: make() });
    add(`RSA_verify ${field}`, () =>
      modp.RSA_verify(modp.NID_sha1, digest, 20, new Uint8Array(128), 128, rsa()),
    );
    add(`EVP_PKEY_public_check ${field}`, () => modp.EVP_PKEY_public_check(pkeyOf('RSA', rsa())));
  }
}

/** Arithmetic, which must succeed as on Node or else say that the number is too long. */
const small = () => number(1000003n);
const calls = {
  BN_mul: [r(), half(), half()],
  BN_sqr: [r(), half()],
  BN_exp: [r(), half(), number(2n)],
  BN_div: [r(), r(), long(), small()],
  BN_lshift: [r(), small(), 2 ** 21],
  BN_rshift: [r(), long(), 3],
  BN_set_bit: [small(), 2 ** 21],
  BN_dec2bn: [ref(), '9'.repeat(400_000)],
  BN_hex2bn: [ref(), 'f'.repeat(400_000)],
  BN_mod_exp: [r(), long(), small(), number(1000n)],
  BN_mod_lshift: [r(), long(), 1, small()],
  BN_generate_prime_ex: [r(), 64, 0, long()],
  RSA_generate_key_ex: [modp.RSA_new(), 512, long()],
  BN_MONT_CTX_set: [modp.BN_MONT_CTX_new(), long()],
  BN_kronecker: [long(), small()],
  BN_are_coprime: [long(), small()],
  BN_mod_exp_mont: [r(), long(), small(), small()],
};
const each = (names, args) => names.forEach((name) => (calls[`BN_${name}`] = args()));
each(
  [
    'add',
    'sub',
    'uadd',
    'usub',
    'mod',
    'nnmod',
    'gcd',
    'mod_sqr',
    'mod_inverse',
    'mod_sqrt',
    'mod_lshift1',
  ],
  () => [r(), long(), small()],
);
each(['mod_add', 'mod_sub', 'mod_mul'], () => [r(), long(), long(), small()]);
each(
  [
    'add_word',
    'sub_word',
    'mul_word',
    'div_word',
    'mod_word',
    'is_word',
    'mask_bits',
    'is_bit_set',
  ],
  () => [long(), 7],
);
each(['cmp', 'ucmp', 'rand_range'], () => [small(), long()]);
each(['bn2dec', 'bn2hex', 'get_word', 'num_bits', 'dup', 'check_prime'], () => [long()]);

const arithmetic = Object.fromEntries(
  Object.entries(calls).map(([name, args]) => [name, outcomeOf(() => modp[name](...args))]),
);

const report = JSON.stringify({ strangers, arithmetic });
if (globalThis.document) globalThis.call = async () => report;
else console.log(report);
