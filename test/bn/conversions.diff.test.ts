import { agrees, expectAgreement, outcome } from '../support/differential.js';
import { big, hex, unhex } from '../support/values.js';
import { libcryptoHas } from '../support/versions.js';
import { agreesOnRandom, integer, integers, length, make } from './trials.js';

const SIGNED = libcryptoHas('signed BN conversions') ? ['bin', 'lebin', 'native'] : [];

describe('to bytes', () => {
  /** The whole buffer is observed, so that a byte written too many shows. */
  const writing =
    (name) =>
    (api, a, ...rest) => {
      const buffer = Buffer.alloc(120, 0xee);
      return [api[name](a, buffer.subarray(3), ...rest), hex(buffer)];
    };
  for (const name of ['BN_bn2bin', 'BN_bn2mpi']) {
    agreesOnRandom(name, integers(1), { call: writing(name) });
  }
  for (const name of [
    'BN_bn2binpad',
    'BN_bn2lebinpad',
    'BN_bn2nativepad',
    ...SIGNED.map((order) => `BN_signed_bn2${order}`),
  ]) {
    agreesOnRandom(name, (random) => [integer(random), (length(random) >> 3) - random.below(2)], {
      call: writing(name),
    });
  }
  agreesOnRandom('BN_bn2mpi', (random) => [integer(random), null], { when: 'when it measures' });

  agrees(
    'judges the room for a sign alike, at the edges of a byte',
    (api) =>
      [0n, 1n, 127n, 128n, 129n, 200n, 255n, 256n, 32768n]
        .flatMap((value) => [make(api, value), make(api, -value, 'padded')])
        .flatMap((a) => [-1, 0, 1, 2, 3].map((room) => writing('BN_signed_bn2bin')(api, a, room))),
    { needs: 'signed BN conversions' },
  );

  test('writes nothing for zero', () => {
    const observed = expectAgreement((api) => writing('BN_bn2bin')(api, api.BN_new()));
    expect(observed).toEqual([0, 'ee'.repeat(120)]);
  });
});

describe('from bytes', () => {
  const reading = (name) => (api, text, count, ret) => {
    const input = Buffer.from(`${text}ff`, 'hex');
    const result = api[name](input, count, ret);
    return [result === ret, big(api, result), hex(input)];
  };
  const body = (random) =>
    random.pick(['', '', '00', '0000', '80']) + hex(random.bytes(length(random) >> 3));
  const mpi = (random) => {
    const text = body(random);
    const declared = text.length / 2 + random.pick([0, 0, 0, 0, 1]);
    return (declared.toString(16).padStart(8, '0') + text).slice(random.below(12) ? 0 : -6);
  };
  for (const [name, encode, fails] of [
    ['BN_bin2bn', body],
    ['BN_lebin2bn', body],
    ['BN_native2bn', body],
    ...SIGNED.map((order) => [`BN_signed_${order}2bn`, body]),
    ['BN_mpi2bn', mpi, ['invalid length', 'encoding error']],
  ]) {
    const draw = (ret) => (random) => {
      const text = encode(random);
      return [text, text.length / 2, ret];
    };
    agreesOnRandom(name, draw(-77n), { call: reading(name), fails });
    agreesOnRandom(name, draw(null), { call: reading(name), fails, when: 'into a new number' });
  }

  agrees('reads zero from no buffer', (api) => big(api, api.BN_bin2bn(null, 0, null)));

  agrees(
    'refuses negative lengths',
    (api) => [
      outcome(api, api.BN_bin2bn(unhex('01'), -1, null)),
      outcome(api, api.BN_lebin2bn(unhex('01'), -1, null)),
      outcome(api, api.BN_mpi2bn(unhex('00000000'), -1, null)),
      outcome(api, api.BN_mpi2bn(unhex('80000000'), 4, null)),
    ],
    { needs: 'BN readers that refuse negative lengths' },
  );
});

describe('text', () => {
  agreesOnRandom('BN_bn2hex', integers(1));
  agreesOnRandom('BN_bn2dec', integers(1));

  const parsing = (name) => (api, initial, text) => {
    const target = api.ref(initial);
    return [api[name](target, text), target.value === initial, big(api, target.value)];
  };
  const text = (random) =>
    random.pick(['', '', '', '', '-', '-', '--', '+', ' ', '0x', '0X', '-0x', '0x-', '00']) +
    random.pick(['', integer(random).toString(), integer(random).toString(16), 'ABCdef']) +
    random.pick(['', '', '\n', 'g1', '#456', '\u0661']);
  for (const name of ['BN_hex2bn', 'BN_dec2bn', 'BN_asc2bn']) {
    const call = parsing(name);
    agreesOnRandom(name, (random) => [integer(random), text(random)], { call });
    agreesOnRandom(name, (random) => [null, text(random)], { call, when: 'into a new number' });
  }
  for (const name of ['BN_hex2bn', 'BN_dec2bn']) {
    agreesOnRandom(name, (random) => [null, random.below(20) ? text(random) : null], {
      when: 'when it only counts',
      // OpenSSL crashes when it counts no decimal digit.
      defined: ({ values }) => name === 'BN_hex2bn' || /^-?\d/.test(values[1]),
    });
  }

  test('reads three digits of 123#456, and prints whole bytes', () => {
    const observed = expectAgreement((api) => [
      parsing('BN_hex2bn')(api, null, '123#456'),
      parsing('BN_hex2bn')(api, make(api, -9n), '123#456'),
      api.BN_bn2hex(make(api, 0xabcn)),
    ]);
    expect(observed).toEqual([[3, false, 0x123n], [3, true, 0x123n], '0ABC']);
  });
});
