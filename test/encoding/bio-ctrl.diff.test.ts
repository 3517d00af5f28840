import { readFileSync, writeFileSync } from 'node:fs';
import * as modp from 'modp';
import { agrees, outcome } from '../support/differential.js';
import { scratchFolder } from '../support/programs.js';

const path = `${scratchFolder()}/file`;
const latin1 = (bytes) => Buffer.from(bytes ?? []).toString('latin1');

function read(api, bio, count) {
  const bytes = new Uint8Array(count);
  return [api.BIO_read(bio, bytes, count), latin1(bytes)];
}

function printed(api, ...args) {
  const [bio, text] = [api.BIO_new(api.BIO_s_mem()), api.ref(null)];
  const count = api.BIO_printf(bio, ...args);
  api.BIO_get_mem_data(bio, text);
  return [args[0], count, count < 0 || latin1(text.value)];
}

describe('BIO_printf', () => {
  const FIELDS = [
    '',
    '8',
    '-8',
    '08',
    '-08',
    '+',
    ' ',
    '#',
    '#08',
    '.0',
    '.3',
    '9.3',
    '-#9.3',
    '+09.3',
  ];
  const each = (api, conversions, values) =>
    FIELDS.flatMap((field) =>
      conversions.flatMap((conversion) =>
        values.map((value) => printed(api, `<%${field}${conversion}>`, value)),
      ),
    );

  agrees('formats integers', (api) =>
    each(
      api,
      ['d', 'i', 'u', 'o', 'x', 'X', 'hd', 'ld', 'llx', 'zu', 'jd', 'c'],
      [0, 300, -70000, 2n ** 40n + 5n],
    ),
  );

  agrees('formats text by its bytes', (api) =>
    each(api, ['s'], ['', 'größe', null, Buffer.from('ab\0c')]),
  );

  agrees('formats real numbers', (api) =>
    each(api, ['f', 'e', 'E', 'g', 'G'], [0.25, -2.5, 1234567.891, 0.00001234, 123.456]),
  );

  agrees('takes widths from arguments, and has its limits', (api) => [
    printed(api, '%*d|%.*s|%*d|100%%, é', 5, 1, 2, 'abc', -5, 1),
    printed(api, '%.12f', 0.5),
    printed(api, '%s', 'x'.repeat(5000)),
    printed(api, ''),
    printed(api, '%f', 2 ** 51 + 0.5),
  ]);

  test('takes hh as C does, where OpenSSL prints the conversion', () => {
    expect(printed(modp, '%02hhx', 0x1234)[2]).toBe('34');
  });

  test('throws for what C leaves undefined, and writes nothing', () => {
    const bio = modp.BIO_new(modp.BIO_s_mem());
    expect(() => modp.BIO_printf(bio, 'a%d%d', 1)).toThrow('format needs more than 1 arguments');
    expect(() => modp.BIO_printf(bio, 'a%d', '1')).toThrow('args[0] must be an integer');
    expect(() => modp.BIO_printf(bio, 'a%s', 1)).toThrow('args[0] must be a string');
    expect(() => modp.BIO_printf(bio, 'a%n', 1)).toThrow('not offered: %n');
    expect([modp.BIO_printf(bio, 'a%999999999d', 1), modp.BIO_printf(bio, 'a%f', NaN)]).toEqual([
      -1, -1,
    ]);
    expect(modp.BIO_pending(bio)).toBe(0);
  });
});

const wander = (api, bio) =>
  [2, 0, 6, 4, -1, 9].map((offset) => [
    api.BIO_seek(bio, offset),
    api.BIO_tell(bio),
    read(api, bio, 1),
    api.BIO_tell(bio),
  ]);

agrees(
  'memory can be sought in, and a write starts its offsets anew',
  (api) => {
    const queue = api.BIO_new(api.BIO_s_mem());
    api.BIO_puts(queue, 'abcdef');
    return [
      wander(api, api.BIO_new_mem_buf('abcdef', -1)),
      wander(api, queue),
      [api.BIO_seek(queue, 3), api.BIO_puts(queue, 'gh'), api.BIO_tell(queue), wander(api, queue)],
    ];
  },
  { needs: 'seeking in memory' },
);

agrees('a file can be sought in, for reading and for writing', (api) => {
  writeFileSync(path, 'abcdef');
  const bio = api.BIO_new_file(path, 'r+');
  const seen = [
    wander(api, bio),
    api.BIO_seek(bio, 1),
    api.BIO_puts(bio, 'XY'),
    api.BIO_ctrl(bio, api.BIO_CTRL_INFO, 0, null),
  ];
  api.BIO_free(bio);
  return [seen, readFileSync(path, 'utf8')];
});

agrees('BIO_ctrl runs the commands of the macros on memory', (api) => {
  const [bio, data] = [api.BIO_new(api.BIO_s_mem()), api.ref(null)];
  const ctrl = (name, larg = 0, parg = null) => api.BIO_ctrl(bio, api[`BIO_${name}`], larg, parg);
  api.BIO_puts(bio, 'abc');
  return [
    ['CTRL_EOF', 'CTRL_PENDING', 'CTRL_WPENDING', 'CTRL_FLUSH', 'CTRL_GET_CLOSE'].map((name) =>
      ctrl(name),
    ),
    [ctrl('CTRL_INFO', 0, data), latin1(data.value)],
    [
      ctrl('C_SET_FILENAME', 3, path),
      ctrl('C_GET_FILE_PTR', 0, api.ref(null)),
      api.BIO_ctrl(bio, 9999, 0, null),
    ],
    [ctrl('CTRL_RESET'), ctrl('CTRL_EOF'), read(api, bio, 1)],
    [ctrl('C_SET_BUF_MEM_EOF_RETURN', 0), read(api, bio, 1)],
    [ctrl('CTRL_SET_CLOSE', 0), ctrl('CTRL_GET_CLOSE')],
    api.BIO_ctrl(null, api.BIO_CTRL_EOF, 0, null),
  ];
});

agrees('BIO_ctrl opens a file in each mode, and lends it', (api) =>
  [0, 2, 4, 6, 8, 10].map((mode) => {
    writeFileSync(path, 'abc');
    const [bio, other, fp] = [
      api.BIO_new(api.BIO_s_file()),
      api.BIO_new(api.BIO_s_file()),
      api.ref(null),
    ];
    const opened = outcome(
      api,
      api.BIO_ctrl(bio, api.BIO_C_SET_FILENAME, api.BIO_CLOSE | mode, path),
    );
    const seen = opened.result && [
      api.BIO_ctrl(bio, api.BIO_C_GET_FILE_PTR, 0, fp),
      api.BIO_ctrl(other, api.BIO_C_SET_FILE_PTR, api.BIO_NOCLOSE, fp.value),
      [bio, other].map((b) => api.BIO_ctrl(b, api.BIO_CTRL_GET_CLOSE, 0, null)),
      mode === 2 ? read(api, other, 2) : api.BIO_puts(other, 'X'),
      api.BIO_get_mem_ptr(bio, api.ref(null)),
    ];
    api.BIO_free(other);
    api.BIO_free(bio);
    return [opened, seen, readFileSync(path, 'utf8')];
  }),
);

agrees('BIO_get_mem_ptr lends the unread bytes', (api) => {
  const [bio, buffer] = [api.BIO_new(api.BIO_s_mem()), api.ref(null)];
  api.BIO_puts(bio, 'abcdef');
  read(api, bio, 2);
  return [api.BIO_get_mem_ptr(bio, buffer), buffer.value.length, latin1(buffer.value.data)];
});

test.each([
  [modp.BIO_NOCLOSE, 'abc'],
  [modp.BIO_CLOSE, '\0\0\0'],
])('a BUF_MEM follows its BIO, and outlives it unless that closes it: %d', (flag, left) => {
  const [bio, buffer] = [modp.BIO_new(modp.BIO_s_mem()), modp.ref()];
  modp.BIO_get_mem_ptr(bio, buffer);
  modp.BIO_puts(bio, 'abc');
  const { data } = buffer.value;
  modp.BIO_ctrl(bio, modp.BIO_CTRL_SET_CLOSE, flag);
  modp.BIO_free(bio);
  expect(latin1(data)).toBe(left);
});
