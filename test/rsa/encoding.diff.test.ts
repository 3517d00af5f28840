import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as modp from 'modp';
import { agrees, allErrors } from '../support/differential.js';
import { derSequence, mutate, written } from '../support/encoding.js';
import { FIELDS, keyOf, numbersOf, operate, rsaOf } from '../support/rsa.js';
import { hex, seeded, unhex } from '../support/values.js';

const key = keyOf(512);
const publicKey = { n: key.n, e: key.e };
const values = FIELDS.map((field) => key[field]);
const encodings = {
  RSAPublicKey: derSequence(key.n, key.e),
  RSAPrivateKey: derSequence(0n, ...values),
};

function decode(api, format, bytes, target = null) {
  const cursor = api.ref(bytes);
  const rsa = api[`d2i_${format}`](target, cursor, bytes.length);
  return { rsa, rest: cursor.value.length, hasError: allErrors(api).length > 0 };
}

function encode(api, format, rsa) {
  const cursor = api.ref(null);
  return api[`i2d_${format}`](rsa, cursor) > 0 ? hex(cursor.value) : null;
}

/** What is read from `bytes`, as it is written again. */
function reread(api, format, bytes) {
  const { rsa, ...rest } = decode(api, format, bytes);
  return {
    ...rest,
    again: rsa && encode(api, format, rsa),
    version: rsa && api.RSA_get_version(rsa),
  };
}

describe.each(Object.entries(encodings))('%s', (format, encoding) => {
  agrees('is measured, written and allocated', (api) => {
    const [rsa, buffer] = [rsaOf(api, key), new Uint8Array(400)];
    const cursor = api.ref(buffer);
    expect(encode(api, format, rsa)).toBe(encoding);
    return [
      api[`i2d_${format}`](rsa, null),
      api[`i2d_${format}`](rsa, cursor),
      cursor.value.length,
      hex(buffer),
    ];
  });

  agrees('is read up to its end, with the private numbers marked', (api) => {
    const { rsa, rest } = decode(api, format, unhex(`${encoding}0102`));
    const numbers = FIELDS.map((field) => api[`RSA_get0_${field}`](rsa));
    return [
      numbersOf(api, rsa),
      rest,
      numbers.map((number) => number && api.BN_get_flags(number, api.BN_FLG_CONSTTIME)),
    ];
  });

  agrees('fills in a key that is passed, and frees it on failure', (api) => {
    const old = rsaOf(api, keyOf(520));
    const target = api.ref(old);
    const { rsa } = decode(api, format, unhex(encoding), target);
    return [
      rsa === old,
      numbersOf(api, old),
      decode(api, format, unhex('3003020100'), target),
      target.value,
    ];
  });

  agrees('is copied, if the key has its numbers', (api) =>
    [key, publicKey, { ...key, iqmp: null }, {}, null].map((numbers) => {
      const copy = api[`${format}_dup`](numbers && rsaOf(api, numbers));
      api.ERR_clear_error();
      return copy && numbersOf(api, copy);
    }),
  );

  agrees('is accepted or refused alike after mangling', (api) => {
    const random = seeded(format);
    return Array.from({ length: 2000 }, () =>
      reread(api, format, mutate(random, unhex(encoding), [0, 1, 2, 0x30, 0x80, 0x81, 0xff])),
    );
  });
});

agrees('versions other than the multi-prime one are kept', (api) =>
  [1n, 2n, 300n].map((version) =>
    reread(api, 'RSAPrivateKey', unhex(derSequence(version, ...values))),
  ),
);

test('mangled keys that still decode are used without an exception', () => {
  const random = seeded('use');
  const codes = new Set();
  for (let i = 0; i < 400; i++) {
    const mangle = (value) =>
      random.pick([0n, 1n, 2n, 3n, value + 1n, value + 2n, value >> 200n, (value << 600n) + 1n]);
    const numbers = values.map((value) => (random.below(4) ? value : mangle(value)));
    const { rsa } = decode(modp, 'RSAPrivateKey', unhex(derSequence(0n, ...numbers)));
    const input = new Uint8Array(modp.RSA_size(rsa)).fill(1, -1);
    for (const operation of [
      'public_encrypt',
      'public_decrypt',
      'private_encrypt',
      'private_decrypt',
    ]) {
      for (const padding of [
        modp.RSA_NO_PADDING,
        modp.RSA_PKCS1_PADDING,
        modp.RSA_PKCS1_OAEP_PADDING,
      ]) {
        const { length, errors, isRestIntact } = operate(modp, operation, rsa, input, padding);
        expect([length >= 0 || errors.length > 0, isRestIntact]).toEqual([true, true]);
      }
    }
    if (i % 4 === 0) codes.add(modp.RSA_check_key(rsa));
    modp.ERR_clear_error();
  }
  expect(codes).toEqual(new Set([-1, 0, 1]));
});

agrees('RSA_print writes whichever numbers there are', (api) =>
  [key, publicKey, { ...key, d: null }, { ...publicKey, d: 0n, p: 11n, q: -13n }, {}].flatMap(
    (numbers) =>
      [-1, 0, 3, 128].map((indent) =>
        written(api, (bio) => api.RSA_print(bio, rsaOf(api, numbers), indent)),
      ),
  ),
);

agrees('RSA_print_fp writes to a file', (api) => {
  const directory = mkdtempSync(join(tmpdir(), 'modp-'));
  try {
    const fp = api.fopen(join(directory, 'key'), 'w');
    return [
      api.RSA_print_fp(fp, rsaOf(api, key), 2),
      api.fclose(fp),
      readFileSync(join(directory, 'key'), 'utf8'),
    ];
  } finally {
    rmSync(directory, { recursive: true });
  }
});
