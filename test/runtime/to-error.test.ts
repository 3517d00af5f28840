import * as crypto from 'node:crypto';
import * as modp from 'modp';
import { failureOf } from '../runners/app/objects.js';
import { keyOf, nodeKeyOf, rsaOf } from '../support/rsa.js';

const KEY = keyOf(512);

const shapeOf = ({ message, code, library, reason, opensslErrorStack }) => ({
  message,
  code,
  library,
  reason,
  // Node calls through EVP and a provider, which add errors of their own.
  opensslErrorStack: opensslErrorStack?.filter((line) => line.includes('rsa routines')),
});

beforeEach(() => modp.ERR_clear_error());

test('an empty queue gives null', () => expect(modp.ERR_to_error()).toBeNull());

test.each([
  ['a wrong length', 'publicEncrypt', 'public_encrypt', 65, modp.RSA_NO_PADDING],
  ['a bad padding', 'publicDecrypt', 'public_decrypt', 64, modp.RSA_PKCS1_PADDING],
])("%s gives Node's exception, and empties the queue", (_, inNode, inModp, length, padding) => {
  const input = Buffer.alloc(length, 1);
  const expected = failureOf(() => crypto[inNode]({ key: nodeKeyOf(KEY), padding }, input));
  modp[`RSA_${inModp}`](length, input, new Uint8Array(64), rsaOf(modp, KEY), padding);
  const error = modp.ERR_to_error();
  expect(error).toBeInstanceOf(Error);
  expect(shapeOf(error)).toEqual(shapeOf(expected));
  expect(modp.ERR_peek_error()).toBe(0);
});

test.each([
  [0x1c800064, 'ERR_OSSL_BAD_DECRYPT'],
  [0x1e08010c, 'ERR_OSSL_UNSUPPORTED'],
  [0x0a00018a, 'ERR_SSL_DH_KEY_TOO_SMALL'],
  [0x0480006c, 'ERR_OSSL_PEM_NO_START_LINE'],
])("the error %d has Node's code %s", (packed, code) => {
  modp.ERR_raise(modp.ERR_GET_LIB(packed), modp.ERR_GET_REASON(packed));
  expect(modp.ERR_to_error().code).toBe(code);
});

test('keeps the detail, and lists the later errors newest first', () => {
  modp.DH_generate_parameters_ex(modp.DH_new(), 128, 2);
  modp.ERR_raise(modp.ERR_LIB_USER, 1);
  modp.ERR_raise(modp.ERR_LIB_USER, 2);
  expect({ ...modp.ERR_to_error() }).toEqual({
    code: 'ERR_OSSL_DH_MODULUS_TOO_SMALL',
    library: 'Diffie-Hellman routines',
    reason: 'modulus too small',
    detail: 'modulus has 128 bits, the minimum is 512',
    opensslErrorStack: [expect.stringContaining('reason(2)'), expect.stringContaining('reason(1)')],
  });
});
