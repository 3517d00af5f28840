// The scheduler, over threads that answer only when the test says so.
import { nextTask } from '../../src/runtime/platform.js';

const startThread = jest.fn();
jest.doMock('../../src/runtime/threads/thread.js', () => ({ startThread }));

// This must load after the mock, so it cannot be an import.
const { Pool } = require('../../src/runtime/threads/pool.js');

let threads, pool, shares;

beforeEach(() => {
  [threads, shares, pool] = [[], [], new Pool('', 2)];
  startThread.mockImplementation((_source, onAnswer, lose) => {
    const thread = {
      jobs: [],
      lose,
      send: (job) => thread.jobs.push(job),
      hold: (isNeeded) => (thread.holds = isNeeded),
      stop: () => (thread.isStopped = true),
      /** Answers the oldest job with itself. */
      async answer() {
        const job = thread.jobs.shift();
        onAnswer({ outcome: job, milliseconds: job.cost });
        await nextTask();
        return job;
      },
    };
    return (threads.push(thread), thread);
  });
});

afterEach(() => {
  for (const share of shares) pool.leave(share);
});

/** A new share with `count` jobs of `cost` milliseconds each. */
async function offer(name, count, cost, limit = 2) {
  const share = Object.assign(pool.join(), { limit });
  shares.push(share);
  const make = () => ({ name, cost, bytes: Uint8Array.of(7) });
  const outcomes = Array.from({ length: count }, () => pool.perform(share, make));
  // Each thread takes two turns to start.
  for (let turn = 0; turn < 5; turn++) await nextTask();
  return { share, outcomes };
}

test('starts threads as work needs them, and no more than its size', async () => {
  expect(threads).toHaveLength(0);
  await offer('first', 1, 10);
  expect(threads).toHaveLength(1);
  for (let call = 0; call < 40; call++) await offer(call, 4, 10);
  expect(threads).toHaveLength(2);
});

test('keeps a share within its limit', async () => {
  await offer('narrow', 20, 1, 1);
  await threads[0].answer();
  expect([threads.length, threads[0].jobs.length]).toEqual([1, 8]);
});

test('shares out time, so short jobs do not take turns with long ones', async () => {
  await offer('long', 100, 200);
  for (const thread of threads) await thread.answer();
  await offer('short', 64, 3);
  const done = { long: 0, short: 0 };
  for (let turn = 0; done.short < 64; turn++) {
    const thread = threads[turn % 2];
    if (thread.jobs.length > 0) done[(await thread.answer()).name]++;
  }
  expect(done.long).toBeLessThanOrEqual(4);
});

test('gives a newcomer no credit for the time before it came', async () => {
  await offer('old', 100, 10);
  for (let turn = 0; turn < 40; turn++) await threads[turn % 2].answer();
  await offer('new', 100, 10);
  const names = [];
  for (let turn = 0; turn < 20; turn++) names.push((await threads[turn % 2].answer()).name);
  expect(names.filter((name) => name === 'old').length).toBeGreaterThanOrEqual(9);
});

test('lets the process end once a job is cancelled, and wipes its outcome', async () => {
  const { share, outcomes } = await offer('call', 5, 10);
  expect(threads.map(({ holds }) => holds)).toEqual([true, true]);
  pool.cancel(share);
  expect(await Promise.all(outcomes)).toEqual([null, null, null, null, null]);
  expect(threads.map(({ holds }) => holds)).toEqual([false, false]);
  expect((await threads[0].answer()).bytes).toEqual(Uint8Array.of(0));
  expect(threads[0].jobs).toEqual([]);
});

test('gives jobs back when its threads are lost, and starts no more for that call', async () => {
  const { outcomes } = await offer('call', 5, 10);
  for (const thread of threads) thread.lose();
  expect(await Promise.all(outcomes)).toEqual([null, null, null, null, null]);
  expect(threads).toHaveLength(2);
});

test('stops its threads after a while without calls', async () => {
  const setTimeout = jest.spyOn(process.getBuiltinModule('timers'), 'setTimeout');
  const { share } = await offer('call', 2, 10);
  pool.leave(share);
  expect(setTimeout.mock.results[0].value.hasRef()).toBe(false);
  setTimeout.mock.calls[0][0]();
  setTimeout.mockRestore();
  expect(threads.map(({ isStopped }) => isStopped)).toEqual([true, true]);
});
