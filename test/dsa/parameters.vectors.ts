// NIST's CAVP files for DSA parameters. DSA_generate_parameters_ex fixes the digest and q's length, so
// the other combinations go to the generator behind it, as EVP_PKEY_paramgen's do.
import * as modp from 'modp';
import { runBlocking } from '../../src/bn/prime/task.js';
import {
  canonicalGenerator,
  generateDomain,
  unverifiableGenerator,
} from '../../src/ffc/fips186.js';
import { attempt } from '../../src/runtime/error-queue.js';
import { dsaOf, numbersOf } from '../support/dsa.js';
import { unhex } from '../support/values.js';
import { readRecords, readVector } from '../support/vectors.js';

/** The cases of a file; for FIPS 186-3, those under the heading of one appendix. */
function casesOf(file, appendix) {
  const lines = readVector(`dsa/${file}`).toString().split('\n');
  const appendixAt = (line) =>
    lines
      .slice(0, line)
      .findLast((text) => text.startsWith('[A.'))
      ?.split(' ')[0]
      .slice(1);
  const records = readRecords(`dsa/${file}`).filter(
    ({ q, line }) => q && appendixAt(line) === appendix,
  );
  return records.map((record) => {
    const [bits, qBits = 160, hash = 1] = record.section.match(/\d+/g).map(Number);
    const [p, q, g] = [record.p, record.q, record.g].map((text) => text && BigInt(`0x${text}`));
    const {
      firstseed,
      pseed,
      qseed,
      seed = record.domain_parameter_seed,
      c = record.counter,
    } = record;
    return {
      ...record,
      ...{ bits, qBits, p, q, g, md: modp[`EVP_sha${hash}`](), counter: Number(c) },
      seed: unhex(seed ?? (firstseed ? firstseed + pseed + qseed : '')),
      isValid: !record.result?.startsWith('F'),
    };
  });
}

/** Expects `count` cases, of which `accepts` must accept the valid ones and reject the `invalid` others. */
function expectVerdicts(cases, count, invalid, accepts) {
  expect([cases.length, cases.filter(({ isValid }) => !isValid).length]).toEqual([count, invalid]);
  expect(cases.filter((item) => accepts(item) !== item.isValid).map(({ line }) => line)).toEqual(
    [],
  );
}

/** Cancels a search that draws a second seed or passes the published counter. */
function stopAfter(counter) {
  const cb = modp.BN_GENCB_new();
  let limit = 0;
  modp.BN_GENCB_set(cb, (event, n) => {
    if (event === 2) limit = counter;
    return Number(event !== 0 || n <= limit);
  });
  return cb;
}

/** Whether the seed gives these parameters. */
function reproduces(item, isLegacy) {
  const { bits, qBits, md, seed, p, q, g, counter } = item;
  const cb = stopAfter(counter);
  let made;
  if (isLegacy || (bits >= 2048 && qBits === 256 && md === modp.EVP_sha256())) {
    const [dsa, count] = [modp.DSA_new(), modp.ref(0)];
    modp.DSA_generate_parameters_ex(dsa, bits, seed, seed.length, count, null, cb);
    made = { ...numbersOf(modp, dsa), counter: count.value };
  } else {
    made = attempt({}, () => runBlocking(generateDomain({ bits, qBits, md, seed }, cb)));
  }
  return made.p === p && made.q === q && made.counter === counter && made.g === (g ?? made.g);
}

const isCanonical = (item) =>
  runBlocking(canonicalGenerator(item, item.md, parseInt(item.index, 16))) === item.g;
const isUsable = (item) => modp.DSA_generate_key(dsaOf(modp, item)) === 1;

test.each([
  ['PQGGen.rsp', 5, 0],
  ['PQGVer.rsp', 5, 4],
])(
  'FIPS 186-2 %s: of %d seeds, all but %d give p, q, g and the counter',
  (file, count, invalid) => {
    expectVerdicts(casesOf(`FIPS_186-2/${file}`), count, invalid, (item) => reproduces(item, true));
  },
);

describe('FIPS 186-3', () => {
  test.each([
    ['PQGGen.rsp', 'A.1.1.2', 75, 0],
    ['PQGVer.rsp', 'A.1.1.3', 75, 45],
  ])(
    '%s %s: of %d seeds, all but %d give p, q and the counter',
    (file, appendix, count, invalid) => {
      expectVerdicts(casesOf(`FIPS_186-3/${file}`, appendix), count, invalid, (item) =>
        reproduces(item, false),
      );
    },
    600_000,
  );

  test.each([
    ['PQGGen.rsp', 'A.2.3', 75, 0],
    ['PQGVer.rsp', 'A.2.4', 75, 45],
  ])('%s %s: of %d seeds, all but %d give g', (file, appendix, count, invalid) => {
    expectVerdicts(casesOf(`FIPS_186-3/${file}`, appendix), count, invalid, isCanonical);
  });

  test('PQGGen.rsp A.2.1: the smallest h gives g', () => {
    expectVerdicts(
      casesOf('FIPS_186-3/PQGGen.rsp', 'A.2.1'),
      75,
      0,
      ({ p, q, g }) => runBlocking(unverifiableGenerator(p, q)).g === g,
    );
  });

  test('PQGVer.rsp A.2.2: DSA_generate_key refuses a modified g', () => {
    expectVerdicts(casesOf('FIPS_186-3/PQGVer.rsp', 'A.2.2'), 75, 45, isUsable);
  });

  test.each(['A.1.1.2', 'A.2.1', 'A.2.3'])(
    'PQGGen.txt %s repeats the cases of PQGGen.rsp',
    (appendix) => {
      const [txt, rsp] = ['txt', 'rsp'].map((suffix) =>
        casesOf(`FIPS_186-3/PQGGen.${suffix}`, appendix).map(
          ({ section, p, q, g, seed, counter, index }) => [section, p, q, g, seed, counter, index],
        ),
      );
      expect(txt).toEqual(rsp);
    },
  );

  test('A.1.2: Shawe-Taylor primes, which OpenSSL cannot make either, are the only cases left out', () => {
    const counts = [
      ['PQGGen.rsp', 'A.1.2.1'],
      ['PQGGen.txt', 'A.1.2.1'],
      ['PQGVer.rsp', 'A.1.2.2'],
    ].map(([file, appendix]) => [
      readRecords(`dsa/FIPS_186-3/${file}`).filter(({ q }) => q).length,
      casesOf(`FIPS_186-3/${file}`, appendix).length,
    ]);
    expect(counts).toEqual(Array(3).fill([4 * 75, 75]));
  });
});
