import { createDiffieHellman } from 'node:crypto';
import * as modp from 'modp';
import { dhOf, modpPrime, numbersOf, secretsOf } from '../support/dh.js';
import { agrees, allErrors, expectAgreement, outcome } from '../support/differential.js';
import { libcrypto } from '../support/libcrypto.js';
import { big, bn, hex, powMod, seeded } from '../support/values.js';

const [P1, P2, P14] = [1, 2, 14].map(modpPrime);
const SUBGROUP = numbersOf(libcrypto.api, libcrypto.api.DH_get_2048_224());
const odd = (bits) => (1n << BigInt(bits - 1)) | seeded(bits).bits(bits) | 1n;
const lengthOf = (value) => value.toString(2).length;

/** Generates a key, and observes what does not depend on the bits drawn. */
function generation(api, dh) {
  const result = api.DH_generate_key(dh);
  const { p, g, pub, priv } = numbersOf(api, dh);
  const consistent = result ? pub === powMod(((g % p) + p) % p, priv, p) : [pub, priv];
  return { result, errors: allErrors(api).slice(0, 1), consistent };
}

/** The bits set in any, and in all, of many private keys. 64 keys hide a free bit once in 2^63. */
function keyBits(api, make) {
  const keys = Array.from({ length: 64 }, () => {
    const dh = make();
    expect(api.DH_generate_key(dh)).toBe(1);
    return numbersOf(api, dh).priv;
  });
  return { any: keys.reduce((a, b) => a | b), all: keys.reduce((a, b) => a & b) };
}

/** The bits set in any of many keys, and the top bit of q, which few keys have if q is just over 2^n. */
function bitsBelowQ(api, make) {
  const top = 1n << BigInt(lengthOf(numbersOf(api, make()).q) - 1);
  return keyBits(api, make).any | top;
}

describe('DH_generate_key', () => {
  agrees("draws keys of the same length in RFC 5114's groups", (api) =>
    [1, 2, 3].map((nid) => bitsBelowQ(api, () => api.DH_new_by_nid(nid))),
  );

  agrees('draws short keys in the named groups', (api) =>
    [1126, 1127, 1128, 1212, 1213].map((nid) =>
      lengthOf(keyBits(api, () => api.DH_new_by_nid(nid)).any),
    ),
  );

  test('draws short keys in the largest named groups', () => {
    const widths = [1129, 1130, 1216, 1217].map((nid) =>
      lengthOf(keyBits(modp, () => modp.DH_new_by_nid(nid)).any),
    );
    expect(widths).toEqual([375, 400, 375, 400]);
  });

  agrees('gives keys the asked length in a group without q', (api) =>
    [1, 2, 160, 320, 1021].map((length) => keyBits(api, () => dhOf(api, { p: P2, length }))),
  );

  agrees(
    'keeps keys below (p - 1) / 2',
    (api) => [0, 1022, 1023].map((length) => keyBits(api, () => dhOf(api, { p: P2, length }))),
    { needs: 'DH private keys below (p - 1) / 2' },
  );

  agrees('clears the bit that a non-square 2 would reveal', (api) =>
    [1n, 3n, 5n, 7n].flatMap((low) =>
      [2n, 5n].map((g) => keyBits(api, () => dhOf(api, { p: (P1 & ~7n) | low, g, length: 64 }))),
    ),
  );

  agrees('ignores the length in an unnamed group with q', (api) =>
    bitsBelowQ(api, () => dhOf(api, { ...SUBGROUP, g: SUBGROUP.g ** 2n % SUBGROUP.p, length: 10 })),
  );

  agrees('accepts and refuses the same lengths', (api) =>
    [P2, P14].flatMap((p) =>
      [-1, 160, 223, 224, 320, 1023, 1024, 2047, 2048].map((length) =>
        generation(api, dhOf(api, { p, length })),
      ),
    ),
  );

  agrees('asks twice the security level of every named group', (api) =>
    [
      [1, 160],
      [1212, 192],
      [1127, 256],
      [1128, 304],
      [1129, 352],
      [1130, 400],
    ].flatMap(([nid, least]) =>
      [least - 1, least].map((length) => {
        const dh = api.DH_new_by_nid(nid);
        api.DH_set_length(dh, length);
        return outcome(api, api.DH_generate_key(dh));
      }),
    ),
  );

  agrees('refuses moduli by size and parity', (api) =>
    [0n, 1n, odd(128), odd(511), odd(512), P1, odd(1080), odd(10000), odd(10001), P2 - 1n].flatMap(
      (p) =>
        [false, true].map((uncached) => {
          const dh = dhOf(api, { p, length: 64 });
          if (uncached) api.DH_clear_flags(dh, api.DH_FLAG_CACHE_MONT_P);
          return generation(api, dh);
        }),
    ),
  );

  agrees('takes any generator when there is no q', (api) =>
    [0n, 1n, -2n, P2 - 1n, P2, P2 + 2n, P14].map((g) => generation(api, dhOf(api, { p: P2, g }))),
  );

  agrees(
    'validates an unnamed group that has a q',
    (api) =>
      [
        { p: P2, q: P2 >> 1n },
        { p: P14, q: P14 >> 1n, g: 4n },
        { p: odd(3072), q: odd(256) },
        { p: odd(1024), q: odd(224) },
        { p: odd(2048), q: odd(160) },
        { p: P14, q: odd(10001) },
        { p: P14, q: 0n },
        { p: odd(3072), q: 0n },
        { ...SUBGROUP, q: SUBGROUP.q + 2n },
        { ...SUBGROUP, q: SUBGROUP.q * 0x100000001n },
        ...[0n, 1n, 2n, SUBGROUP.p - 1n, SUBGROUP.p + SUBGROUP.g].map((g) => ({ ...SUBGROUP, g })),
      ].map((numbers) => generation(api, dhOf(api, numbers))),
    { needs: 'DH validation of an unnamed q' },
  );

  agrees('keeps a private key that is set, and the number that holds the public one', (api) =>
    [0n, 1n, 2n, -7n, P14 + 5n].map((priv) => {
      const dh = dhOf(api, { p: P14, priv, pub: 9n });
      const held = api.DH_get0_pub_key(dh);
      return [api.DH_generate_key(dh), numbersOf(api, dh), held === api.DH_get0_pub_key(dh)];
    }),
  );

  agrees('makes no new pair when called again', (api) => {
    const dh = api.DH_new_by_nid(api.NID_ffdhe2048);
    const pairs = [1, 2].map(() => [api.DH_generate_key(dh), numbersOf(api, dh)]);
    return [pairs[1][0], pairs[0][1].pub === pairs[1][1].pub];
  });

  agrees('works on numbers filled in after DH_set0_pqg', (api) => {
    const [dh, p, g] = [api.DH_new(), api.BN_new(), api.BN_new()];
    api.DH_set0_pqg(dh, p, null, g);
    api.BN_get_rfc3526_prime_2048(p);
    api.BN_set_word(g, 2);
    return [generation(api, dh), api.DH_get_nid(dh), lengthOf(numbersOf(api, dh).priv) > 2000];
  });
});

describe('DH_compute_key', () => {
  test('strips leading zeros from the secret, and clears the tail', () => {
    const [plain, padded] = expectAgreement((api) =>
      secretsOf(api, dhOf(api, { p: P14, priv: 2n }), 4n),
    );
    expect([plain.result, padded.result]).toEqual([1, 256]);
    expect(plain.key).toBe(`10${'00'.repeat(255)}aaaa`);
  });

  agrees('gives the same secrets for random keys and moduli', (api) => {
    const random = seeded('secrets');
    return [512, 513, 768, 1023, 1080, 2048, 3000, 4096].map((bits) =>
      secretsOf(api, dhOf(api, { p: odd(bits), priv: random.bits(bits) }), random.bits(bits)),
    );
  });

  agrees('needs no real generator', (api) =>
    secretsOf(api, dhOf(api, { p: P2, g: 0n, priv: 77n }), 5n),
  );

  agrees('refuses degenerate peers, and reduces the others', (api) =>
    [0n, 1n, -1n, -2n, P2 - 2n, P2 - 1n, P2, P2 + 1n, P2 + 2n, P14].flatMap((peer) =>
      [0n, 1n, 2n, 3n, -3n].map((priv) => secretsOf(api, dhOf(api, { p: P2, priv }), peer)),
    ),
  );

  agrees('refuses a missing private key', (api) => secretsOf(api, dhOf(api, { p: P14 }), 4n));

  agrees('refuses moduli by size and parity', (api) =>
    [0n, odd(128), odd(511), odd(10000), odd(10001), P2 - 1n, -P2].flatMap((p) =>
      [false, true].map((uncached) => {
        const dh = dhOf(api, { p, priv: 12345n });
        if (uncached) api.DH_clear_flags(dh, api.DH_FLAG_CACHE_MONT_P);
        return secretsOf(api, dh, 7n);
      }),
    ),
  );

  agrees(
    'refuses a huge q',
    (api) => secretsOf(api, dhOf(api, { p: P14, q: odd(10001), priv: 5n }), 7n),
    { needs: 'DH validation of an unnamed q' },
  );

  test.each([1126, 1127, 1213, 3])('agrees a secret with libcrypto in group %d', (nid) => {
    const [ours, theirs] = [modp, libcrypto.api].map((api) => {
      const dh = api.DH_new_by_nid(nid);
      expect(api.DH_generate_key(dh)).toBe(1);
      return { dh, pub: numbersOf(api, dh).pub };
    });
    const secrets = secretsOf(modp, ours.dh, theirs.pub);
    expect(secrets[1].result).toBe(modp.DH_size(ours.dh));
    expect(secrets).toEqual(secretsOf(libcrypto.api, theirs.dh, ours.pub));
  });

  test('agrees a secret with node:crypto', () => {
    const theirs = createDiffieHellman(P14.toString(16), 'hex');
    const peer = BigInt(`0x${theirs.generateKeys('hex')}`);
    const dh = dhOf(modp, { p: P14 });
    modp.DH_generate_key(dh);
    const pub = new Uint8Array(256);
    modp.BN_bn2binpad(dh.pub_key, pub, 256);
    expect(secretsOf(modp, dh, peer)[1].key).toBe(`${hex(theirs.computeSecret(pub))}aaaa`);
  });
});

describe('DH_check_pub_key', () => {
  function verdicts(api, numbers, keys) {
    const dh = dhOf(api, numbers);
    return keys.map((key) => {
      const codes = api.ref(0x1000);
      const plain = outcome(api, api.DH_check_pub_key(dh, bn(api, key), codes));
      return [plain, codes.value, api.DH_check_pub_key_ex(dh, bn(api, key)), allErrors(api)];
    });
  }

  const keysFor = ({ p, g = 2n }) => {
    const random = seeded('keys');
    const others = Array.from({ length: 12 }, () => random.bits(lengthOf(p) - 1));
    return [-5n, 0n, 1n, 2n, g, p - 2n, p - 1n, p, p + 4n, ...others];
  };

  for (const [name, numbers] of Object.entries({
    'a named group': { p: P14 },
    'a group without q': { p: P2 },
    'a built-in safe prime with its q': { p: P2, q: P2 >> 1n },
    'a built-in safe prime with another q': { p: P2, q: P2 - 1n },
    'a small subgroup': SUBGROUP,
    'a composite that poses as a safe prime': { p: odd(1024), q: odd(1024) >> 1n },
    'a tiny group': { p: 23n, q: 11n },
    'a q of zero': { p: P2, q: 0n },
    'an even p': { p: P2 + 1n, q: 11n },
  })) {
    agrees(`judges keys in ${name}`, (api) => verdicts(api, numbers, keysFor(numbers)));
  }

  agrees('flags a q above p', (api) => verdicts(api, { p: P2, q: P14 }, [0n, 4n]), {
    needs: 'DH_check_pub_key clearing its flags for a q above p',
  });

  agrees('refuses a modulus over 32768 bits', (api) =>
    [32768, 32769].map((bits) => verdicts(api, { p: odd(bits), q: 3n }, [5n])),
  );
});

agrees('BN_mod_exp serves a group that DH refuses as too small', (api) => {
  const secret = api.BN_new();
  api.BN_mod_exp(secret, bn(api, 7n), bn(api, odd(120)), bn(api, odd(128)));
  return big(api, secret);
});
