// Whatever OpenSSL 3.5's bn.h, dh.h, dsa.h and rsa.h let a program call is exported, or can be looked up.
// test/c/table.system.ts holds the types and constants that are exported against the same headers.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as modp from 'modp';
import { projectRoot, run, scratchFolder } from '../support/programs.js';

const include = join(dirname(process.env.MODP_LIBCRYPTO), '../include');
const scratch = scratchFolder();

function compile(header, flags) {
  const input = `#include <openssl/${header}>`;
  const { stdout, stderr } = run('gcc', [...flags, `-I${include}`, '-xc', '-'], { input });
  expect(stderr).toBe('');
  return stdout.toString();
}

/** The functions that the compiler finds in the header itself, those that macros declare included. */
function functionsOf(header) {
  const list = join(scratch, 'prototypes');
  compile(header, ['-fsyntax-only', '-aux-info', list]);
  return readFileSync(list, 'utf8')
    .split('\n')
    .filter((line) => line.includes(`/openssl/${header}:`))
    .map((line) => /(\w+) \((?!\*)/.exec(line)[1]);
}

/** Its macros that take arguments, or that are another name for a function. */
function macrosOf(header, functions) {
  const parts = compile(header, ['-E', '-dD']).split(/^# \d+ /m);
  const own = parts.filter((part) => part.startsWith(`"${include}/openssl/${header}"`)).join('');
  return [...own.matchAll(/^#define (\w+)(\(| \w+$)/gm)]
    .filter(([, , rest]) => rest === '(' || functions.includes(rest.trim()))
    .map(([, name]) => name);
}

/** The page's entries: the names before each item's colon, and the advice after it. */
const entries = [
  ...readFileSync(join(projectRoot, 'include-docs/not-offered.md'), 'utf8').matchAll(
    /^- (`.*?`): (.*)$/gm,
  ),
].map(([, names, advice]) => ({ names: names.match(/(?<=`)[\w*]+(?=`)/g), advice }));
const listed = entries.flatMap(({ names }) => names);

test.each([
  ['bn.h', ['BN_new', 'BN_nist_mod_func', 'BN_num_bytes', 'get_rfc2409_prime_768']],
  ['dh.h', ['DH_new', 'd2i_DHparams', 'DH_meth_get_init', 'd2i_DHparams_bio']],
  ['dsa.h', ['DSA_new', 'i2d_DSA_SIG', 'DSA_get_ex_new_index']],
  ['rsa.h', ['RSA_new', 'RSAPublicKey_it', 'EVP_RSA_gen']],
])('every function and macro of %s is exported or listed', (header, landmarks) => {
  const functions = functionsOf(header);
  const names = [...functions, ...macrosOf(header, functions)];
  expect(names).toEqual(expect.arrayContaining(landmarks));
  expect(names.filter((name) => !(name in modp) && !listed.includes(name)).join(' ')).toBe('');
});

test('nothing that is listed is exported after all', () => {
  const patterns = listed.map((name) => new RegExp(`^${name.replaceAll('*', '.*')}$`));
  expect(Object.keys(modp).filter((name) => patterns.some((one) => one.test(name)))).toEqual([]);
});

test('every entry has advice, and the functions that it names are there', () => {
  expect(entries.filter(({ advice }) => advice.length < 10)).toEqual([]);
  const advised = entries.flatMap(
    ({ advice }) => advice.match(/(?<=`)\w+_\w*[a-z]\w*(?=`)/g) ?? [],
  );
  expect(advised.filter((name) => !(name in modp))).toEqual([]);
});

test('the neighbours that a porter will search for are listed', () => {
  const neighbours = ['EVP_PKEY_meth_*', 'SRP_*', 'X509_*', 'EC_*', 'EVP_Encrypt*'];
  expect(listed).toEqual(expect.arrayContaining(neighbours));
});
