// Objects that hold a key in another form than its numbers.
import { inspect } from 'node:util';
import * as modp from 'modp';
import { keyOf, rsaOf } from '../support/rsa.js';

const fieldsOf = (object) => inspect(object, { depth: null, customInspect: false });

test("an HMAC_CTX's fields do not depend on its key", () => {
  const keyed = (byte) => {
    const ctx = modp.HMAC_CTX_new();
    expect(modp.HMAC_Init_ex(ctx, Uint8Array.of(byte), 1, modp.EVP_sha256(), null)).toBe(1);
    return fieldsOf(ctx);
  };
  expect(keyed(1)).toBe(keyed(2));
});

test('a PKCS8_PRIV_KEY_INFO compares by its key, and shows none of it', () => {
  const infoOf = (seed) => {
    const pkey = modp.EVP_PKEY_new();
    modp.EVP_PKEY_assign_RSA(pkey, rsaOf(modp, keyOf(512, { seed })));
    return modp.EVP_PKEY2PKCS8(pkey);
  };
  expect(infoOf('a')).toStrictEqual(infoOf('a'));
  expect(infoOf('a')).not.toEqual(infoOf('b'));
  expect(fieldsOf(infoOf('a'))).toBe(fieldsOf(infoOf('b')));
});
