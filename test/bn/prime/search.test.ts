import * as modp from 'modp';
import { roundsForRandom } from '../../../src/bn/prime/miller-rabin.js';
import { expectedCandidates } from '../../../src/bn/prime/model.js';
import { randomPrime as search } from '../../../src/bn/prime/search.js';
import { feed, runBlocking } from '../../../src/bn/prime/task.js';
import { arnault, firstFrom, isPrime, recorder, shapeOf } from '../../support/primes.js';

const randomPrime = (request, cb) => runBlocking(search(request, cb));

test('p - 1 shares no factor with the RSA exponent', () => {
  for (const factors of [[], [3n], [3n, 3n], [3n, 5n, 7n], [5n, 2n ** 127n - 1n]]) {
    const coprimeTo = factors.reduce((a, b) => a * b, 1n);
    for (let i = 0; i < 25; i++) {
      const p = randomPrime({ bits: 96, coprimeTo }).valueVarTime();
      expect([isPrime(p), factors.filter((factor) => p % factor === 1n)]).toEqual([true, []]);
    }
  }
});

test('a prime is held as a secret of exactly its length', () => {
  expect(randomPrime({ bits: 131 })).toMatchObject({ isPublic: false, width: 131 });
});

test('an outcome is wiped once it is taken, even if the callback throws', () => {
  const bytes = Uint8Array.of(1, 2, 3);
  expect(() => feed({ take: () => JSON.parse('{') }, { bytes }, 0)).toThrow(/JSON/);
  expect(bytes).toEqual(new Uint8Array(3));
});

test('a pseudoprime to base 2 is passed over, and the search goes on', () => {
  // Such a large step leaves no choice of where to start.
  const n = arnault([3n, 5n, 7n, 11n, 13n], 313n, 353n);
  const step = 2n * n - 4n;
  const { cb, events } = recorder(modp);
  const p = randomPrime({ bits: 8, add: step, rem: n }, cb).valueVarTime();
  expect(p).toBe(firstFrom(n, step, isPrime));
  expect(shapeOf(events)).toMatchObject({ countsUp: true, winner: { length: 64 } });
});

test('random candidates get at least the rounds of FIPS 186-5, table B.1', () => {
  for (const [bits, rounds] of [
    [1024, 5],
    [1536, 4],
    [2048, 4],
  ]) {
    expect(roundsForRandom(bits)).toBeGreaterThanOrEqual(rounds);
  }
  expect(roundsForRandom(128)).toBe(64);
});

test('the model predicts the number of candidates', () => {
  const searches = 300;
  const { cb, events } = recorder(modp);
  for (let i = 0; i < searches; i++)
    modp.BN_generate_prime_ex(modp.BN_new(), 192, 1, null, null, cb);
  const mean = events.filter(([event]) => event === 0).length / searches;
  // The mean of 300 geometric variables has a deviation of 6%.
  expect(Math.abs(Math.log(mean / expectedCandidates(192)))).toBeLessThan(0.33);
});
