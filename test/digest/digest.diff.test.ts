import { createHmac } from 'node:crypto';
import * as modp from 'modp';
import { agrees, outcome } from '../support/differential.js';
import { DIGESTS, ONE_SHOTS } from '../support/signatures/digest.js';
import { hex, seeded } from '../support/values.js';

const data = seeded('digest').bytes(400);
const lengths = [0, 1, 55, 56, 64, 111, 112, 136, 144, 400];

describe.each(DIGESTS)('%s', (name) => {
  agrees('has its size and NID, and is found by that', (api) => {
    const md = api[`EVP_${name}`]();
    const sizes = [api.EVP_MD_size(md), api.EVP_MD_get_size(md)];
    const found = api.EVP_get_digestbynid(api[`NID_${name}`]) === md;
    return [sizes, api.EVP_MD_type(md), api.EVP_MD_get_type(md), found];
  });

  agrees('digests a message at once, and in pieces on a reused context', (api) => {
    const ctx = api.EVP_MD_CTX_new();
    const observed = lengths.map((length, i) => {
      const [whole, pieced] = [new Uint8Array(64), new Uint8Array(64)];
      const [size, cut] = [api.ref(0), length >> 2];
      const md = api[`EVP_${name}`]();
      const codes = [
        api.EVP_Digest(Buffer.from(data), length, whole, size, md, null),
        size.value,
        api.EVP_DigestInit_ex(ctx, i === 0 ? md : null, null),
        api.EVP_DigestUpdate(ctx, data, cut),
        api.EVP_DigestUpdate(ctx, data.subarray(cut), length - cut),
        api.EVP_DigestFinal_ex(ctx, pieced, i % 2 ? size : null),
      ];
      return [codes, size.value, hex(whole), hex(pieced)];
    });
    api.EVP_MD_CTX_free(ctx);
    return observed;
  });

  agrees('is found by each of its names, in either case', (api) =>
    modp[`EVP_${name}`]().names.flatMap((alias) =>
      [alias, alias.toLowerCase()].map(
        (text) => api.EVP_get_digestbyname(text) === api[`EVP_${name}`](),
      ),
    ),
  );

  test('gives the HMAC of node:crypto', () => {
    const md = modp[`EVP_${name}`]();
    for (const key of [data.subarray(0, 20), data]) {
      expect(hex(md.hmac(key, data, data))).toBe(
        createHmac(md.name, key).update(data).update(data).digest('hex'),
      );
    }
  });
});

agrees('the one-shot functions return the buffer that they fill', (api) =>
  Object.keys(ONE_SHOTS).flatMap((name) =>
    lengths.map((length) => {
      const md = new Uint8Array(65);
      return [api[name](length ? data : null, length, md) === md, hex(md)];
    }),
  ),
);

agrees('unknown digests are null', (api) => [
  ...['', 'SHA', 'sha257', 'ſha256', null].map((name) => api.EVP_get_digestbyname(name)),
  ...[0, 6].map((nid) => api.EVP_get_digestbynid(nid)),
]);

agrees('a missing digest is an error', (api) => {
  const ctx = api.EVP_MD_CTX_create();
  const md = new Uint8Array(64);
  const observed = [
    outcome(api, api.EVP_MD_size(null)),
    outcome(api, api.EVP_Digest(data, 1, md, null, null, null)),
    outcome(api, api.EVP_DigestInit_ex(ctx, null, null)),
    outcome(api, api.EVP_DigestFinal_ex(ctx, md, null)),
    outcome(api, api.EVP_DigestInit_ex(ctx, api.EVP_sha1(), null)),
    outcome(api, api.EVP_MD_CTX_reset(ctx)),
    outcome(api, api.EVP_DigestInit_ex(ctx, null, null)),
    outcome(api, api.EVP_MD_CTX_reset(null)),
  ];
  api.EVP_MD_CTX_destroy(ctx);
  return observed;
});

agrees(
  'a finished digest takes no more',
  (api) => {
    const [ctx, md] = [api.EVP_MD_CTX_new(), new Uint8Array(64)];
    api.EVP_DigestInit_ex(ctx, api.EVP_sha256(), null);
    api.EVP_DigestFinal_ex(ctx, md, null);
    return [
      outcome(api, api.EVP_DigestUpdate(ctx, data, 0)),
      outcome(api, api.EVP_DigestUpdate(ctx, data, 1)),
      outcome(api, api.EVP_DigestFinal_ex(ctx, md, null)),
    ];
  },
  { needs: 'finished digests refuse more' },
);

test('a one-shot function makes an array when it is given none', () => {
  for (const [name, size] of Object.entries(ONE_SHOTS)) {
    expect(modp[name](data, 9)).toEqual(modp[name](data, 9, new Uint8Array(size)));
  }
});

test('short buffers and freed contexts throw', () => {
  const ctx = modp.EVP_MD_CTX_new();
  modp.EVP_DigestInit_ex(ctx, modp.EVP_sha256());
  expect(() => modp.SHA256(data, 401)).toThrow('SHA256: d must hold 401 bytes');
  expect(() => modp.SHA256(data, 1, new Uint8Array(31))).toThrow('md must hold 32 bytes');
  expect(() => modp.EVP_DigestFinal_ex(ctx, new Uint8Array(31))).toThrow('md must hold 32 bytes');
  expect(() => modp.EVP_DigestUpdate(ctx, [1], 1)).toThrow('d must be a Uint8Array or a string');
  modp.EVP_MD_CTX_free(ctx);
  expect(() => modp.EVP_DigestUpdate(ctx, data, 1)).toThrow('ctx was already freed');
});
