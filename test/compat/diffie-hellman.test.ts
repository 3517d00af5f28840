import * as node from 'node:crypto';
import { inherits } from 'node:util';
import * as modp from 'modp';
import * as ours from 'modp/diffie-hellman';
import { hex, powMod } from '../support/values.js';
import { nodeHas } from './node-versions.js';
import { nodePeer, peerWithShortSecret, toBig, toBytes } from './peer.js';

const prime = node.getDiffieHellman('modp1').getPrime();
const p = toBig(prime);
const p14 = node.getDiffieHellman('modp14').getPrime();
const bytes = (...values) => Buffer.from(values);

function observe(api, scenario) {
  const make = (...args) => api.createDiffieHellman(...args);
  const keyed = (key = toBytes(0x1234567890abcdefn), group = prime) => {
    const dh = make(group);
    dh.setPrivateKey(key);
    return dh;
  };
  try {
    const value = scenario({ ...api, make, keyed });
    return Buffer.isBuffer(value) ? { buffer: hex(value) } : { value };
  } catch ({ name, code, message, library, reason }) {
    // The wording about a wrong type is our own.
    return { name, code, library, reason, message: code !== 'ERR_INVALID_ARG_TYPE' && message };
  }
}

const expectSame = (scenario) => expect(observe(ours, scenario)).toEqual(observe(node, scenario));

const label = (scenario) =>
  String(scenario)
    .replace(/^.*?=> /s, '')
    .replace(/\s+/g, ' ');
const each = (scenarios) => test.each(scenarios.map((scenario) => [label(scenario), scenario]));

describe('gives what node:crypto gives for', () => {
  each([
    ({ make }) => make(),
    ({ make }) => make(null),
    ({ make }) => make({}),
    ({ make }) => make([23]),
    ({ make }) => make(1.5),
    ({ make }) => make(NaN),
    ({ make }) => make(2 ** 32),
    ({ make }) => make(-1),
    ({ make }) => make(0),
    ({ make }) => make(512, -1),
    ({ make }) => make(Buffer.concat([bytes(0, 0), prime])).getPrime(),
    ({ make }) => make(new Uint8Array(prime).buffer).getPrime(),
    ({ make }) => make(new DataView(new Uint8Array(prime).buffer, 8, 80)).getPrime(),
    ({ make }) => make(new Uint32Array(new Uint8Array(prime).buffer, 4)).getPrime(),
    ({ make }) => make(new Uint8Array(new SharedArrayBuffer(2)).fill(7).buffer).getPrime(),
    ({ make }) => make('abc').getPrime(),
    ({ make }) => make('abc', 'buffer').getPrime(),
    ({ make }) => make(prime.toString('base64'), 'BASE64', '05', 'hex').getGenerator(),
    ({ make }) => make(prime).getPublicKey(),
    ({ make }) => make(prime).getPrivateKey(),
    ({ make }) => make(prime).getPrime('nope'),
    ({ make }) => make(prime).getPrime(5),
    ({ make }) => make(prime).getPrime('buffer'),
    ({ make }) => make(prime).getPrime(''),
    ({ make }) => make(prime).setPublicKey(),
    ({ make }) => make(prime).setPrivateKey(5),
    ({ make }) => make(prime).setPublicKey('0005', 'hex').getPublicKey(),
    ({ make }) => make(prime).setPrivateKey('AAU=', 'base64').getPrivateKey('hex'),
    ({ keyed }) => keyed().getPublicKey(),
    ({ keyed }) => keyed().generateKeys(),
    ({ keyed }) => keyed().generateKeys('base64'),
    ({ keyed }) => keyed(bytes(3)).generateKeys(),
    ({ keyed }) => keyed().setPublicKey(bytes(9)).generateKeys(),
    ({ keyed }) => keyed().computeSecret('04', 'hex', 'hex'),
    ({ keyed }) => keyed().computeSecret('04'),
    ({ keyed }) => keyed().computeSecret('04', 5),
    ({ keyed }) => keyed().computeSecret('04', 'buffer', 'buffer'),
    ({ keyed }) => keyed().computeSecret('04', 'nope'),
    ({ keyed }) => keyed().computeSecret('04', 'hex', 'nope'),
    ({ keyed }) => keyed().computeSecret(bytes(4), 'nope'),
    ({ keyed }) => keyed().computeSecret(bytes(4), null, 'latin1'),
    ({ keyed }) => keyed().computeSecret(toBytes(4n, 500)),
    ({ keyed }) => keyed().computeSecret(toBytes(p - 2n)),
    ({ keyed }) => keyed(bytes(0, 1)).computeSecret(bytes(4)),
    ({ keyed }) => keyed(toBytes(p * p)).computeSecret(bytes(5)),
    ({ keyed }) => keyed().computeSecret(),
    ({ keyed }) => keyed().computeSecret(4),
    ({ keyed }) => keyed().computeSecret(''),
    ({ keyed }) => keyed().computeSecret(bytes(0)),
    ({ keyed }) => keyed().computeSecret(bytes(1)),
    ({ keyed }) => keyed().computeSecret(toBytes(p - 1n)),
    ({ keyed }) => keyed().computeSecret(prime),
    ({ getDiffieHellman }) => getDiffieHellman(),
    ({ getDiffieHellman }) => getDiffieHellman(14),
    ({ getDiffieHellman }) => getDiffieHellman('MODP14').getPrime(),
    ({ getDiffieHellman }) => getDiffieHellman('modp1').setPrivateKey,
    ({ getDiffieHellman }) => getDiffieHellman('modp1').setPublicKey,
    (api) => api.createDiffieHellmanGroup === api.getDiffieHellman,
    (api) => api.DiffieHellman(prime) instanceof api.DiffieHellman,
    (api) => new api.DiffieHellman(prime, 5).getGenerator(),
    (api) => new api.createDiffieHellman(prime).constructor === api.DiffieHellman,
    (api) => api.DiffieHellmanGroup('modp1') instanceof api.DiffieHellmanGroup,
    (api) => new api.DiffieHellmanGroup('modp1') instanceof api.DiffieHellman,
    (api) => new (class extends api.DiffieHellman {})(prime).getPrime(),
    (api) => Reflect.set(api.make(prime), 'verifyError', 1),
  ])('%s', (_, scenario) => expectSame(scenario));

  test('every form of generator', () => {
    const numbers = [0, 1, -1, 3, 1.5, 2 ** 31, 5n, true, {}, null];
    const buffers = [bytes(), bytes(0), bytes(1), bytes(0, 2), Buffer.alloc(9, 255)];
    const tails = [...numbers, ...buffers, '', '02'].map((generator) => [generator]);
    tails.push(['02', 'hex'], ['02', 'nope'], ['buffer', 5], [null, 5], ['hex', 'BQ', 'base64']);
    for (const tail of tails) expectSame(({ make }) => make(prime, ...tail).getGenerator());
  });

  test('every name of a group', () => {
    const names = ['', 'modp', 'modp014', 'modp14 ', 'modptoString', 'ffdhe2048', 'constructor'];
    for (let id = 0; id < 20; id++) names.push(`modp${id}`);
    for (const name of names) {
      expectSame(({ getDiffieHellman }) => {
        const dh = getDiffieHellman(name);
        return [dh.getPrime('hex'), dh.getGenerator('hex'), dh.verifyError];
      });
    }
  });

  test('verifyError', () => {
    const groups = [
      [p, 2n, 0],
      [p, 5n, 0],
      [p, p - 1n, 8],
      [p + 1n, 2n, 1],
      [p + 2n, 2n, 1],
      [2n ** 521n - 1n, 2n, 2],
      [23n, 5n, 128],
      [2n ** 10400n - 1n, 2n, 257],
    ];
    for (const [modulus, g, flags] of groups) {
      const read = (api) => api.createDiffieHellman(toBytes(modulus), toBytes(g)).verifyError;
      expect([read(ours), read(node)]).toEqual([flags, flags]);
    }
  });
});

describe('follows the newest Node, which has', () => {
  const FAILED = { code: 'ERR_CRYPTO_OPERATION_FAILED' };
  const MISSING = { code: 'ERR_CRYPTO_INVALID_STATE' };
  const nonResidue = toBig(p14) - 2n;
  const cases = {
    'errors of its own for bad parameters': [
      [({ make }) => make(256), { code: 'ERR_INVALID_ARG_VALUE' }],
      [({ make }) => make(10001), { code: 'ERR_INVALID_ARG_VALUE' }],
      [({ make }) => make('abc').generateKeys(), FAILED],
      [({ make }) => make('').generateKeys(), FAILED],
      [({ make }) => make(toBytes(p + 1n)).generateKeys(), FAILED],
      [({ make }) => make(Buffer.alloc(1300, 255)).generateKeys(), FAILED],
      [({ make }) => make(Buffer.alloc(5000, 255)), FAILED],
    ],
    'zero counts as missing': [
      [({ make }) => make('').getPrime(), MISSING],
      [({ keyed }) => keyed(bytes()).getPrivateKey(), MISSING],
      [({ keyed }) => keyed().setPublicKey(bytes(0)).getPublicKey(), MISSING],
    ],
    'keys above p are refused': [p + 5n, p * p].map((key) => [
      ({ keyed }) => keyed().computeSecret(toBytes(key)),
      { code: 'ERR_CRYPTO_INVALID_KEYLEN', message: 'Supplied key is too large' },
    ]),
    'a secret that cannot be computed is a failed operation': [
      [({ make }) => make(prime).computeSecret(bytes(4)), FAILED],
      [({ keyed }) => keyed(bytes(0)).computeSecret(bytes(4)), FAILED],
      [({ keyed }) => keyed(toBytes(p >> 1n)).computeSecret(bytes(4)), FAILED],
      [({ keyed }) => keyed(bytes(4), bytes(23)).computeSecret(bytes(4)), FAILED],
      [({ keyed }) => keyed(bytes(4), toBytes(p + 1n)).computeSecret(bytes(5)), FAILED],
    ],
    'a generator must be below a usable p': [
      [({ make }) => make(prime, prime), { code: 'ERR_OSSL_DH_BAD_GENERATOR' }],
      [({ make }) => make(prime, toBytes(p * p)), { code: 'ERR_OSSL_DH_BAD_GENERATOR' }],
      [({ make }) => make(bytes(23), bytes(24)).verifyError, { value: 136 }],
    ],
    'no subgroup check in named groups': [
      [
        ({ keyed }) => keyed(bytes(7), p14).computeSecret(toBytes(nonResidue)),
        { buffer: hex(toBytes(powMod(nonResidue, 7n, toBig(p14)), 256)) },
      ],
    ],
  };

  test.each(Object.keys(cases))('%s', (difference) => {
    for (const [scenario, expected] of cases[difference]) {
      expect(observe(ours, scenario)).toMatchObject(expected);
      if (nodeHas(difference)) expectSame(scenario);
    }
  });
});

test.each([1, 2, 5, 14, 15, 18])('agrees a secret with Node in group %d', (group) => {
  const [dh, peer] = [ours.getDiffieHellman(`modp${group}`), nodePeer(group)];
  const expected = peer.computeSecret(dh.generateKeys());
  expect(dh.computeSecret(peer.getPublicKey())).toEqual(expected);
});

test('pads a short secret', () => {
  const dh = ours.getDiffieHellman('modp1');
  const peer = peerWithShortSecret(1, dh.generateKeys());
  expect(dh.computeSecret(peer.getPublicKey())).toEqual(peer.computeSecret(dh.getPublicKey()));
});

test('generates a group that Node accepts', () => {
  const dh = ours.createDiffieHellman(512, 5);
  const peer = node.createDiffieHellman(dh.getPrime(), dh.getGenerator());
  expect([dh.getPrime().length, dh.getGenerator('hex')]).toEqual([64, '05']);
  expect([dh.verifyError, peer.verifyError]).toEqual([0, 0]);
  const [mine, theirs] = [dh.generateKeys(), peer.generateKeys()];
  expect(dh.computeSecret(theirs)).toEqual(peer.computeSecret(mine));
});

test('keeps its keys when asked twice, and the public one until asked again', () => {
  expectSame(({ make }) => {
    const dh = make(prime);
    const first = dh.generateKeys('hex');
    const again = dh.generateKeys('hex');
    const stale = dh.setPrivateKey(bytes(3)).getPublicKey('hex');
    return [again === first, stale === first, dh.generateKeys('hex')];
  });
});

test('draws a short private key for a well-known prime, however it was given', () => {
  for (const dh of [ours.createDiffieHellman(p14), ours.getDiffieHellman('modp14')]) {
    dh.generateKeys();
    expect(dh.getPrivateKey().length).toBeLessThanOrEqual(29);
  }
});

test('tests a prime only when verifyError is first read', () => {
  // Miller-Rabin is what draws random numbers here.
  const draws = jest.spyOn(globalThis.crypto, 'getRandomValues');
  const dh = ours.createDiffieHellman(toBytes(2n ** 607n - 1n));
  expect(draws).not.toHaveBeenCalled();
  expect(dh.verifyError).toBe(2);
  expect(draws).toHaveBeenCalled();
  draws.mockClear();
  expect(dh.verifyError).toBe(2);
  expect(draws).not.toHaveBeenCalled();
  draws.mockRestore();
});

test('shares no bytes with its caller, or with the pool of small Buffers', () => {
  const key = bytes(1, 2, 3);
  const dh = ours.createDiffieHellman(prime).setPrivateKey(key);
  dh.getPrivateKey().fill(0);
  expect(dh.getPrivateKey('hex')).toBe('010203');
  dh.setPrivateKey(bytes(9));
  expect(hex(key)).toBe('010203');
  expect(dh.computeSecret(key).buffer.byteLength).toBe(96);
});

test('gives the reason as the cause, and leaves the error queue alone', () => {
  modp.ERR_raise(modp.ERR_LIB_DH, 100);
  const before = modp.ERR_peek_error();
  const cause = expect.stringContaining('modulus has 256 bits, the minimum is 512');
  expect(() => ours.createDiffieHellman(256)).toThrow(expect.objectContaining({ cause }));
  expect([modp.ERR_get_error(), modp.ERR_get_error()]).toEqual([before, 0]);
});

test('refuses a generator of 1 for a new prime, and keys of megabytes', () => {
  const huge = Buffer.alloc(3 << 20, 1);
  expect(observe(ours, ({ make }) => make(512, 1)).code).toBe('ERR_OSSL_DH_BAD_GENERATOR');
  expect(observe(ours, ({ keyed }) => keyed(huge)).code).toBe('ERR_OUT_OF_RANGE');
  expect(observe(ours, ({ keyed }) => keyed().computeSecret(huge)).name).toBe('RangeError');
});

test("ignores OpenSSL's default method", () => {
  modp.DH_set_default_method({ generate_key: () => 0, compute_key: () => -1 });
  try {
    expectSame(({ keyed }) => [
      keyed().generateKeys('hex'),
      keyed().computeSecret('a', null, 'hex'),
    ]);
  } finally {
    modp.DH_set_default_method(null);
  }
});

test.each([
  ['02', [bytes(2)]],
  ['05', ['05', 'hex']],
  ['0100000000', [bytes(1, 0, 0, 0, 0)]],
])('a new prime takes the generator %s in bytes, as in the npm package', (generator, args) => {
  const dh = ours.createDiffieHellman(512, ...args);
  expect([dh.getGenerator('hex'), dh.getPrime().length, dh.verifyError]).toEqual([
    generator,
    64,
    0,
  ]);
});

test.each([
  ['DiffieHellman', prime],
  ['DiffieHellmanGroup', 'modp1'],
])('%s can be the parent of a constructor function', (name, argument) => {
  const [one, other] = [ours, node].map((api) => {
    function Child() {
      api[name].call(this, argument);
    }
    inherits(Child, api[name]);
    return new Child();
  });
  const keys = [one.generateKeys(), other.generateKeys()];
  expect(one.computeSecret(keys[1])).toEqual(other.computeSecret(keys[0]));
});
