// What a stranger's key can and cannot make EVP_PKEY_derive_set_peer do.
import { readFileSync } from 'node:fs';
import * as modp from 'modp';
import { Modulus } from '../../src/kernel/index.js';
import { agrees } from '../support/differential.js';
import { contextOf, FFDHE, pairIn, pkeyOf, result, SUBGROUP, table } from '../support/pkey.js';
import { powMod } from '../support/values.js';

afterEach(() => jest.restoreAllMocks());

/** Another generator takes the group's name away, so that nothing fills a missing q in. */
const GROUP = { ...SUBGROUP, g: powMod(SUBGROUP.g, 2n, SUBGROUP.p) };
const THEIRS = pairIn(GROUP, 'theirs');

function setPeer(api, type, group, peer, validates) {
  const ctx = contextOf(api, pkeyOf(api, type, pairIn(group, 'ours')), 'derive');
  return result(api, api.EVP_PKEY_derive_set_peer_ex(ctx, peer, validates));
}

function readPeer(name) {
  const file = readFileSync(`${__dirname}/../inputs/${name}`);
  return modp.PEM_read_bio_PUBKEY(modp.BIO_new_mem_buf(file, file.length), null, null, null);
}

describe.each([
  ['DH', 1],
  ['DH', 0],
  ['DHX', 1],
  ['DHX', 0],
])('for %s, with validate_peer = %d', (type, validates) => {
  const CASES = {
    'our q': [GROUP, THEIRS],
    'no q': [GROUP, { ...THEIRS, q: null }],
    'a multiple of our q': [GROUP, { ...THEIRS, q: GROUP.p - 1n }],
    'a q of 0': [GROUP, { ...THEIRS, q: 0n }],
    'a q where we have none': [{ ...GROUP, q: null }, THEIRS],
    'another q for a named group': [FFDHE, { ...FFDHE, q: FFDHE.p - 1n, pub: 4n }],
  };

  agrees(
    "a peer's q must be ours",
    (api) =>
      table(CASES, ([ours, theirs]) =>
        setPeer(api, type, ours, pkeyOf(api, type, theirs), validates),
      ),
    { needs: "a peer's q must be ours" },
  );

  test('a peer that leaves q out is tested against ours', () => {
    const peer = pkeyOf(modp, type, { ...GROUP, q: null, pub: 2n });
    const refusal = expect.stringMatching(/^-1 .*check pubkey invalid/);
    expect(setPeer(modp, type, GROUP, peer, validates)).toEqual(validates ? refusal : 1);
  });
});

test.each([1, 0])('a peer of order 5 is refused, with validate_peer = %d', (validates) => {
  const ours = modp.ref(null);
  modp.EVP_PKEY_keygen(contextOf(modp, 'DHX', 'keygen', { group: 'dh_2048_224' }), ours);
  const [ctx, peer] = [contextOf(modp, ours.value, 'derive'), readPeer('peer-q5.pem')];
  expect(modp.EVP_PKEY_parameters_eq(ours.value, peer)).toBe(1);
  expect(result(modp, modp.EVP_PKEY_derive_set_peer_ex(ctx, peer, validates))).toBe(0);
  expect(result(modp, modp.EVP_PKEY_derive(ctx, new Uint8Array(256), modp.ref(256)))).toBe(0);
});

test.each([
  ['DH', 'peer-32768-bits.pem', () => readPeer('peer-32768-bits.pem'), -2],
  ['DHX', 'peer-32768-bits.pem', () => readPeer('peer-32768-bits.pem'), 0],
  ['DH', 'an RSA key', () => pkeyOf(modp, 'RSA'), -2],
  ['DH', 'a DSA key', () => pkeyOf(modp, 'DSA'), -2],
])('a %s key refuses %s without any arithmetic', (type, _, makePeer, code) => {
  const peer = makePeer();
  const ctx = contextOf(modp, pkeyOf(modp, type, pairIn(FFDHE, 'ours')), 'derive');
  const moduli = jest.spyOn(Modulus, 'public');
  expect(result(modp, modp.EVP_PKEY_derive_set_peer(ctx, peer))).toBe(code);
  expect(moduli).not.toHaveBeenCalled();
});
