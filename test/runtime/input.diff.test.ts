import { readdirSync, readFileSync } from 'node:fs';
import * as modp from 'modp';
import { table } from '../support/c-table.js';
import { agrees } from '../support/differential.js';
import { dsaOf, KEY } from '../support/dsa.js';
import { projectRoot } from '../support/programs.js';
import { keyOf, rsaOf } from '../support/rsa.js';
import { big, hex } from '../support/values.js';

agrees('a string is its UTF-8, and then a NUL', (api) =>
  [0, 3, 7, 8].map((length) => [
    hex(api.SHA1('größe', length, new Uint8Array(20))),
    big(api, api.BN_bin2bn('größe', length, null)),
    api.CRYPTO_memcmp('größe', Buffer.from('größe!'), length) === 0,
  ]),
);

test('a length past the NUL throws, and so does a string for an output', () => {
  expect(() => modp.SHA1('größe', 9)).toThrow('SHA1: d must hold 9 bytes, but holds 8');
  expect(() => modp.RAND_bytes('text', 4)).toThrow('buf must be a Uint8Array, not string');
});

const TEXT = 'twenty bytes of text';

agrees('RSA and its paddings take text', (api) => {
  const [rsa, md] = [rsaOf(api, keyOf(1024)), api.EVP_sha1()];
  const [block, out] = [new Uint8Array(128), new Uint8Array(128)];
  const calls = [
    () => api.RSA_public_encrypt(20, TEXT, block, rsa, api.RSA_PKCS1_OAEP_PADDING),
    () => api.RSA_private_decrypt(128, block, out, rsa, api.RSA_PKCS1_OAEP_PADDING),
    () => api.RSA_private_encrypt(20, TEXT, out, rsa, api.RSA_PKCS1_PADDING),
    () => api.RSA_public_decrypt(20, TEXT, out, rsa, api.RSA_NO_PADDING),
    () => api.RSA_sign(api.NID_sha1, TEXT, 20, out, api.ref(0), rsa),
    () => api.RSA_verify(api.NID_sha1, TEXT, 20, out, 128, rsa),
    () => api.RSA_padding_add_PKCS1_OAEP(block, 128, TEXT, 20, 'label', 5),
    () => api.RSA_padding_check_PKCS1_OAEP(out, 128, block, 128, 128, 'label', 5),
    () => api.RSA_padding_check_PKCS1_type_2(out, 128, '\x02its padding\0hi', 15, 16),
    () => api.RSA_padding_add_PKCS1_PSS(rsa, out, TEXT, md, 0),
    () => api.RSA_verify_PKCS1_PSS(rsa, TEXT, md, out, 0),
    () => api.PKCS1_MGF1(out, 128, TEXT, 20, md),
    () => api.RSA_verify(api.NID_sha1, TEXT, 20, 'no signature', 12, rsa),
  ];
  return calls.map((call) => [call(), hex(out)]);
});

agrees('DSA takes text', (api) => {
  const [dsa, sig, length] = [dsaOf(api, KEY), new Uint8Array(80), api.ref(0)];
  const made = api.DSA_new();
  return [
    api.DSA_sign(0, TEXT, 20, sig, length, dsa),
    api.DSA_verify(0, Buffer.from(TEXT), 20, sig, length.value, dsa),
    api.DSA_verify(0, TEXT, 20, sig, length.value, dsa),
    api.DSA_do_verify(TEXT, 20, api.DSA_do_sign(TEXT, 20, dsa), dsa),
    api.DSA_generate_parameters_ex(made, 512, TEXT, 20, null, null, null),
  ];
});

test('a method gets bytes, though its caller gave text', () => {
  const [rsa, seen] = [rsaOf(modp, keyOf(1024)), []];
  const rsa_pub_enc = (length, from) => seen.push(Buffer.from(from.subarray(0, length)).toString());
  modp.RSA_set_method(rsa, { ...modp.RSA_PKCS1_OpenSSL(), rsa_pub_enc });
  modp.RSA_public_encrypt(20, TEXT, new Uint8Array(128), rsa, modp.RSA_PKCS1_PADDING);
  expect(seen).toEqual([TEXT]);
});

test('every argument that C only reads is declared to take a string', () => {
  const source = readdirSync(`${projectRoot}/src`, { recursive: true })
    .filter((path) => path.endsWith('.ts') && !/^(compat|generated)/.test(path))
    .map((path) => readFileSync(`${projectRoot}/src/${path}`, 'utf8'))
    .join('');
  const declared = new Map(
    [...source.matchAll(/export function (\w+)(?:<\w+>)?\((.*?)\):/gs)].map(([, name, list]) => [
      name,
      list,
    ]),
  );
  const inputs = [...table.rows.values()].flatMap(({ name, parameters }) =>
    parameters
      .filter((one) => one.isConst && one.length && !one.stars && /void|char/.test(one.base))
      .map((one) => [name, one.name]),
  );
  expect(inputs).toContainEqual(['EVP_DigestUpdate', 'd']);
  const lacking = inputs.filter(([name, argument]) =>
    RegExp(`\\b${argument}\\??: (Nullable<)?Uint8Array(?! \\|)`).test(declared.get(name)),
  );
  expect(lacking).toEqual([]);
});
