// X9.31's padding, and the signatures of a bare OCTET STRING.
import * as modp from 'modp';
import { agrees, expectAgreement, outcome } from '../support/differential.js';
import { contextOf, paramsOf, pkeyOf, result, table, written } from '../support/pkey.js';
import { keyOf, operate, rsaOf } from '../support/rsa.js';
import { hex, unhex } from '../support/values.js';

const KEY = keyOf(512);
const X931 = modp.RSA_X931_PADDING;
const bytesOf = (length, byte = length) => new Uint8Array(length).fill(byte);

agrees('X9.31 names four digests', (api) =>
  [0, 4, 64, 117, 672, 673, 674, 675, 1097].map((nid) => api.RSA_X931_hash_id(nid)),
);

agrees('RSA_padding_add_X931 pads whatever fits', (api) =>
  [0, 1, 4, 5, 6, 7, 9].map((length) => {
    const to = new Uint8Array(8);
    return [outcome(api, api.RSA_padding_add_X931(to, 8, bytesOf(length), length)), hex(to)];
  }),
);

agrees('RSA_padding_check_X931 names each fault', (api) =>
  table(
    // prettier-ignore
    ['6acc', '6a01cc', '6a01cd', '6bcc', '6bbacc', '6bba01cc', '6bbbbacc', '6bbbba01cc', '6bbbbbba0102cc',
      '6bbbba01cb', '6bbb01ba01cc', '6bbbbbbbcc', '6bbbbbcc00', '6c01cc', '006a01cc'],
    (text) =>
      [0, 1].map((more) => {
        const [block, to] = [unhex(text), new Uint8Array(8)];
        const length = api.RSA_padding_check_X931(to, 8, block, block.length, block.length + more);
        return [outcome(api, length), hex(to)];
      }),
  ),
);

agrees('a signature is the smaller root, and either root opens', (api) => {
  const rsa = rsaOf(api, KEY);
  return [0, 1, 2, 3, 20, 21, 33, 60, 61, 62, 63].map((length) => {
    const [sig, to] = [new Uint8Array(64), new Uint8Array(64)];
    const signed = outcome(api, api.RSA_private_encrypt(length, bytesOf(length), sig, rsa, X931));
    const other = unhex((KEY.n - BigInt(`0x${hex(sig)}`)).toString(16).padStart(128, '0'));
    const opened = [sig, other].map((from) => [
      outcome(api, api.RSA_public_decrypt(64, from, to, rsa, X931)),
      hex(to),
    ]);
    return [signed, hex(sig), opened];
  });
});

agrees('X9.31 does not encrypt', (api) =>
  ['public_encrypt', 'private_decrypt'].map((name) =>
    operate(api, name, rsaOf(api, KEY), bytesOf(64, 1), X931),
  ),
);

agrees('EVP takes X9.31 only after one of its digests', (api) =>
  table(['', 'SHA1', 'SHA224', 'SHA256', 'SHA384', 'SHA512', 'MD5'], (digest) => {
    const ctx = contextOf(api, pkeyOf(api, 'RSA'), 'sign', digest ? { digest } : null);
    if (result(api, api.EVP_PKEY_CTX_set_rsa_padding(ctx, X931)) !== 1) return 'refused';
    return result(api, api.EVP_PKEY_CTX_set_params(ctx, paramsOf(api, { digest: 'SHA224' })));
  }),
);

test.each([
  ['SHA1', 20],
  ['SHA256', 32],
  ['SHA384', 48],
  ['SHA512', 64],
])('EVP signs and verifies X9.31 with %s', (digest, size) => {
  const { good } = expectAgreement((api) => {
    const context = (operation, settings) =>
      contextOf(api, pkeyOf(api, 'RSA'), operation, { digest, 'pad-mode': 'x931', ...settings });
    const sign = (tbs) =>
      written(api, (sig, length) =>
        api.EVP_PKEY_sign(context('sign'), sig, length, tbs, tbs.length),
      );
    const sig = sign(bytesOf(size));
    const verify = (tbs, settings) =>
      result(
        api,
        api.EVP_PKEY_verify(context('verify', settings), unhex(sig), 128, tbs, tbs.length),
      );
    return {
      sig,
      short: sign(bytesOf(size - 1)),
      recovered: written(api, (out, length) =>
        api.EVP_PKEY_verify_recover(context('verify_recover'), out, length, unhex(sig), 128),
      ),
      good: verify(bytesOf(size)),
      bad: verify(bytesOf(size, 0)),
      cut: verify(bytesOf(size).subarray(1)),
      otherDigest: verify(bytesOf(size), { digest: size === 20 ? 'SHA256' : 'SHA1' }),
      otherPadding: verify(bytesOf(size), { 'pad-mode': 'pkcs1' }),
    };
  });
  expect(good).toBe(1);
});

agrees('an OCTET STRING is signed and verified', (api) =>
  [0, 20, 51, 52].map((length) => {
    const [rsa, m, sig, siglen] = [
      rsaOf(api, KEY),
      bytesOf(length),
      new Uint8Array(64),
      api.ref(0),
    ];
    const verify = (message, size) =>
      outcome(api, api.RSA_verify_ASN1_OCTET_STRING(0, message, message.length, sig, size, rsa));
    const signed = outcome(api, api.RSA_sign_ASN1_OCTET_STRING(0, m, length, sig, siglen, rsa));
    return [
      signed,
      hex(sig),
      siglen.value,
      verify(m, 64),
      verify(m, 63),
      verify(bytesOf(20, 1), 64),
    ];
  }),
);

test('bytes after the OCTET STRING, where a forger would hide, spoil the signature', () => {
  const [rsa, sig] = [rsaOf(modp, KEY), new Uint8Array(64)];
  const verdicts = ['040161', '04016100'].map(unhex).map((signed) => {
    modp.RSA_private_encrypt(signed.length, signed, sig, rsa, modp.RSA_PKCS1_PADDING);
    return result(modp, modp.RSA_verify_ASN1_OCTET_STRING(0, 'a', 1, sig, 64, rsa));
  });
  expect(verdicts).toEqual([1, expect.stringContaining('bad signature')]);
});
test('the room for an X9.31 message is checked first, so no signature can overrun it', () => {
  const [rsa, sig] = [rsaOf(modp, KEY), new Uint8Array(64)];
  const open = (room) => modp.RSA_public_decrypt(64, sig, new Uint8Array(room), rsa, X931);
  modp.RSA_private_encrypt(1, bytesOf(1), sig, rsa, X931);
  expect(() => open(61)).toThrow(/^RSA_public_decrypt/);
  modp.RSA_private_encrypt(62, bytesOf(62), sig, rsa, X931);
  expect(open(62)).toBe(62);
});
