// Compiled C and C++ print on modp what they print on OpenSSL 3.5, and what is undefined stops them.
import { generateKeyPairSync } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as modp from 'modp';
import { compileForWasi } from '../../scripts/c/toolchains.js';
import { openssl, projectRoot } from '../support/programs.js';
import { program, projectFolder, source, TOOLCHAINS } from './builds.js';

const folder = projectFolder();

const PARTS = ['pointers', 'callbacks', 'params', 'files', 'structs', 'habits'];
const sources = ['main', 'faults', ...PARTS].map((name) => source(`${name}.c`));
const tour = program(folder, 'tour', sources);
const classes = program(folder, 'classes', ['-std=c++17', source('classes.cpp')]);
const exchange = program(folder, 'exchange', [join(projectRoot, 'examples/c-port/exchange.c')]);

/** Text, PEM, text, DER and text. */
function mixedInput() {
  const bio = modp.BIO_new(modp.BIO_s_mem());
  const data = modp.ref();
  modp.BIO_puts(bio, 'one\n');
  modp.PEM_write_bio_DHparams(bio, modp.DH_get_2048_224());
  modp.BIO_puts(bio, 'two\n');
  modp.i2d_DHparams_bio(bio, modp.DH_get_1024_160());
  modp.BIO_puts(bio, 'three\n');
  modp.BIO_get_mem_data(bio, data);
  return data.value;
}

beforeAll(() => {
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 1024 });
  writeFileSync(join(folder, 'rsa.pem'), privateKey.export({ type: 'pkcs8', format: 'pem' }));
  const group = ['-algorithm', 'DH', '-pkeyopt', 'group:ffdhe2048'];
  writeFileSync(join(folder, 'dhparam.pem'), openssl(['genpkey', '-genparam', ...group]).stdout);
});

describe.each(TOOLCHAINS)('built by %s', (toolchain) => {
  function expectAsNative(run, status, ...call) {
    const native = run('native', ...call);
    expect(native).toMatchObject({ status, stdout: expect.stringMatching(/\n$/) });
    expect(run(toolchain, ...call)).toEqual(native);
  }

  test.each(PARTS)('%s behave as on OpenSSL', (part) => {
    expectAsNative(tour, 0, [part], part === 'files' ? mixedInput() : '');
  });

  test('a program gets its arguments and streams, and gives its status', () => {
    expectAsNative(tour, 7, ['echo', '-help', '', 'two words', 'é'], 'the input\n');
  });

  test('C++ behaves as on OpenSSL', () => expectAsNative(classes, 0));

  test.each([
    ['dhparam.pem', 0],
    ['rsa.pem', 1],
    ['missing.pem', 1],
  ])('the example behaves as on OpenSSL for %s', (file, status) => {
    expectAsNative(exchange, status, [file]);
  });

  const OUTSIDE = "is outside the program's memory";
  test.each([
    ['freed', 'DH_size: dh was already freed'],
    ['freed twice', 'DH_free: dh was already freed'],
    ['freed with its owner', 'BN_num_bits: a was already freed'],
    ['freed long ago', 'BN_num_bits: a was already freed'],
    ['foreign', 'DH_compute_key: pub_key is 0x1234, which is not an object of this program'],
    ['wrong type', 'DH_compute_key: pub_key must be of type BIGNUM, not DH'],
    ['wrong type behind a pointer', 'BN_hex2bn: *a must be of type BIGNUM, not DH'],
    ['null', 'DH_size: dh must be of type DH, not null'],
    ['input outside', `BN_bin2bn: s ${OUTSIDE}: 9 bytes at 0x`],
    ['output outside', 'DH_compute_key: key must hold 256 bytes, but holds 8'],
    ['variable outside', `DH_check_pub_key: codes ${OUTSIDE}`],
    ['string outside', `EVP_get_digestbyname: name ${OUTSIDE}`],
    ['cursor outside', `i2d_DHparams: pp ${OUTSIDE}`],
    ['param outside', `OSSL_PARAM_locate: p[0] ${OUTSIDE}`],
    [
      'params on the stack',
      'OSSL_PARAM_free: params was already freed, or is not from the library',
    ],
    ['no function', 'BN_GENCB_set: callback does not point to a function'],
    ['no file', 'BN_print_fp: fp must be of type FILE, not DH'],
    ['wrong result', 'DSA_meth_set_sign: the result must be of type DSA_SIG, not BIGNUM'],
    ['followed', 'memory access out of bounds'],
  ])('a program is stopped for the fault "%s"', (fault, message) => {
    const { status, stdout, stderr } = tour(toolchain, [fault]);
    expect(stderr).toContain(message);
    expect(stdout).toBe('');
    expect(status).toBe(toolchain === 'clang' ? 134 : 1);
    if (toolchain === 'clang') expect(stderr).toMatch(/^modp run: .*\n$/);
  });

  test.each([
    ['called', 'int main(void) { return !EC_KEY_new(); }', /EC_KEY_new/],
    [
      'declared',
      'void *EC_KEY_new(void); int main(void) { return !EC_KEY_new(); }',
      /undefined symbol: EC_KEY_new/,
    ],
  ])('a name that modp lacks fails the build when it is %s', (name, text, message) => {
    const file = join(folder, `${name}.c`);
    writeFileSync(file, `#include <openssl/evp.h>\n${text}\n`);
    expect(() => program(folder, name, ['-Wno-everything', file])(toolchain)).toThrow(message);
  });
});

test('a program that uses no file imports nothing for files', () => {
  const file = join(folder, 'plain.c');
  writeFileSync(file, '#include <openssl/pem.h>\nint main(void) { return DH_size(DH_new()); }\n');
  program(folder, 'plain', [file])('clang');
  const module = new WebAssembly.Module(readFileSync(join(folder, 'plain.wasi.wasm')));
  const names = WebAssembly.Module.imports(module).map(({ name }) => name);
  expect(names.sort()).toEqual(['DH_new', 'DH_size', 'proc_exit']);
});

test.each([
  ['pem.h', 'strlen("")'],
  ['engine.h', 'PEM_read_PUBKEY(stdin, NULL, NULL, NULL) != NULL'],
  ['bn.h', '(ssize_t)INT_MAX + sizeof PRIu64'],
])("%s brings what OpenSSL's does, which programs count on", (header, expression) => {
  const file = join(folder, `${header}.c`);
  writeFileSync(
    file,
    `#include <openssl/${header}>\nlong long use(void) { return ${expression}; }\n`,
  );
  expect(() => compileForWasi(['-mexec-model=reactor', file], `${file}.wasm`)).not.toThrow();
});
