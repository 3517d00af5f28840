import { createHash } from 'node:crypto';
import * as modp from 'modp';
import { agrees, outcome } from '../support/differential.js';
import { libcrypto } from '../support/libcrypto.js';
import { DIGESTS } from '../support/signatures/digest.js';
import { hex, seeded } from '../support/values.js';

const data = seeded('contexts').bytes(400);

/** The code of a `_Final`, and what it wrote. */
function final(api, name, ctx) {
  const [md, size] = [new Uint8Array(64), api.ref(0)];
  return [outcome(api, api[name](ctx, md, size)), size.value, hex(md)];
}

describe.each([
  ['MD5', 'MD5_CTX'],
  ['SHA1', 'SHA_CTX'],
  ['SHA224', 'SHA256_CTX'],
  ['SHA256', 'SHA256_CTX'],
  ['SHA384', 'SHA512_CTX'],
  ['SHA512', 'SHA512_CTX'],
])('%s_Init', (name, type) => {
  const finish = (api, c, md = new Uint8Array(65)) => [api[`${name}_Final`](md, c), hex(md)];

  agrees('gives a context that is copied by its bytes, at any point of a message', (api) => {
    const c = api[type]();
    return [
      api[`${name}_Init`](c),
      ...[0, 1, 54, 1, 8, 47, 1, 16, 129, 400].map((length) => [
        api[`${name}_Update`](c, length ? data : null, length),
        finish(api, c.slice()),
      ]),
    ];
  });

  test("has OpenSSL's layout, also where the count of bits passes 2^32", () => {
    const c = modp[type]();
    libcrypto.api[`${name}_Init`](c);
    const bitCount = { MD5: 16, SHA1: 20, SHA224: 32, SHA256: 32 }[name] ?? 64;
    new DataView(c.buffer).setUint32(bitCount, 2 ** 32 - 1024, true);
    const theirs = c.slice();
    for (const api of [modp, libcrypto.api, modp]) {
      api[`${name}_Update`](c, data, 150);
      libcrypto.api[`${name}_Update`](theirs, data, 150);
    }
    expect(finish(modp, c)).toEqual(finish(libcrypto.api, theirs));
  });

  test('may lie anywhere in a buffer, and is wiped by its end', () => {
    const memory = new Uint8Array(300).fill(7);
    const c = memory.subarray(3, 3 + modp[type]().length);
    modp[`${name}_Init`](c);
    modp[`${name}_Update`](c, 'größe', 7);
    expect(finish(modp, c)[1]).toMatch(
      RegExp(`^${createHash(name).update('größe').digest('hex')}00`),
    );
    expect(memory).toEqual(new Uint8Array(300).fill(7).fill(0, 3, 3 + c.length));
  });

  test('must come first, and needs room', () => {
    for (const c of [modp[type](), modp[type]().fill(0xff)]) {
      expect(() => modp[`${name}_Update`](c, data, 1)).toThrow('c holds no digest in progress');
    }
    expect(() => modp[`${name}_Init`](new Uint8Array(64))).toThrow(`${name}_Init: c must hold`);
    const c = modp[type]();
    modp[`${name}_Init`](c);
    expect(() => finish(modp, c, new Uint8Array(15))).toThrow('md must hold');
    expect(finish(modp, c)[0]).toBe(1);
  });
});

for (const [init, update] of [
  ['EVP_DigestInit', 'EVP_DigestUpdate'],
  ['EVP_DigestInit_ex2', 'EVP_DigestUpdate'],
  ['EVP_SignInit', 'EVP_SignUpdate'],
  ['EVP_SignInit_ex', 'EVP_SignUpdate'],
  ['EVP_VerifyInit', 'EVP_VerifyUpdate'],
  ['EVP_VerifyInit_ex', 'EVP_VerifyUpdate'],
]) {
  agrees(`${init} hashes, and keeps or forgets the last digest`, (api) => {
    const ctx = api.EVP_MD_CTX_new();
    return [
      api[init](ctx, api.EVP_sha1(), null),
      api[update](ctx, 'a:b', 3),
      final(api, 'EVP_DigestFinal_ex', ctx),
      outcome(api, api[init](ctx, null, null)),
      api.EVP_MD_get0_name(api.EVP_MD_CTX_get0_md(ctx)),
      final(api, 'EVP_DigestFinal', ctx),
      api.EVP_MD_CTX_get0_md(ctx),
      api.EVP_MD_CTX_get0_md(null),
    ];
  });
}

for (const copy of ['EVP_MD_CTX_copy', 'EVP_MD_CTX_copy_ex']) {
  agrees(`${copy} forks a message`, (api) => {
    const [ctx, fork] = [api.EVP_MD_CTX_new(), api.EVP_MD_CTX_new()];
    api.EVP_DigestInit(fork, api.EVP_md5());
    api.EVP_DigestInit(ctx, api.EVP_sha3_256());
    api.EVP_DigestUpdate(ctx, data, 200);
    return [
      api[copy](fork, ctx),
      api.EVP_DigestUpdate(ctx, data, 1),
      final(api, 'EVP_DigestFinal', ctx),
      final(api, 'EVP_DigestFinal', fork),
      api[copy](fork, null),
      api.ERR_get_error() !== 0,
    ];
  });

  agrees(
    `${copy} copies an empty context`,
    (api) => {
      const ctx = api.EVP_MD_CTX_new();
      api.EVP_DigestInit(ctx, api.EVP_md5());
      return [api[copy](ctx, api.EVP_MD_CTX_new()), api.EVP_MD_CTX_get0_md(ctx)];
    },
    { needs: 'copies of empty digest contexts' },
  );
}

agrees('an HMAC is the same at once and in pieces, for every digest and length of key', (api) => {
  const ctx = api.HMAC_CTX_new();
  const observed = DIGESTS.flatMap((name) =>
    [0, 20, 64, 200].map((keyLength) => {
      const [md, whole, size] = [api[`EVP_${name}`](), new Uint8Array(64), api.ref(0)];
      return [
        api.HMAC(md, data, keyLength, data, 300, whole, size) === whole,
        [size.value, hex(whole)],
        [api.HMAC_Init_ex(ctx, data, keyLength, md, null), api.HMAC_size(ctx)],
        [api.HMAC_Update(ctx, data, 7), api.HMAC_Update(ctx, data.subarray(7), 293)],
        final(api, 'HMAC_Final', ctx),
      ];
    }),
  );
  api.HMAC_CTX_free(ctx);
  api.HMAC_CTX_free(null);
  return observed;
});

agrees('an HMAC context keeps its key and digest until it is reset', (api) => {
  const ctx = api.HMAC_CTX_new();
  const run = (key, length, md) => {
    const started = outcome(api, api.HMAC_Init_ex(ctx, key, length, md, null));
    return [
      started,
      started.result && [api.HMAC_Update(ctx, 'text', 4), final(api, 'HMAC_Final', ctx)],
    ];
  };
  const unready = () => [
    outcome(api, api.HMAC_size(ctx)),
    api.HMAC_Update(ctx, data, 1),
    final(api, 'HMAC_Final', ctx),
    run('key', 3, null),
    run(null, 0, api.EVP_sha1()),
  ];
  return [
    unready(),
    run('key', 3, api.EVP_sha1()),
    run(null, 0, null),
    run(null, 9, api.EVP_sha1()),
    run('other', 5, null),
    run(null, 0, api.EVP_sha256()),
    run('key', -1, null),
    run('', 0, api.EVP_sha256()),
    api.HMAC_CTX_reset(ctx),
    unready(),
    outcome(api, api.HMAC(null, data, 1, data, 1, new Uint8Array(64), null)),
  ];
});

agrees(
  'a finished HMAC takes no more',
  (api) => {
    const ctx = api.HMAC_CTX_new();
    api.HMAC_Init_ex(ctx, 'key', 3, api.EVP_sha256(), null);
    final(api, 'HMAC_Final', ctx);
    return [outcome(api, api.HMAC_Update(ctx, data, 1)), final(api, 'HMAC_Final', ctx)];
  },
  { needs: 'finished digests refuse more' },
);

test('HMAC makes an array when it is given none, and takes null for no bytes', () => {
  const md = modp.EVP_sha1();
  expect(modp.HMAC(md, null, 0, null, 0)).toEqual(modp.HMAC(md, '', 0, '', 0, new Uint8Array(20)));
  expect(() => modp.HMAC(md, 'k', 1, 'd', 1, new Uint8Array(19))).toThrow('md must hold 20 bytes');
});

agrees('PBKDF2 derives keys, and refuses what it cannot', (api) =>
  [
    ...DIGESTS.map((name) => ['pässword', -1, 'salt', 4, 3, api[`EVP_${name}`](), 70]),
    ['pass\0word', 9, data, 400, 1, api.EVP_sha1(), 1],
    [null, 5, null, 0, 2, api.EVP_sha1(), 20],
    ['p', 1, 's', 1, 0, api.EVP_sha1(), 20],
    ['p', 1, 's', 1, -1, api.EVP_sha1(), 20],
    ['p', 1, 's', 1, 1, api.EVP_sha1(), 0],
  ].map((args) => {
    const out = new Uint8Array(71);
    const { result, error } = outcome(api, api.PKCS5_PBKDF2_HMAC(...args, out));
    return [result, hex(out), args[4] < 0 || Boolean(error)];
  }),
);

agrees('a long message has the same digest and HMAC, whole, in pieces and forked', (api) => {
  const long = Buffer.alloc(20_000, data);
  return DIGESTS.map((name) => {
    const [md, whole] = [api[`EVP_${name}`](), new Uint8Array(64)];
    const [ctx, fork, mac] = [api.EVP_MD_CTX_new(), api.EVP_MD_CTX_new(), api.HMAC_CTX_new()];
    api.EVP_Digest(long, long.length, whole, null, md, null);
    api.HMAC_Init_ex(mac, 'key', 3, md, null);
    api.HMAC_Update(mac, long, long.length);
    const pieced = [
      [long.length, 1],
      [1, long.length],
    ].map(([first, second]) => {
      api.EVP_DigestInit(ctx, md);
      api.EVP_DigestUpdate(ctx, long, first);
      api.EVP_MD_CTX_copy_ex(fork, ctx);
      api.EVP_DigestUpdate(fork, long, second);
      return [ctx, fork].map((one) => final(api, 'EVP_DigestFinal', one));
    });
    return [hex(whole), pieced, final(api, 'HMAC_Final', mac)];
  });
});
