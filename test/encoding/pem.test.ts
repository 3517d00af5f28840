import * as modp from 'modp';
import { decodeBase64, encodeBase64 } from '../../src/encoding/pem/base64.js';
import { MemoryQueue, MemoryView } from '../../src/encoding/io/memory.js';
import { readPemBlock } from '../../src/encoding/pem/reader.js';
import { writePemBlock } from '../../src/encoding/pem/writer.js';
import { bioOf, derSequence, errorData, mutate, parametersOf, pem } from '../support/encoding.js';
import { hex, seeded } from '../support/values.js';

const P = seeded('p').bits(1024);
const PEM = pem('DH PARAMETERS', derSequence(P, 2n));
const CLEAN = { p: P, q: null, g: 2n, length: 0 };
const LIMIT = 2 ** 24;

const next = (bio) => parametersOf(modp, modp.PEM_read_bio_DHparams(bio));
const read = (content) => next(bioOf(modp, content));

beforeEach(() => modp.ERR_clear_error());

const SPELLINGS = {
  'in UTF-16LE with a BOM': (text) =>
    Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'in UTF-16LE': (text) => Buffer.from(text, 'utf16le'),
  'in UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  indented: (text) => `key: |\n${text.replace(/^/gm, ' \t ')}`,
  'on one line': (text) => text.replaceAll('\n', ' '),
  'with \\n spelled out': (text) => text.replaceAll('\n', '\\n'),
  'in JSON': (text) => JSON.stringify({ dh: text.replaceAll('\n', '\r\n') }).replaceAll('/', '\\/'),
  'with CR alone': (text) => text.replaceAll('\n', '\r'),
  'indented by a web page': (text) => text.replace(/^/gm, '\u00a0\u00a0'),
  'double-spaced': (text) => text.replaceAll('\n', '\n\n'),
};

describe.each(Object.entries(SPELLINGS))('PEM %s', (_, spell) => {
  test('reads as the clean file does, block after block', () => {
    const bio = bioOf(
      modp,
      spell(pem('CERTIFICATE', '3000') + PEM + pem('DH PARAMETERS', derSequence(23n, 5n))),
    );
    expect([next(bio), next(bio)?.p, errorData(), next(bio)]).toEqual([CLEAN, 23n, '', null]);
    expect(modp.ERR_GET_REASON(modp.ERR_get_error())).toBe(modp.PEM_R_NO_START_LINE);
  });

  test('keeps its headers', () => {
    const headers = [
      ['Proc-Type', '4,ENCRYPTED'],
      ['DEK-Info', 'AES-128-CBC,00FF'],
    ];
    const [stream, body] = [new MemoryQueue(), seeded('body').bytes(100)];
    writePemBlock(stream, { label: 'KEY', headers, body });
    const text = Buffer.from(spell(Buffer.from(stream.buffered).toString()));
    expect(readPemBlock(new MemoryView(text), ['KEY'])).toEqual({ label: 'KEY', headers, body });
  });
});

test('PEM with its line feeds removed reads as the clean file does', () => {
  expect(read(PEM.replaceAll('\n', ''))).toEqual(CLEAN);
});

test.each([
  [pem('CERTIFICATE', '3000') + pem('PRIVATE KEY', '3000'), 'found CERTIFICATE, PRIVATE KEY'],
  [` ${PEM.replace('MI', 'M*')}`, 'found a damaged DH PARAMETERS block'],
  [Uint8Array.of(0x30, 3, 2, 1, 0), 'may be DER'],
  [pem('DH PARAMETERS', derSequence(P, 2n, P)), 'as in X9.42 or DSA parameters'],
  [PEM.replace('\n', '\nProc-Type: 4,ENCRYPTED\n\n'), 'cannot be encrypted'],
])('the error says what was found (%#)', (content, words) => {
  expect([read(content), errorData()]).toEqual([null, expect.stringContaining(words)]);
});

describe('the limit of 16 MiB', () => {
  const padded = (length) =>
    Buffer.concat([Buffer.alloc(length - PEM.length, '\n'), Buffer.from(PEM)]);

  test('admits that much and no more', () => {
    expect(read(padded(LIMIT))).toEqual(CLEAN);
    expect([read(padded(LIMIT + 1)), errorData()]).toEqual([
      null,
      expect.stringContaining('16 MiB'),
    ]);
  });

  test('ends the reading of an endless file', () => {
    const file = modp.fopen('/dev/zero', 'r');
    expect([modp.PEM_read_DHparams(file), errorData()]).toEqual([
      null,
      expect.stringContaining('16 MiB'),
    ]);
    modp.fclose(file);
  });
});

test.each([
  '-',
  '-----B',
  ' -----BEGIN DH PARAMETERS-----',
  ' -----BEGIN A-----a:\n-----END A-----',
  '\\',
])('text made of %j is looked at a bounded number of times', (unit) => {
  let looks = 0;
  class Counting extends MemoryView {
    peek(offset) {
      looks++;
      return super.peek(offset);
    }
  }
  const text = Buffer.from(`${unit.repeat(2000)}\n${PEM}`);
  expect(readPemBlock(new Counting(text), ['DH PARAMETERS']).label).toBe('DH PARAMETERS');
  expect(looks).toBeLessThan(5 * text.length);
});

test('seeded mutations give parameters or an error, and never an exception', () => {
  const random = seeded('pem');
  const samples = [PEM, ...Object.values(SPELLINGS).map((spell) => spell(PEM))].map((text) =>
    Buffer.from(text),
  );
  const outcomes = new Set();
  for (let i = 0; i < 3000; i++) {
    const parameters = read(mutate(random, random.pick(samples), [...Buffer.from('-\n\0 :=\\A')]));
    outcomes.add(
      `${parameters ? 'read' : 'refused'} ${modp.ERR_peek_error() ? 'with' : 'without'} an error`,
    );
    modp.ERR_clear_error();
  }
  expect(outcomes).toEqual(new Set(['read without an error', 'refused with an error']));
});

describe('base64', () => {
  test("is Node's at every length", () => {
    for (let length = 0; length < 200; length++) {
      const bytes = seeded(length).bytes(length);
      const text = Buffer.from(bytes).toString('base64');
      expect([
        String(Buffer.from(encodeBase64(bytes))),
        hex(decodeBase64(Buffer.from(text))),
      ]).toEqual([text, hex(bytes)]);
    }
  });

  test('has 64 digits', () => {
    const digits = Array.from({ length: 256 }, (_, code) => code).filter((code) =>
      decodeBase64(Uint8Array.of(code, 65, 65, 65)),
    );
    expect(String.fromCharCode(...digits)).toMatch(/^\+\/\d{10}[A-Z]{26}[a-z]{26}$/);
  });
});
