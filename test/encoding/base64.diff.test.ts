import * as modp from 'modp';
import { agrees } from '../support/differential.js';
import { hex, seeded } from '../support/values.js';

const data = seeded('base64').bytes(200);

agrees('a block is encoded on one line with a NUL, and decoded with its padding', (api) =>
  [-1, 0, 1, 2, 3, 4, 49, 200].map((length) => {
    const [text, bytes] = [new Uint8Array(270).fill(7), new Uint8Array(202).fill(7)];
    const count = api.EVP_EncodeBlock(text, data, length);
    return [count, hex(text), api.EVP_DecodeBlock(bytes, text, count), hex(bytes)];
  }),
);

agrees('white space may surround base64, and nothing may interrupt it', (api) =>
  [
    ' \tYWJj',
    'YWJj \r\n',
    'YWJj--',
    '\nYWJj',
    'YW Jj',
    'YWJj\nYWJj',
    'YWJ',
    'YW=j',
    '====',
    'YW*j',
    'YWé',
    '   ',
    'Y\n\n\n',
    'YW_-',
  ].map((text) => {
    const bytes = new Uint8Array(9);
    const count = api.EVP_DecodeBlock(bytes, text, Buffer.byteLength(text));
    return [text, count, count < 0 || hex(bytes)];
  }),
);

test('a short buffer throws', () => {
  expect(() => modp.EVP_EncodeBlock(new Uint8Array(4), 'abc', 3)).toThrow('t must hold 5 bytes');
  expect(() => modp.EVP_DecodeBlock(new Uint8Array(2), 'YQ==', 4)).toThrow('t must hold 3 bytes');
});
