import { agrees, firstError } from '../support/differential.js';
import { KEY } from '../support/dsa.js';
import { bioOf, derSequence, pem } from '../support/encoding.js';
import { decoded, formsOf, KEYS, pkcs8, spki } from '../support/key-files.js';
import { table } from '../support/pkey.js';
import { unhex } from '../support/values.js';
import { CONTENTS, CURVE_CONTENTS, CURVE_LABELS, LABELS, SECOND_KEYS } from './pairings.js';

const needs = 'key readers that take only what was asked for';

/** The type and size of a key, which tell the first from the second. It empties the error queue. */
function identify(api, pkey) {
  api.ERR_clear_error();
  return pkey && `${api.EVP_PKEY_get_id(pkey)}/${api.EVP_PKEY_get_bits(pkey)}`;
}

const READERS = {
  PrivateKey: identify,
  PUBKEY: identify,
  Parameters: identify,
  ...Object.fromEntries(
    [
      'RSAPrivateKey',
      'RSAPublicKey',
      'RSA_PUBKEY',
      'DSAPrivateKey',
      'DSA_PUBKEY',
      'DSAparams',
      'DHparams',
    ].map((name) => [
      name,
      (api, key) => (api.ERR_clear_error(), key && api[`${/RSA|DSA|DH/.exec(name)[0]}_bits`](key)),
    ]),
  ),
};

for (const [name, observe] of Object.entries(READERS)) {
  agrees(
    `PEM_read_bio_${name} takes the same pairings, alone and before a second key`,
    (api) =>
      table(LABELS, (label) =>
        table(CONTENTS, (der) => {
          // OpenSSL would prompt here, for a key that it cannot use.
          if (name === 'Parameters' && label.startsWith('ENCRYPTED')) return null;
          const rest = name === 'Parameters' ? [] : [null, 'word'];
          return ['', SECOND_KEYS].map((more) =>
            observe(
              api,
              api[`PEM_read_bio_${name}`](bioOf(api, pem(label, der) + more), null, ...rest),
            ),
          );
        }),
      ),
    { needs },
  );
}

for (const name of ['PrivateKey', 'PUBKEY', 'Parameters']) {
  agrees(
    `PEM_read_bio_${name} stops where OpenSSL gives an elliptic curve or its key`,
    (api) =>
      table(CURVE_LABELS, (label) =>
        table(CURVE_CONTENTS, (der) => {
          const bio = bioOf(api, pem(label, der) + SECOND_KEYS);
          const rest = name === 'Parameters' ? [] : [null, 'word'];
          const found = identify(api, api[`PEM_read_bio_${name}`](bio, null, ...rest));
          return found?.endsWith('/256') ? null : found;
        }),
      ),
    { needs },
  );
}

agrees(
  'each reader of DER takes the same structures',
  (api) =>
    table(['d2i_PUBKEY', 'd2i_RSA_PUBKEY', 'd2i_DSA_PUBKEY', 'd2i_AutoPrivateKey'], (name) =>
      table(CONTENTS, (der) => {
        const { object } = decoded(api, name, der);
        api.ERR_clear_error();
        return !!object;
      }),
    ),
  { needs },
);

function decode(api, content, ...settings) {
  const pkey = api.ref(null);
  const ctx = api.OSSL_DECODER_CTX_new_for_pkey(pkey, ...settings, null, null);
  api.OSSL_DECODER_CTX_set_passphrase(ctx, Buffer.from('word'), 4);
  const result = api.OSSL_DECODER_from_bio(ctx, bioOf(api, content));
  const error = firstError(api);
  api.OSSL_DECODER_CTX_free(ctx);
  return result ? identify(api, pkey.value) : error;
}

for (const selection of [0, 0x87, 0x86, 0x84]) {
  agrees(
    `a decoder for selection ${selection} takes the same pairings`,
    (api) =>
      table(LABELS, (label) =>
        table(CONTENTS, (der) =>
          decode(api, pem(label, der) + SECOND_KEYS, 'PEM', null, null, selection),
        ),
      ),
    { needs },
  );

  agrees(
    `a decoder for selection ${selection} takes the same DER, by type and by structure`,
    (api) => ({
      types: table([null, 'RSA', 'dsa', 'DH', 'DHX'], (type) =>
        table(CONTENTS, (der) => decode(api, unhex(der), null, null, type, selection)),
      ),
      structures: table(
        ['type-specific', 'PrivateKeyInfo', 'EncryptedPrivateKeyInfo'],
        (structure) =>
          table(CONTENTS, (der) => decode(api, unhex(der), 'DER', structure, null, selection)),
      ),
    }),
    { needs },
  );
}

agrees(
  'the identifiers of RSA and DSA from before the standards are read',
  (api) => {
    const group = derSequence(KEY.p, KEY.q, KEY.g);
    const keys = [
      [
        pkcs8('060455080101', '0500', KEYS.RSA.ownPrivate),
        spki('060455080101', '0500', KEYS.RSA.ownPublic),
      ],
      [pkcs8('06052b0e03020c', group, KEY.x), spki('06052b0e03020c', group, KEY.y)],
    ];
    return keys.map(([own, shared]) => [
      formsOf(
        api,
        api.PEM_read_bio_PrivateKey(bioOf(api, pem('PRIVATE KEY', own)), null, null, null),
      ).der,
      formsOf(api, decoded(api, 'd2i_PUBKEY', shared).object).der[2],
    ]);
  },
  { needs },
);
