// The driver that does not block: it runs a task on threads, or where there are none, in slices of this one.
import { check, misuse } from '../../runtime/arguments.js';
import { wipe } from '../../runtime/bytes.js';
import type { Nullable } from '../../runtime/ref.js';
import { perform, type Outcome } from './jobs.js';
import { feed, PAUSE, type Stage, type Task } from './task.js';
import { coreCount, Pool } from './threads.js';

/** The last argument of the `_async` generators. */
export interface AsyncOptions {
  /** Ends the search, whose promise then rejects with the signal's reason. */
  readonly signal?: Nullable<AbortSignal>;
  /** How many threads to search on, from 1 to 1024. By default, a core each, if the work repays it. */
  readonly threads?: Nullable<number>;
}

const MAX_THREADS = 1024;
/** How far ahead each thread is given work, so that it need not wait while this one is busy. */
const JOBS_AHEAD = 8;
/** How long this thread works before it lets the event loop run. */
const SLICE_MILLISECONDS = 8;

const isSignal = (value: unknown): boolean =>
  typeof (value as AbortSignal).throwIfAborted === 'function';

/** Checks the options of the export `fn`, and throws the reason of a signal that has aborted. */
function checkAsyncOptions(fn: string, options: Nullable<AsyncOptions>): void {
  check(fn).optional.that('an object', (value) => typeof value === 'object', { options });
  const { signal, threads } = options ?? {};
  check(fn).optional.int({ threads }).that('an AbortSignal', isSignal, { signal });
  if (threads != null && (threads < 1 || threads > MAX_THREADS)) {
    misuse(fn, 'threads', `must be from 1 to ${MAX_THREADS}, not ${threads}`, RangeError);
  }
  signal?.throwIfAborted();
}

/** Returns a function to await between pieces of work. It yields when a slice of time is used up. */
function pacer(): () => Promise<void> {
  let sliceEnd = 0;
  return async () => {
    if (performance.now() < sliceEnd) return;
    await new Promise((resolve) => setTimeout(resolve));
    sliceEnd = performance.now() + SLICE_MILLISECONDS;
  };
}

/** Runs a stage on the pool. A job that no thread does is done here. */
async function runStage(
  stage: Stage,
  pool: Pool,
  pace: () => Promise<void>,
  resume: () => void,
): Promise<void> {
  const pending: Promise<Outcome | null>[] = [];
  try {
    for (let index = 0; index < stage.count; index++) {
      while (pending.length < Math.min(JOBS_AHEAD * pool.size, stage.count - index)) {
        pending.push(pool.perform(stage.job(index + pending.length)));
      }
      const outcome = await pending[0];
      if (!outcome) await pace();
      resume();
      pending.shift();
      if (feed(stage, outcome ?? perform(stage.job(index)), index)) break;
    }
  } finally {
    // Work done ahead may have found a second secret prime.
    for (const unwanted of pending) void unwanted.then((outcome) => wipe(outcome?.bytes));
  }
}

/**
 * The body of the `_async` export `fn`. While a task waits, the program can free its arguments, so
 * `checkObjects` runs whenever it goes on.
 */
export async function runThreaded<T>(
  fn: string,
  task: Task<T>,
  options?: Nullable<AsyncOptions>,
  checkObjects?: () => unknown,
): Promise<T> {
  checkAsyncOptions(fn, options);
  const signal = options?.signal;
  const pace = pacer();
  let pool: Pool | undefined;
  const onAbort = (): void => pool?.abandon();
  const resume = (): void => {
    signal?.throwIfAborted();
    checkObjects?.();
  };
  const run = async (stage: Stage): Promise<void> => {
    if (stage === PAUSE) await pace();
    else {
      pool ??= new Pool(options?.threads ?? Math.min(coreCount(), stage.threads ?? 1));
      await runStage(stage, pool, pace, resume);
    }
  };
  try {
    signal?.addEventListener('abort', onAbort);
    for (let step = task.next(); ;) {
      if (step.done) return step.value;
      try {
        await run(step.value);
        resume();
      } catch (thrown) {
        step = task.throw(thrown);
        continue;
      }
      step = task.next();
    }
  } finally {
    signal?.removeEventListener('abort', onAbort);
    await pool?.close();
  }
}
