// The faults that OpenSSL has published since 3.0, each tried wherever modp does the same work.
// CVE-2026-42770 is in evp/peer.diff.test.ts, CVE-2025-15469 in cli/signatures.test.ts, and the
// kernel's part of the timing leaks CVE-2022-4304 and CVE-2024-13176 in kernel/secrets.test.ts.
import { constants, publicEncrypt } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import * as modp from 'modp';
import { Modulus } from '../src/kernel/index.js';
import { dhOf } from './support/dh.js';
import { allErrors } from './support/differential.js';
import { DIGEST, dsaOf, KEY, nonceOf, pairOf, sigOf } from './support/dsa.js';
import { bioOf, derSequence, pem, tlv } from './support/encoding.js';
import { decoded, KEYS, OID, pbes2, readBack, spki } from './support/key-files.js';
import {
  contextOf,
  FFDHE,
  pairIn,
  paramsOf,
  pkeyOf,
  SUBGROUP,
  VALUES,
  written,
} from './support/pkey.js';
import { blockOf, keyOf, nodeKeyOf, operate, rsaOf, valueOf } from './support/rsa.js';
import { big, bn, powMod, seeded, unhex } from './support/values.js';

afterEach(() => (jest.restoreAllMocks(), modp.ERR_clear_error()));

const n = (value) => bn(modp, value);

describe('arithmetic', () => {
  test('CVE-2021-4160: no carry is lost in numbers of extreme words', () => {
    const random = seeded('carries');
    const WORDS = [0n, 1n, 0x7fffffffn, 0x80000000n, 0xfffffffen, 0xffffffffn, 0xffffffffn];
    const extreme = (words) =>
      Array.from({ length: words }).reduce((x) => (x << 32n) | random.pick(WORDS), 0n);
    const [r, ctx] = [modp.BN_new(), modp.BN_CTX_new()];
    for (const words of [4, 8, 16, 32, 64]) {
      for (let i = 0; i < 40; i++) {
        const [a, m] = [extreme(words), extreme(words) | 3n];
        modp.BN_sqr(r, n(a), ctx);
        expect(big(modp, r)).toBe(a * a);
        modp.BN_mod_exp_mont_consttime(r, n(a), n(67), n(m), ctx, null);
        expect(big(modp, r)).toBe(powMod(a, 67n, m));
      }
    }
  });

  test('CVE-2022-2274: both halves of an RSA-2048 operation are right at their edges', () => {
    const key = keyOf(2048);
    const rsa = rsaOf(modp, key);
    // Without d, a wrong half cannot be repaired.
    modp.BN_set_word(rsa.d, 1);
    const { p, q } = key;
    for (const x of [0n, 1n, p - 1n, p, q, q + 1n, key.n - p, key.n - 1n, 2n ** 2047n - 1n]) {
      const block = blockOf(powMod(x, key.e, key.n), 256);
      const { bytes } = operate(modp, 'private_decrypt', rsa, block, modp.RSA_NO_PADDING);
      expect([bytes.length, valueOf(bytes)]).toEqual([256, x]);
    }
  });

  test('CVE-2022-0778: BN_mod_sqrt ends for a composite modulus, and gives no false root', () => {
    const [r, ctx] = [modp.BN_new(), modp.BN_CTX_new()];
    const outcomes = new Set();
    // Each is 1 mod 8, so that the search for an order runs.
    for (const m of [33n, 65n, 17n * 41n, 17n * 97n, 257n * 65537n, 2n ** 128n + 1n]) {
      for (let a = 2n; a < 120n; a++) {
        const root = modp.BN_mod_sqrt(r, n(a), n(m), ctx) && big(modp, r);
        outcomes.add(root === null ? 'refused' : (root * root - a) % m);
      }
    }
    expect(outcomes).toEqual(new Set(['refused', 0n]));
  });
});

describe("a stranger's numbers cause no long work", () => {
  /** Odd, and so long that one exponentiation would outlast the suite. */
  const HUGE = 2n ** 400_000n - 2n ** 1000n - 1n;

  /** Runs `work`, and returns its result with the first error, if no long modulus reached the kernel. */
  function briefly(work) {
    const spies = [jest.spyOn(Modulus, 'public'), jest.spyOn(Modulus, 'secret')];
    const result = work();
    const lengths = spies.flatMap((spy) => spy.mock.calls.map(([bytes]) => bytes.length));
    expect(Math.max(0, ...lengths)).toBeLessThanOrEqual(128);
    return `${result} ${allErrors(modp)[0]?.split(':').at(-1) ?? ''}`.trim();
  }

  const checked = (name, type, values) => {
    const ctx = contextOf(modp, pkeyOf(modp, type, values));
    return briefly(() => modp[`EVP_PKEY_${name}`](ctx));
  };

  test.each([HUGE, 2n ** 32769n - 1n])('CVE-2023-3446: a long p (%#)', (p) => {
    const dh = dhOf(modp, { p, q: p >> 1n });
    expect([
      briefly(() => modp.DH_check(dh, modp.ref(0))),
      briefly(() => modp.DH_check_ex(dh)),
      briefly(() => modp.DH_check_pub_key_ex(dh, n(4))),
      checked('param_check', 'DH', { p, g: 2n }),
      checked('public_check', 'DHX', { p, q: p >> 1n, g: 2n, pub: 4n }),
    ]).toEqual(Array(5).fill('0 modulus too large'));
  });

  test('CVE-2023-3817 and CVE-2023-5678: a long q', () => {
    const group = { ...SUBGROUP, q: HUGE };
    const dh = dhOf(modp, group);
    const parameters = contextOf(modp, pkeyOf(modp, 'DHX', group), 'keygen');
    expect([
      briefly(() => modp.DH_check_ex(dh)),
      checked('param_check', 'DHX', group),
      briefly(() => modp.DH_check_pub_key_ex(dh, n(KEY.y))),
      checked('public_check', 'DHX', { ...group, pub: KEY.y }),
      briefly(() => modp.DH_generate_key(dh)),
      briefly(() => modp.EVP_PKEY_keygen(parameters, modp.ref(null))),
    ]).toEqual([
      ...Array(2).fill('0 check invalid q value'),
      ...Array(2).fill('0 check pubkey invalid'),
      ...Array(2).fill('0 q too large'),
    ]);
  });

  test.each([HUGE, 2n ** 19937n - 1n])('CVE-2023-6237: a long RSA modulus (%#)', (modulus) => {
    const key = { ...VALUES.RSA, n: modulus };
    expect([checked('public_check', 'RSA', key), checked('check', 'RSA', key)]).toEqual(
      Array(2).fill('0 modulus too large'),
    );
  });

  test.each([
    ['p', 'modulus too large'],
    ['q', 'bad q value'],
  ])('CVE-2024-4603: a long %s in a DSA key', (name, error) => {
    for (const check of ['param_check', 'public_check', 'private_check', 'check']) {
      expect(checked(check, 'DSA', { ...VALUES.DSA, [name]: HUGE })).toBe(`0 ${error}`);
    }
    const [dsa, sig] = [dsaOf(modp, { ...KEY, [name]: HUGE }), sigOf(modp, { r: 2n, s: 3n })];
    expect(briefly(() => modp.DSA_do_verify(DIGEST, 20, sig, dsa))).toBe(`-1 ${error}`);
  });

  test('CVE-2024-41996: a peer in a named safe-prime group costs no exponentiation to accept', () => {
    const [ours, peer] = ['a', 'b'].map((seed) => pkeyOf(modp, 'DH', pairIn(FFDHE, seed)));
    const ctx = contextOf(modp, ours, 'derive');
    expect(briefly(() => modp.EVP_PKEY_derive_set_peer(ctx, peer))).toBe('1');
  });
});

describe('keys', () => {
  test('CVE-2023-0217: a DSA key without parameters fails each check', () => {
    const { object } = decoded(modp, 'd2i_PUBKEY', spki(OID.dsa, '', KEY.y));
    for (const pkey of [object, pkeyOf(modp, 'DSA', { pub: KEY.y })]) {
      const checks = ['param_check', 'public_check', 'private_check', 'check'];
      const ctx = contextOf(modp, pkey);
      expect(checks.map((name) => modp[`EVP_PKEY_${name}`](ctx))).toEqual([0, 0, 0, 0]);
      modp.EVP_PKEY_verify_init(ctx);
      const signature = unhex(derSequence(2n, 3n));
      expect(modp.EVP_PKEY_verify(ctx, signature, signature.length, DIGEST, 20)).toBeLessThan(1);
    }
  });

  test.each([
    ['an even n', { n: VALUES.RSA.n + 1n, e: 3n }],
    ['an e above n', { n: VALUES.RSA.n, e: VALUES.RSA.n + 2n }],
  ])('CVE-2026-31790: with %s, encryption fails and gives no length', (_, values) => {
    const ctx = contextOf(modp, pkeyOf(modp, 'RSA', values), 'encrypt');
    const [out, length] = [new Uint8Array(200).fill(7), modp.ref(200)];
    expect(modp.EVP_PKEY_encrypt(ctx, out, length, DIGEST, 20)).toBeLessThan(1);
    expect([length.value, new Set(out)]).toEqual([200, new Set([7])]);
  });

  test.each(['NO', 'PKCS1', 'PKCS1_OAEP'])(
    'CVE-2022-4304: with RSA_%s_PADDING, the arrays handled do not depend on leading zeros',
    (name) => {
      const key = keyOf(1024);
      const arrays = Object.getPrototypeOf(Uint8Array.prototype);
      const traces = [2n ** 1000n + 5n, 2n ** 900n + 5n, 5n].map((x) => {
        const [rsa, input, out] = [
          rsaOf(modp, key),
          blockOf(powMod(x, key.e, key.n), 128),
          new Uint8Array(128),
        ];
        const decrypt = () =>
          modp.RSA_private_decrypt(128, input, out, rsa, modp[`RSA_${name}_PADDING`]);
        // The first use sets the key up, and draws its blinding.
        decrypt();
        const spies = ['set', 'slice', 'subarray', 'fill'].map((method) =>
          jest.spyOn(arrays, method),
        );
        decrypt();
        const lengths = spies.map(({ mock }) => mock.contexts.map(({ length }) => length));
        jest.restoreAllMocks();
        return lengths;
      });
      expect(traces[0].flat().length).toBeGreaterThan(10);
      expect(traces).toEqual(Array(3).fill(traces[0]));
    },
  );

  test('CVE-2026-54872 and CVE-2026-77696: a short nonce is handled at the full length', () => {
    jest.spyOn(crypto, 'getRandomValues').mockImplementation((bytes) => bytes.fill(0));
    const [dsa, random] = [dsaOf(modp, KEY), seeded('nonces')];
    const sign = (digest) => modp.DSA_do_sign(digest, 20, dsa);
    const digestWhere = (isWanted) => {
      for (;;) {
        const digest = random.bytes(20);
        if (isWanted(nonceOf(KEY, digest, pairOf(modp, sign(digest))))) return digest;
      }
    };
    const digests = [(k) => k < 2n ** 152n, (k) => k > 2n ** 159n].map(digestWhere);
    const set = jest.spyOn(Object.getPrototypeOf(Uint8Array.prototype), 'set');
    // Rejected candidates repeat some lengths, and tell nothing.
    const [short, long] = digests.map((digest) => {
      set.mockClear();
      sign(digest);
      return new Set(set.mock.calls.map(([{ length }]) => length));
    });
    expect([short, short.has(20)]).toEqual([long, true]);
  });

  test('CVE-2023-5363: a length that is given as an operation starts is the one used', () => {
    const ctx = contextOf(modp, pkeyOf(modp, 'RSA'));
    const pss = (saltlen) => paramsOf(modp, { 'pad-mode': 'pss', digest: 'SHA1', saltlen });
    expect(modp.EVP_PKEY_sign_init_ex(ctx, pss(5))).toBe(1);
    const signature = unhex(
      written(modp, (out, length) => modp.EVP_PKEY_sign(ctx, out, length, DIGEST, 20)),
    );
    const verdicts = [5, 20].map(
      (saltlen) =>
        modp.EVP_PKEY_verify_init_ex(ctx, pss(saltlen)) &&
        modp.EVP_PKEY_verify(ctx, signature, signature.length, DIGEST, 20),
    );
    expect(verdicts).toEqual([1, 0]);
  });

  test('CVE-2026-42768: neither the result nor the queue tells bad v1.5 padding from good', () => {
    const ctx = contextOf(modp, pkeyOf(modp, 'RSA'), 'decrypt');
    const raw = { key: nodeKeyOf(keyOf(1024)), padding: constants.RSA_NO_PADDING };
    for (const start of ['0002', '0001', '0102', '000200', '0002ff00']) {
      const input = publicEncrypt(raw, unhex(`${start.padEnd(252, 'f')}0061`));
      const decrypt = () =>
        written(modp, (out, length) => {
          const code = modp.EVP_PKEY_decrypt(ctx, out, length, input, 128);
          expect([code, modp.ERR_peek_error()]).toEqual([1, 0]);
          return code;
        });
      expect(decrypt()).toBe(start === '0002' ? '61' : decrypt());
    }
  });
});

describe('files', () => {
  test.each([
    ['DH PARAMETERS', 'DHparams'],
    ['PUBLIC KEY', 'PUBKEY'],
    ['PRIVATE KEY', 'PrivateKey'],
    ['RSA PRIVATE KEY', 'RSAPrivateKey'],
  ])('CVE-2022-4450: an empty %s block is refused', (label, name) => {
    const headers = `Proc-Type: 4,ENCRYPTED\nDEK-Info: AES-128-CBC,${'00'.repeat(16)}\n\n`;
    for (const inside of ['', '\n', '====\n', 'Comment: none\n\n', headers]) {
      const bio = bioOf(modp, `-----BEGIN ${label}-----\n${inside}-----END ${label}-----\n`);
      expect(modp[`PEM_read_bio_${name}`](bio, null, null, 'word')).toBeNull();
      expect(allErrors(modp)).not.toEqual([]);
    }
  });

  test('CVE-2023-2650: an object identifier with a gigantic arc is refused, and not quoted', () => {
    const oid = tlv('06', '2a', 'ff'.repeat(2_000_000), '7f');
    const bytes = unhex(spki(oid, '0500', 5n));
    expect(modp.d2i_PUBKEY(null, modp.ref(bytes), bytes.length)).toBeNull();
    const data = modp.ref(null);
    for (; modp.ERR_peek_error_data(data); modp.ERR_get_error()) {
      expect(data.value.length).toBeLessThan(1000);
    }
  });

  test.each(['DHparams', 'DSA_SIG', 'RSAPublicKey'])(
    'CVE-2026-34180: d2i_%s does not cut a length to 32 bits',
    (name) => {
      // Modulo 2^32, the last two are the first.
      const inputs = [
        '3006020117020105',
        '30850100000006020117020105',
        '300b0285010000000117020105',
      ];
      expect(inputs.map((der) => !!decoded(modp, `d2i_${name}`, der).object)).toEqual([
        true,
        false,
        false,
      ]);
    },
  );

  test('CVE-2026-34180: an integer that really has 2 GiB is refused', () => {
    const bytes = new Uint8Array(2 ** 31 + 64);
    bytes.set(unhex('30848000000a02848000000117'));
    bytes.set(unhex('020105'), 2 ** 31 + 13);
    expect(modp.d2i_DHparams(null, modp.ref(bytes), bytes.length)).toBeNull();
  });

  describe('an encrypted key is refused for', () => {
    const [SALT, IV, DATA] = [8, 16, 32].map((length) => tlv('04', 'ab'.repeat(length)));
    const [KDF, CIPHER] = [
      derSequence(OID.pbkdf2, derSequence(SALT, 1n)),
      derSequence(OID['aes-128-cbc'], IV),
    ];
    const keyWith = (kdf, cipher, data = DATA) =>
      derSequence(derSequence(OID.pbes2, derSequence(kdf, cipher)), data);
    const ofKeyLength = (length) =>
      pbes2(KEYS.RSA.private, 'word', { prf: 'sha1', fields: [3n, length] });
    const read = (der) => readBack(pem('ENCRYPTED PRIVATE KEY', der), 'word');

    test('none of these, if it is sound', () =>
      expect(read(ofKeyLength(16n))).toBe(KEYS.RSA.private));

    test.each([
      ['CVE-2025-11187: a long key length', ofKeyLength(2n ** 31n - 1n)],
      ['CVE-2026-34181: a short key length', ofKeyLength(1n)],
      [
        'CVE-2025-11187: a salt of another type',
        keyWith(derSequence(OID.pbkdf2, derSequence('0500', 1n)), CIPHER),
      ],
      [
        'CVE-2025-15467: a long IV',
        keyWith(KDF, derSequence(OID['aes-128-cbc'], tlv('04', 'ab'.repeat(4096)))),
      ],
      ['CVE-2025-69421: no ciphertext', keyWith(KDF, CIPHER, '0400')],
      ['CVE-2025-9230: less than a block', keyWith(KDF, CIPHER, '0401ab')],
      ['CVE-2026-9076: a stream mode', keyWith(KDF, derSequence('0609608648016503040103', IV))],
      ['CVE-2026-42766: a KDF without parameters', keyWith(derSequence(OID.pbkdf2), CIPHER)],
      [
        'CVE-2024-0727: a scheme without parameters',
        derSequence(derSequence(OID.pkcs12('3')), DATA),
      ],
      [
        'CVE-2026-22795: parameters of another type',
        derSequence(derSequence(OID.pbes2, '0101ff'), DATA),
      ],
    ])('%s', (_, der) => {
      expect(read(der)).toBeNull();
      expect(allErrors(modp)).not.toEqual([]);
    });
  });

  test.each([
    ['CVE-2026-35189: many relative CRL names', '551d1f', '3006a004a1023000'.repeat(100_000)],
    ['CVE-2024-6119: an otherName of the wrong type', '551d11', tlv('a0', '06012a', 'a0030101ff')],
  ])("%s in a certificate's extension are passed over", (_, oid, content) => {
    const [algorithm, empty] = [derSequence(OID.dsa), derSequence()];
    const extension = derSequence(tlv('06', oid), tlv('04', derSequence(content)));
    const fields = ['a003020102', 1n, algorithm, empty, empty, empty, KEYS.RSA.public];
    const signed = derSequence(...fields, tlv('a3', derSequence(extension)));
    const pkey = modp.EVP_PKEY_read_any(unhex(derSequence(signed, algorithm, '030100')));
    expect(modp.EVP_PKEY_eq(pkey, decoded(modp, 'd2i_PUBKEY', KEYS.RSA.public).object)).toBe(1);
  });

  test('CVE-2022-1473: decoded keys are not kept, even if they are never freed', async () => {
    const keys = Array.from({ length: 200 }, (_, i) => {
      const der = spki(OID.dh, derSequence(FFDHE.p, 2n), BigInt(i + 2));
      return new WeakRef(modp.EVP_PKEY_get0_DH(decoded(modp, 'd2i_PUBKEY', der).object));
    });
    await setImmediate();
    setFlagsFromString('--expose-gc');
    runInNewContext('gc')();
    // The engine may still hold the last few.
    expect(keys.filter((key) => key.deref()).length).toBeLessThan(20);
  });
});
