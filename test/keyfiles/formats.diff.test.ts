import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { agrees, allErrors, firstError } from '../support/differential.js';
import { dhOf, modpPrime } from '../support/dh.js';
import { dsaOf, encoded, KEY } from '../support/dsa.js';
import { bioOf, derSequence, pem, tlv, written } from '../support/encoding.js';
import { decoded, formsOf, KEYS, OID, pkcs8, spki } from '../support/key-files.js';
import { scratchFolder } from '../support/programs.js';
import { keyOf, rsaOf } from '../support/rsa.js';

const folder = scratchFolder();
const { p, q, g } = KEY;
const P = modpPrime(1);
const DH_PARAMETERS = derSequence(P, 2n);

const BLOCKS = {
  ...Object.fromEntries(
    Object.entries(KEYS).flatMap(([name, key]) => [
      [`${name} in PKCS#8`, pem('PRIVATE KEY', key.private)],
      [`${name} public`, pem('PUBLIC KEY', key.public)],
    ]),
  ),
  'traditional RSA': pem('RSA PRIVATE KEY', KEYS.RSA.ownPrivate),
  'traditional DSA': pem('DSA PRIVATE KEY', KEYS.DSA.ownPrivate),
  'PKCS#1 public': pem('RSA PUBLIC KEY', KEYS.RSA.ownPublic),
  'bare DSA public': pem('DSA PUBLIC KEY', KEYS.DSA.ownPublic),
  'PKCS#3': pem('DH PARAMETERS', DH_PARAMETERS),
  'X9.42': pem('X9.42 DH PARAMETERS', derSequence(p, g, q)),
  'DSA parameters': pem('DSA PARAMETERS', derSequence(p, q, g)),
  nothing: '',
};

const TYPED = ['RSAPrivateKey', 'DSAPrivateKey', 'RSAPublicKey', 'RSA_PUBKEY', 'DSA_PUBKEY'];

function read(api, name, bio) {
  const object = api[`PEM_read_bio_${name}`](bio);
  const error = firstError(api);
  if (!object) return error;
  if (!TYPED.includes(name)) return formsOf(api, object);
  return [
    encoded(api, `i2d_${name}`, object),
    written(api, (out) => api[`PEM_write_bio_${name}`](out, object)),
  ];
}

const READERS = ['PrivateKey', 'PUBKEY', 'Parameters', ...TYPED];
const needs = 'key readers that take only what was asked for';

describe('PEM', () => {
  for (const [name, text] of Object.entries(BLOCKS)) {
    const [own] = /PRIVATE|PUBLIC|PARAM|$/.exec(text);
    const reader = { PRIVATE: 'PrivateKey', PUBLIC: 'PUBKEY' }[own] ?? 'Parameters';
    agrees(`${name} is read, and written in every form`, (api) =>
      read(api, reader, bioOf(api, text)),
    );
    agrees(
      `${name} gets the same answer from every reader`,
      (api) => READERS.map((one) => [one, read(api, one, bioOf(api, text))]),
      { needs },
    );
  }

  agrees(
    'each reader takes its blocks from a file of all kinds, in turn',
    (api) =>
      ['PrivateKey', 'PUBKEY', 'Parameters'].map((name) => {
        const [bio, results] = [bioOf(api, Object.values(BLOCKS).join('prose\n')), []];
        while (results.at(-1)?.type ?? results.length === 0) results.push(read(api, name, bio));
        return results;
      }),
    { needs },
  );

  const good = BLOCKS['RSA in PKCS#8'];
  for (const [name, bad] of Object.entries({
    'wrong DER': pem('PRIVATE KEY', derSequence(1n)),
    'bad base64': good.replace('MII', 'M!I'),
    'a key under the wrong label': pem('DSA PRIVATE KEY', KEYS.RSA.ownPrivate),
  })) {
    agrees(
      `a block with ${name} is refused, or passed over if a key follows`,
      (api) => [bad, bad + good].map((text) => read(api, 'PrivateKey', bioOf(api, text))),
      { needs },
    );
  }

  agrees('the forms for files do as those for BIOs', (api) =>
    READERS.filter((name) => name !== 'Parameters').map((name) => {
      const kind = name.startsWith('DSA') ? 'DSA' : 'RSA';
      const text =
        { RSAPublicKey: BLOCKS['PKCS#1 public'] }[name] ??
        BLOCKS[`${kind} ${name.includes('PUB') ? 'public' : 'in PKCS#8'}`];
      const path = join(folder, name);
      const out = api.fopen(path, 'w');
      const result = api[`PEM_write_${name}`](out, api[`PEM_read_bio_${name}`](bioOf(api, text)));
      api.fclose(out);
      const input = api.fopen(path, 'r');
      const again = api[`PEM_read_${name}`](input);
      api.fclose(input);
      return [result, readFileSync(path, 'latin1'), encoded(api, `i2d_${name}`, again)];
    }),
  );

  agrees('a target receives the key, and keeps its own on failure', (api) =>
    [
      ['PrivateKey', good],
      ['RSAPrivateKey', good],
      ['PUBKEY', BLOCKS['DH public']],
      ['Parameters', BLOCKS['X9.42']],
    ].map(([name, text]) => {
      const target = api.ref(null);
      const results = [text, text, ''].map((input) => {
        const before = target.value;
        const object = api[`PEM_read_bio_${name}`](bioOf(api, input), target);
        return object ? object === target.value : before === target.value && 'kept';
      });
      allErrors(api);
      return results;
    }),
  );
});

describe('DER', () => {
  const decodedForms = (api, ...args) => {
    const { object, left } = decoded(api, ...args);
    return [formsOf(api, object), left];
  };
  const TYPES = ['RSA', 'DSA', 'DH', 'DHX'];

  for (const [name, key] of Object.entries(KEYS)) {
    agrees(
      `${name} is decoded by the functions for its type alone`,
      (api) =>
        [key.private, key.ownPrivate]
          .filter(Boolean)
          .flatMap((der) => [
            decodedForms(api, 'd2i_AutoPrivateKey', der),
            decodedForms(api, 'd2i_PUBKEY', der),
            ...TYPES.map((type) =>
              decodedForms(api, 'd2i_PrivateKey', der, api[`EVP_PKEY_${type}`], null),
            ),
          ]),
      { needs },
    );

    agrees(`the public key of ${name} is decoded likewise`, (api) => [
      decodedForms(api, 'd2i_PUBKEY', key.public),
      decodedForms(api, 'd2i_AutoPrivateKey', key.public),
      ...['RSA', 'DSA'].map((type) => {
        const { object, left } = decoded(api, `d2i_${type}_PUBKEY`, key.public);
        return [encoded(api, `i2d_${type}_PUBKEY`, object), left];
      }),
      ...TYPES.map((type) =>
        decodedForms(
          api,
          'd2i_PublicKey',
          key.ownPublic ?? key.public,
          api[`EVP_PKEY_${type}`],
          null,
        ),
      ),
    ]);
  }

  for (const [name, der] of Object.entries({
    attributes: pkcs8(
      OID.dh,
      DH_PARAMETERS,
      5n,
      tlv('a0', derSequence('0603551d0f', tlv('31', '03020080'))),
    ),
    'a key in pieces': derSequence(
      0n,
      derSequence(OID.dh, DH_PARAMETERS),
      tlv('24', '04020201', '040105'),
    ),
    'x = 0': pkcs8(OID.dh, DH_PARAMETERS, 0n),
    'x above p': pkcs8(OID.dh, DH_PARAMETERS, P + 5n),
    'a padded x': pkcs8(OID.dh, DH_PARAMETERS, '02020005'),
    'no parameters': pkcs8(OID.dh, '', 5n),
    'a small p': pkcs8(OID.dh, derSequence(23n, 5n), 5n),
    'an even p': pkcs8(OID.dh, derSequence(P + 1n, 2n), 5n),
    'a huge p': pkcs8(OID.dh, derSequence(2n ** 10_000n + 1n, 2n), 5n),
    'a small DSA group': pkcs8(OID.dsa, derSequence(23n, 11n, 4n), 5n),
    'an even DSA p': pkcs8(OID.dsa, derSequence(p + 1n, q, g), 5n),
    'a negative DSA key': pkcs8(OID.dsa, derSequence(p, q, g), '0201ff'),
    'no DSA parameters': pkcs8(OID.dsa, '0500', 5n),
  })) {
    agrees(`PKCS#8 with ${name} has the same fate`, (api) =>
      decodedForms(api, 'd2i_AutoPrivateKey', der),
    );
  }

  agrees('a DSA public key may lack parameters', (api) =>
    ['', '0500'].map((parameters) =>
      encoded(
        api,
        'i2d_DSA_PUBKEY',
        decoded(api, 'd2i_DSA_PUBKEY', spki(OID.dsa, parameters, 5n)).object,
      ),
    ),
  );

  agrees('d2i_PublicKey fills the object that it is given', (api) => {
    const pkey = api.EVP_PKEY_new();
    const { object } = decoded(
      api,
      'd2i_PublicKey',
      KEYS.RSA.ownPublic,
      api.EVP_PKEY_RSA,
      api.ref(pkey),
    );
    return [object === pkey, encoded(api, 'i2d_PUBKEY', pkey)];
  });

  agrees('keys that were put together by hand are written alike', (api) =>
    [
      ['RSA', rsaOf(api, keyOf(512))],
      ['DSA', dsaOf(api, KEY)],
      ['DH', dhOf(api, { p: P, priv: 5n, pub: 32n })],
      ['DH', dhOf(api, { p, q, g, priv: KEY.x, pub: KEY.y })],
    ].map(([type, key]) => {
      const pkey = api.EVP_PKEY_new();
      api[`EVP_PKEY_set1_${type}`](pkey, key);
      return formsOf(api, pkey);
    }),
  );

  agrees('an empty EVP_PKEY cannot be written, and a null one has no length', (api) => [
    formsOf(api, api.EVP_PKEY_new()),
    ...['PUBKEY', 'RSA_PUBKEY', 'DSA_PUBKEY'].map((name) => api[`i2d_${name}`](null, null)),
  ]);
});
