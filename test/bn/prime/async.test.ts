import { getEventListeners } from 'node:events';
import { availableParallelism } from 'node:os';
import * as modp from 'modp';
import { sharedPool } from '../../../src/bn/prime/threaded.js';
import * as platform from '../../../src/runtime/platform.js';
import { dhOf, numbersOf } from '../../support/dh.js';
import { allErrors } from '../../support/differential.js';
import { bitsOf, isPrime, isSafePrime, recorder, shapeOf } from '../../support/primes.js';
import { big, bn } from '../../support/values.js';

const threads = platform.nodeModule('worker_threads');
const RealWorker = threads.Worker;

let workers;
let answers;

/** Has the library start its workers with `script(source, index)`, and keeps them all. */
function useWorkers(script = (source) => source) {
  [workers, answers] = [[], new Set()];
  threads.Worker = class extends RealWorker {
    constructor(source, options) {
      super(script(source, workers.length), options);
      workers.push(this.on('message', () => answers.add(this)));
    }
  };
}

afterEach(async () => {
  threads.Worker = RealWorker;
  const running = workers.filter((worker) => worker.threadId !== -1);
  sharedPool().stopThreads();
  await Promise.all(running.map((worker) => new Promise((resolve) => worker.on('exit', resolve))));
  expect(workers.filter((worker) => worker.threadId !== -1)).toHaveLength(0);
  expect(allErrors(modp)).toEqual([]);
});

const TWO = { threads: 2 };

/** A search that is far too long to end by itself. */
const endless = (dh, cb, options) =>
  modp.DH_generate_parameters_async(dh, 10000, 2, cb, { ...TWO, ...options });

describe.each([
  ['on threads', undefined],
  ['where threads are forbidden', () => JSON.parse('{')],
  ['where threads die at once', () => 'throw new Error()'],
  [
    'where a thread dies during its work',
    (source, index) =>
      index
        ? source
        : `${source};require('worker_threads').parentPort.once('message', () => process.exit())`,
  ],
])('%s', (_, script) => {
  beforeEach(() => useWorkers(script));

  test.each([
    [512, 0, null, null],
    [256, 0, 10n, 3n],
    [256, 1, null, null],
    [3, 1, null, null],
  ])(
    'a prime of %i bits, safe %i, add %s, comes with the synchronous events',
    async (bits, safe, add, rem) => {
      const [ours, theirs] = [recorder(modp), recorder(modp)];
      const args = [bits, safe, bn(modp, add), bn(modp, rem)];
      const ret = modp.BN_new();
      modp.BN_generate_prime_ex(ret, ...args, theirs.cb);
      modp.BN_zero(ret);
      expect(await modp.BN_generate_prime_async(ret, ...args, ours.cb, TWO)).toBe(1);
      const p = big(modp, ret);
      expect([bitsOf(p), (safe ? isSafePrime : isPrime)(p), add && p % add]).toEqual([
        bits,
        true,
        rem,
      ]);
      expect(shapeOf(ours.events)).toEqual(shapeOf(theirs.events));
    },
  );

  test('the event loop runs meanwhile, and a signal ends the search', async () => {
    const dh = modp.DH_new();
    const controller = new AbortController();
    let ticks = 0;
    const timer = setInterval(() => ++ticks === 3 && controller.abort('enough'), 30);
    await expect(endless(dh, null, { signal: controller.signal })).rejects.toBe('enough');
    clearInterval(timer);
    expect([dh.p, getEventListeners(controller.signal, 'abort')]).toEqual([null, []]);
  });
});

describe('the promise', () => {
  beforeEach(() => useWorkers());

  const generate = (dh, cb, options = TWO) =>
    modp.DH_generate_parameters_async(dh, 512, 5, cb, options);

  test('gives a group as the synchronous form does', async () => {
    const dh = modp.DH_new();
    const { cb, events } = recorder(modp);
    expect(await generate(dh, cb, null)).toBe(1);
    const { p, g } = numbersOf(modp, dh);
    expect([bitsOf(p), isSafePrime(p), p % 60n, g, dh.length]).toEqual([512, true, 59n, 5n, 125]);
    expect(events.at(-1)).toEqual([3, 0]);
  });

  test('gets work from every thread that was asked for, up to one a core', async () => {
    const count = Math.min(3, availableParallelism());
    const { cb } = recorder(modp, () => Number(answers.size < count));
    const search = () =>
      modp.BN_generate_prime_async(modp.BN_new(), 1536, 1, null, null, cb, { threads: 3 });
    // One thread may find a prime before another has started.
    let result;
    do result = await search();
    while (result === 1);
    expect(result).toBe(0);
    expect([workers.length, answers.size]).toEqual([count, count]);
  });

  test('may be one of several at once', async () => {
    const numbers = [0, 1, 2].map(() => modp.BN_new());
    await Promise.all(numbers.map((n) => modp.BN_generate_prime_async(n, 256, 0)));
    expect(new Set(numbers.map((n) => big(modp, n)).filter(isPrime)).size).toBe(3);
  });

  test('resolves 0 with the errors of the synchronous form, and starts no thread for them', async () => {
    for (const args of [
      [511, 2],
      [10001, 2],
      [512, 1],
    ]) {
      const expected = [modp.DH_generate_parameters_ex(modp.DH_new(), ...args), allErrors(modp)];
      expect([
        await modp.DH_generate_parameters_async(modp.DH_new(), ...args),
        allErrors(modp),
      ]).toEqual(expected);
    }
    expect(await modp.BN_generate_prime_async(modp.BN_new(), 1, 0)).toBe(0);
    expect(allErrors(modp)).toEqual([expect.stringContaining('bits too small')]);
    expect(workers).toEqual([]);
  });

  test.each([0, 3])(
    'resolves 0 when the callback cancels at event %i, which is its last',
    async (last) => {
      const dh = dhOf(modp, { p: 23n });
      const { cb, events } = recorder(modp, (event) => Number(event !== last));
      expect(await generate(dh, cb)).toBe(0);
      expect(allErrors(modp)).toEqual([expect.stringContaining('BN lib')]);
      expect(events.findIndex(([event]) => event === last)).toBe(events.length - 1);
      expect(big(modp, dh.p)).toBe(23n);
    },
  );

  test('rejects with what the callback throws', async () => {
    await expect(generate(modp.DH_new(), recorder(modp, () => JSON.parse('{')).cb)).rejects.toThrow(
      /JSON/,
    );
  });

  test('rejects when the callback aborts, even at the last round', async () => {
    const controller = new AbortController();
    const ret = bn(modp, 1);
    const { cb } = recorder(
      modp,
      (event, n) => (event === 1 && n === 63 && controller.abort('late'), 1),
    );
    const options = { signal: controller.signal };
    await expect(modp.BN_generate_prime_async(ret, 64, 0, null, null, cb, options)).rejects.toBe(
      'late',
    );
    expect(big(modp, ret)).toBe(1n);
  });

  test('rejects at once for a signal that has aborted', async () => {
    await expect(endless(modp.DH_new(), null, { signal: AbortSignal.abort('early') })).rejects.toBe(
      'early',
    );
    expect(workers).toEqual([]);
  });

  test('rejects when an argument is freed meanwhile', async () => {
    const [dh, ret, { cb }] = [modp.DH_new(), modp.BN_new(), recorder(modp)];
    const results = Promise.allSettled([
      generate(dh),
      generate(modp.DH_new(), cb),
      modp.BN_generate_prime_async(ret, 256, 1),
    ]);
    modp.DH_free(dh);
    modp.BN_GENCB_free(cb);
    modp.BN_free(ret);
    expect((await results).map(({ reason }) => reason.message)).toEqual([
      'DH_generate_parameters_async: dh was already freed',
      'DH_generate_parameters_async: cb was already freed',
      'BN_generate_prime_async: ret was already freed',
    ]);
  });

  test('needs add and rem only for the call', async () => {
    const [ret, add] = [modp.BN_new(), bn(modp, 1000)];
    const result = modp.BN_generate_prime_async(ret, 128, 0, add);
    modp.BN_free(add);
    expect([await result, big(modp, ret) % 1000n]).toEqual([1, 1n]);
  });

  test.each([
    [{ threads: 0 }, 'threads must be from 1 to 1024'],
    [{ threads: 1025 }, 'threads must be from 1 to 1024'],
    [{ threads: '2' }, 'threads must be an integer'],
    [{ signal: new AbortController() }, 'signal must be an AbortSignal'],
    [4, 'options must be an object'],
  ])('rejects the options %j', async (options, message) => {
    await expect(generate(modp.DH_new(), null, options)).rejects.toThrow(message);
  });

  test("takes the result of a method's own generate_params", async () => {
    const dh = modp.DH_new();
    const generate_params = jest.fn(() => 7);
    modp.DH_set_method(dh, { ...modp.DH_OpenSSL(), generate_params });
    expect(await generate(dh)).toBe(7);
    expect([generate_params.mock.calls, workers]).toEqual([[[dh, 512, 5, null]], []]);
  });
});
