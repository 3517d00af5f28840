// Run by Jest in its jsdom environment, which hides TextEncoder and much else of Node's.
const modp = require('modp');
const { getDiffieHellman } = require('modp/diffie-hellman');

test('the environment is the one in question', () => {
  expect([typeof globalThis.document, typeof TextEncoder]).toEqual(['object', 'undefined']);
});

test('reads a string', () => {
  expect(modp.BIO_pending(modp.BIO_new_mem_buf('é', -1))).toBe(2);
});

test('makes a key, and writes and reads it under a password', async () => {
  const rsa = modp.RSA_new();
  expect(await modp.RSA_generate_key_async(rsa, 1024, modp.BN_from_bigint(65537n))).toBe(1);
  const bio = modp.BIO_new(modp.BIO_s_mem());
  modp.PEM_write_bio_RSAPrivateKey(bio, rsa, modp.EVP_aes_128_cbc(), null, 0, null, 'sésame');
  expect(modp.PEM_read_bio_RSAPrivateKey(bio, null, null, 'sésame').d).toEqual(rsa.d);
});

test('takes a setting as text', () => {
  const ctx = modp.EVP_PKEY_CTX_new_from_name(null, 'DH');
  modp.EVP_PKEY_keygen_init(ctx);
  expect(modp.EVP_PKEY_CTX_ctrl_str(ctx, 'group', 'ffdhe2048')).toBe(1);
  expect(modp.EVP_PKEY_keygen(ctx, modp.ref())).toBe(1);
});

test("agrees through Node's API", () => {
  const [a, b] = [getDiffieHellman('modp14'), getDiffieHellman('modp14')];
  const [first, second] = [a.generateKeys('hex'), b.generateKeys('hex')];
  expect(a.computeSecret(second, 'hex', 'utf8')).toBe(b.computeSecret(first, 'hex', 'utf8'));
});
