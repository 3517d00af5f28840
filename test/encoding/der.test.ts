import * as asn1js from 'asn1js';
import fc from 'fast-check';
import * as modp from 'modp';
import { CONSTRUCTED, CONTEXT, INTEGER } from '../../src/encoding/der/header.js';
import { DerReader } from '../../src/encoding/der/reader.js';
import * as der from '../../src/encoding/der/writer.js';
import { concat, toBigInt } from '../../src/runtime/bytes.js';
import { quietly } from '../../src/runtime/error-queue.js';
import { bioOf, derSequence, errorData } from '../support/encoding.js';
import { hex, unhex } from '../support/values.js';

const bytes = fc.uint8Array({ maxLength: 300, size: 'max' });
const arcs = fc.tuple(fc.nat(2), fc.nat(39), fc.array(fc.nat(2 ** 31 - 1), { maxLength: 6 }));
const TAG = CONTEXT + CONSTRUCTED + 1;

test('writes what asn1js writes, and reads it back', () => {
  const property = fc.property(
    bytes,
    fc.nat(2),
    fc.integer(),
    bytes,
    arcs,
    (magnitude, zeros, small, data, parts) => {
      const dotted = parts.flat().join('.');
      const theirs = new asn1js.Sequence({
        value: [
          asn1js.Integer.fromBigInt(toBigInt(magnitude)),
          asn1js.Integer.fromBigInt(BigInt(small)),
          new asn1js.OctetString({ valueHex: data }),
          new asn1js.BitString({ valueHex: data }),
          new asn1js.ObjectIdentifier({ value: dotted }),
          new asn1js.Constructed({
            idBlock: { tagClass: 3, tagNumber: 1 },
            value: [new asn1js.Null()],
          }),
        ],
      });
      const ours = der.sequence(
        der.integer(concat([new Uint8Array(zeros), magnitude])),
        der.int32(small),
        null,
        der.octetString([data]),
        der.bitString([data]),
        der.oid(dotted),
        der.element(TAG, der.nullValue()),
      );
      const encoding = new Uint8Array(theirs.toBER());
      expect(hex(concat(ours))).toBe(hex(encoding));
      const fields = new DerReader(encoding).sequence((input) => [
        toBigInt(input.integer()),
        input.int32(),
        input.has(INTEGER),
        hex(input.octetString()),
        hex(input.bitString()),
        input.oid(),
        input.sequence((inner) => inner.null(), TAG),
      ]);
      expect(fields).toEqual([
        toBigInt(magnitude),
        small,
        false,
        hex(data),
        hex(data),
        dotted,
        undefined,
      ]);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("joins the pieces of a string in asn1js's indefinite form", () => {
  const value = ['01', '', '0203'].map(
    (piece) => new asn1js.OctetString({ valueHex: unhex(piece) }),
  );
  const encoding = new asn1js.OctetString({
    value,
    isConstructed: true,
    isIndefiniteForm: true,
  }).toBER();
  expect(hex(new DerReader(new Uint8Array(encoding)).octetString())).toBe('010203');
});

test.each([
  ['oid', '0600'],
  ['oid', '06022a81'],
  ['oid', '06032a8001'],
  ['null', '050100'],
  ['signedInteger', '0200'],
  ['signedInteger', '02020001'],
  ['any', ''],
])('%s refuses "%s"', (method, input) => {
  expect(quietly(() => [new DerReader(unhex(input))[method]()])).toBeNull();
});

describe('hostile input gets an error', () => {
  const readers = [
    (input) => modp.d2i_DHparams(null, modp.ref(input), input.length),
    (input) => modp.d2i_DHxparams_bio(bioOf(modp, input)),
  ];
  test.each([
    ['a length of 4 GiB', unhex('3084ffffffff020101'), /16 MiB/],
    ['a length of 15 MiB with no content', unhex('3083f00000020101'), /cut short/],
    ['a million open sequences', Buffer.alloc(2e6, '3080', 'hex'), /cut short/],
    ['an endless tag', Buffer.alloc(1e6, 0xff), /cut short/],
    [
      'an RSA key',
      unhex(derSequence(0n, ...Array(8).fill(2n ** 200n))),
      /looks like an RSA private key/,
    ],
    ['a public key', unhex(derSequence('3000', '030100')), /looks like a SubjectPublicKeyInfo/],
  ])('%s', (_, input, words) => {
    for (const read of readers)
      expect([read(input), errorData()]).toEqual([null, expect.stringMatching(words)]);
  });
});

test('a buffer too small for i2d throws before it is written', () => {
  const cursor = modp.ref(new Uint8Array(100));
  expect(() => modp.i2d_DHparams(modp.DH_get_1024_160(), cursor)).toThrow(
    /i2d_DHparams: pp.value must hold 2\d\d bytes/,
  );
  expect(cursor.value).toEqual(new Uint8Array(100));
  expect(() => modp.d2i_DHparams(null, cursor, 101)).toThrow(RangeError);
});

test('decoding into a named group leaves its shared numbers alone', () => {
  const target = modp.ref(modp.DH_new_by_nid(modp.NID_ffdhe2048));
  modp.d2i_DHparams(target, modp.ref(unhex(derSequence(23n, 5n))), 8);
  expect([target.value, modp.DH_new_by_nid(modp.NID_ffdhe2048)].map(modp.DH_bits)).toEqual([
    5, 2048,
  ]);
});
