// The driver that does not block: it runs a task on the shared threads, or where there are none, in
// slices of this one.
import { WORKER_SOURCE } from '../../generated/worker.js';
import { productInUse, startKernel } from '../../kernel/index.js';
import { check, misuse } from '../../runtime/arguments.js';
import { withOwnErrors } from '../../runtime/async-errors.js';
import { wipe } from '../../runtime/bytes.js';
import { collectErrors, type QueuedError } from '../../runtime/error-queue.js';
import { nextTask } from '../../runtime/platform.js';
import type { Nullable } from '../../runtime/ref.js';
import { Pool, type Share } from '../../runtime/threads/pool.js';
import { perform, type Outcome } from './jobs.js';
import { feed, PAUSE, type Stage, type Task } from './task.js';
import type { Order } from './worker.js';

/** The last argument of the `_async` functions. */
export interface AsyncOptions {
  /** Ends the work, whose promise then rejects with the signal's reason. */
  readonly signal?: Nullable<AbortSignal>;
  /**
   * The most threads that work on this call at once, from 1 to 1024. By default, as many as the work
   * repays. All calls share one pool, which has at most a thread a core.
   */
  readonly threads?: Nullable<number>;
}

const MAX_THREADS = 1024;
/** How many jobs are on offer to each thread, whose outcomes may have to wait for an earlier one. */
const JOBS_AHEAD = 8;
/** How long this thread works before it lets the event loop run. */
const SLICE_MILLISECONDS = 8;

let pool: Pool<Order, Outcome> | undefined;

export const sharedPool = (): Pool<Order, Outcome> => (pool ??= new Pool(WORKER_SOURCE));

const isSignal = (value: unknown): boolean =>
  typeof (value as AbortSignal).throwIfAborted === 'function';

function checkOptions(fn: string, options: Nullable<AsyncOptions>): AsyncOptions {
  check(fn).optional.that('an object', (value) => typeof value === 'object', { options });
  const { signal, threads } = options ?? {};
  check(fn).optional.int({ threads }).that('an AbortSignal', isSignal, { signal });
  if (threads != null && (threads < 1 || threads > MAX_THREADS)) {
    misuse(fn, 'threads', `must be from 1 to ${MAX_THREADS}, not ${threads}`, RangeError);
  }
  signal?.throwIfAborted();
  return { signal, threads };
}

/** One asynchronous call. */
class Run {
  readonly #options: AsyncOptions;
  readonly #errors: QueuedError[];
  readonly #checkObjects: () => unknown;
  readonly #share: Share<Order, Outcome> = sharedPool().join();
  #sliceEnd = 0;

  constructor(options: AsyncOptions, errors: QueuedError[], checkObjects: () => unknown) {
    this.#options = options;
    this.#errors = errors;
    this.#checkObjects = checkObjects;
  }

  async finish<T>(task: Task<T>): Promise<T> {
    const { signal } = this.#options;
    const cancel = (): void => sharedPool().cancel(this.#share);
    try {
      signal?.addEventListener('abort', cancel);
      for (let proceed = (): IteratorResult<Stage, T> => task.next(); ;) {
        const step = collectErrors(this.#errors, proceed);
        if (step.done) return step.value;
        try {
          await (step.value === PAUSE ? this.#pace() : this.#runStage(step.value));
          this.#checkIn();
          proceed = () => task.next();
        } catch (thrown) {
          proceed = () => task.throw(thrown);
        }
      }
    } finally {
      signal?.removeEventListener('abort', cancel);
      sharedPool().leave(this.#share);
    }
  }

  /** Throws if the program has aborted the call, or freed its objects, since this last ran. */
  #checkIn(): void {
    this.#options.signal?.throwIfAborted();
    this.#checkObjects();
  }

  async #pace(): Promise<void> {
    if (performance.now() < this.#sliceEnd) return;
    await nextTask();
    this.#sliceEnd = performance.now() + SLICE_MILLISECONDS;
  }

  /** A job that no thread does is done here. */
  async #runStage(stage: Stage): Promise<void> {
    const [pool, share] = [sharedPool(), this.#share];
    const pending: Promise<Outcome | null>[] = [];
    // Each kernel reserves gigabytes of address space. If that is short, this thread's must come first.
    startKernel();
    share.limit = Math.min(pool.size, this.#options.threads ?? stage.threads ?? 1);
    try {
      for (let index = 0; index < stage.count; index++) {
        this.#checkIn();
        while (pending.length < Math.min(JOBS_AHEAD * share.limit, stage.count - index)) {
          const later = index + pending.length;
          pending.push(
            pool.perform(share, () => ({ ...stage.job(later), product: productInUse() })),
          );
        }
        const outcome = await pending[0];
        if (!outcome) await this.#pace();
        this.#checkIn();
        void pending.shift();
        const take = (): boolean => feed(stage, outcome ?? perform(stage.job(index)), index);
        if (collectErrors(this.#errors, take)) break;
      }
    } finally {
      pool.cancel(share);
      // Work done ahead may have found a second secret prime.
      for (const unwanted of pending) void unwanted.then((outcome) => wipe(outcome?.bytes));
    }
  }
}

/**
 * The body of every `_async` export, which must return this promise as it is: see `withOwnErrors`.
 * Whatever is thrown rejects it.
 *
 * @param checkObjects Checks the objects of the call, now and after each wait.
 * @param begin Checks the other arguments, and gives the task. That takes its first step at once.
 */
export function runThreaded<T>(
  fn: string,
  options: Nullable<AsyncOptions>,
  checkObjects: () => unknown,
  begin: () => Task<T>,
): Promise<T> {
  return withOwnErrors(async (errors) => {
    checkObjects();
    const task = begin();
    return new Run(checkOptions(fn, options), errors, checkObjects).finish(task);
  });
}
