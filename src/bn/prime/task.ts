// Slow work is written once, as a generator that yields stages of independent jobs. A driver does the
// jobs: this file's on the calling thread, and threaded.ts's on others. Either way their outcomes are
// taken in order, so a callback hears the same.
import { wipe } from '../../runtime/bytes.js';
import { attempt } from '../../runtime/error-queue.js';
import { perform, type Job, type Outcome } from './jobs.js';

export interface Stage {
  readonly count: number;
  /** The most threads that repay their start. */
  readonly threads?: number;
  job(index: number): Job;
  /** Takes the next outcome, and returns true to skip the jobs that remain. */
  take(outcome: Outcome, index: number): boolean;
}

/** Hands an outcome to its stage, and then wipes it. */
export function feed(stage: Stage, outcome: Outcome, index: number): boolean {
  try {
    return stage.take(outcome, index);
  } finally {
    wipe(outcome.bytes);
  }
}

/** Work that gives a `T`. What a stage throws comes out of the `yield`. */
export type Task<T> = Generator<Stage, T, void>;

/** Yielded between steps that a task does itself, to let the event loop run and a signal abort. */
export const PAUSE = { count: 0 } as Stage;

/** Has one job done, whose outcome has no bytes. */
export function* outcomeOf(job: Job): Task<Outcome> {
  let result!: Outcome;
  yield { count: 1, job: () => job, take: (outcome) => ((result = outcome), true) };
  return result;
}

/** `powerMod`, as a job. */
export function* publicPower(base: bigint, exponent: bigint, m: bigint): Task<bigint> {
  return (yield* outcomeOf({ kind: 'power', args: [base, exponent, m] })).power as bigint;
}

/** `attempt`, for a task. */
export function* attempting<T, Code>(failureCode: Code, task: Task<T>): Task<T | Code> {
  try {
    return yield* task;
  } catch (thrown) {
    return attempt(failureCode, () => {
      throw thrown;
    });
  }
}

const FAILED = {};

/** `succeeds`, for a task. */
export function* succeeding(task: Task<unknown>): Task<number> {
  return Number((yield* attempting(FAILED, task)) !== FAILED);
}

export function runBlocking<T>(task: Task<T>): T {
  for (let step = task.next(); ;) {
    if (step.done) return step.value;
    const stage = step.value;
    try {
      for (let index = 0; index < stage.count; index++) {
        if (feed(stage, perform(stage.job(index)), index)) break;
      }
    } catch (thrown) {
      step = task.throw(thrown);
      continue;
    }
    step = task.next();
  }
}
