import { readFileSync } from 'node:fs';
import * as modp from 'modp';
import { knownObjects } from '../../src/encoding/objects.js';
import { agrees, expectAgreement, outcome } from '../support/differential.js';
import { bioOf } from '../support/encoding.js';
import { projectRoot } from '../support/programs.js';
import { DIGESTS } from '../support/signatures/digest.js';
import { hex } from '../support/values.js';

const typeOf = (api, md) => md && api.EVP_MD_get_type(md);
const objects = knownObjects();

agrees('each object has its names, and is found by them and by its OID', (api) =>
  objects.map(({ nid, sn, ln, oid }) => [
    [api.OBJ_nid2sn(nid), api.OBJ_nid2ln(nid), api.OBJ_obj2nid(api.OBJ_nid2obj(nid))],
    [api.OBJ_sn2nid(sn), api.OBJ_sn2nid(ln)],
    nid && [sn, ln, oid ?? sn].map((text) => api.OBJ_txt2nid(text) === nid),
  ]),
);

test('every exported NID has an object', () => {
  const nids = Object.keys(modp).filter((name) => name.startsWith('NID_'));
  expect(nids).toContain('NID_sha256WithRSAEncryption');
  expect(nids.filter((name) => !modp.OBJ_nid2obj(modp[name]))).toEqual([]);
});

agrees('an OID may be spelt loosely, and an unknown one has no object', (api) => [
  api.OBJ_obj2nid(null),
  ...['1.2.3.4.5.6', '1.3.14.03.2.26', '1.3 14 3 2 26'].map((s) =>
    outcome(api, api.OBJ_txt2nid(s)),
  ),
  outcome(api, api.OBJ_sn2nid('Sha256')),
]);

agrees(
  'an unknown name or number has no object',
  (api) => [
    ...['Sha256', ''].map((s) => outcome(api, api.OBJ_txt2nid(s))),
    ...['OBJ_nid2sn', 'OBJ_nid2ln', 'OBJ_nid2obj'].map((name) => outcome(api, api[name](99999))),
  ],
  { needs: 'reasons for unknown objects' },
);

agrees('a digest is found by the name or number of an RSA signature, but not fetched', (api) =>
  objects.map(({ nid, sn, ln }) => [
    sn,
    [sn, ln, ln.toUpperCase()].map((name) => typeOf(api, api.EVP_get_digestbyname(name))),
    typeOf(api, api.EVP_get_digestbynid(nid)),
    outcome(api, typeOf(api, api.EVP_MD_fetch(null, sn, null))),
    api.EVP_MD_is_a(api.EVP_sha256(), ln),
  ]),
);

agrees(
  'a digest is found by its OID',
  (api) =>
    objects
      .filter(({ oid, digest }) => oid && !digest)
      .map(({ oid }) => [
        outcome(api, typeOf(api, api.EVP_MD_fetch(null, oid, null))),
        typeOf(api, api.EVP_get_digestbyname(oid)),
        api.EVP_MD_is_a(api.EVP_sha256(), oid),
      ]),
  { needs: 'digests by OID' },
);

agrees('a fetched digest has its own name, and outlives its freeing in a context', (api) => [
  ...DIGESTS.map((name) => {
    const constant = api[`EVP_${name}`]();
    const md = api.EVP_MD_fetch(null, api.EVP_MD_get0_name(constant), null);
    const seen = [constant, md].map((one) => [
      api.EVP_MD_get0_name(one),
      api.EVP_MD_get_block_size(one),
      api.EVP_MD_is_a(one, 'sha-256'),
    ]);
    const [ctx, digest] = [api.EVP_MD_CTX_new(), new Uint8Array(64)];
    api.EVP_DigestInit(ctx, md);
    api.EVP_MD_free(md);
    api.EVP_MD_free(constant);
    return [seen, api.EVP_DigestFinal(ctx, digest, null), hex(digest)];
  }),
  [api.EVP_MD_free(null), api.EVP_MD_get0_name(null), api.EVP_MD_is_a(null, 'SHA256')],
  outcome(api, api.EVP_MD_get_block_size(null)),
]);

// OpenSSL knows these only once the process has signed something, so it cannot be asked.
test("a digest is found by an RSA signature's OID", () => {
  expect(modp.EVP_get_digestbyname('1.2.840.113549.1.1.11')).toBe(modp.EVP_sha256());
});

const file = `${projectRoot}/test/inputs/digest-names-and-recover.json`;
const { key, message, names, signature } = JSON.parse(readFileSync(file, 'utf8'));

agrees(
  'a copy of a signing context has the key and its settings, and outlives the first',
  (api) => {
    const [ctx, copy, pctx] = [api.EVP_MD_CTX_new(), api.EVP_MD_CTX_new(), api.ref(null)];
    const [pkey, sig] = [api.PEM_read_bio_PrivateKey(bioOf(api, key)), new Uint8Array(128)];
    api.EVP_DigestSignInit(ctx, pctx, api.EVP_MD_fetch(null, 'SHA256', null), null, pkey);
    const codes = [
      api.EVP_PKEY_CTX_set_rsa_padding(pctx.value, api.RSA_PKCS1_PSS_PADDING),
      api.EVP_PKEY_CTX_set_rsa_pss_saltlen(pctx.value, 0),
      api.EVP_PKEY_CTX_set_signature_md(pctx.value, api.EVP_sha256()),
      api.EVP_DigestSignUpdate(ctx, 'ab', 2),
      api.EVP_MD_CTX_copy_ex(copy, ctx),
      api.EVP_PKEY_CTX_set_rsa_pss_saltlen(pctx.value, 20),
    ];
    api.EVP_MD_CTX_free(ctx);
    api.EVP_PKEY_free(pkey);
    api.EVP_DigestSignUpdate(copy, 'c', 1);
    return [codes, api.EVP_DigestSignFinal(copy, sig, api.ref(128)), hex(sig)];
  },
);

agrees("RSA_sign does not take a signature's number for its digest's", (api) => {
  const rsa = api.PEM_read_bio_RSAPrivateKey(bioOf(api, key));
  const sig = new Uint8Array(128);
  return outcome(api, api.RSA_sign(api.NID_sha256WithRSAEncryption, sig, 32, sig, api.ref(0), rsa));
});

test('a signature is the same however its digest was found', () => {
  const signWith = (api, md) => {
    const [ctx, sig] = [api.EVP_MD_CTX_new(), new Uint8Array(128)];
    api.EVP_DigestSignInit(ctx, null, md, null, api.PEM_read_bio_PrivateKey(bioOf(api, key)));
    api.EVP_DigestSign(ctx, sig, api.ref(128), message, 3);
    return hex(sig);
  };
  for (const name of names) expect(signWith(modp, modp.EVP_get_digestbyname(name))).toBe(signature);
  expect(expectAgreement((api) => signWith(api, api.EVP_MD_fetch(null, 'SHA2-256', null)))).toBe(
    signature,
  );
});
