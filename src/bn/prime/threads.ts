// Threads that do jobs: worker_threads on Node, and Web Workers elsewhere.
import { WORKER_SOURCE } from '../../generated/worker.js';
import { wipe } from '../../runtime/bytes.js';
import { nodeModule } from '../../runtime/platform.js';
import type { Job, Outcome } from './jobs.js';

interface Handle {
  postMessage(job: Job): void;
  /** On Node, a promise that resolves once the thread is gone. */
  terminate(): unknown;
}

/** Starts a worker, or throws where there are none or they are forbidden. */
type Start = (onOutcome: (outcome: Outcome) => void, onFailure: () => void) => Handle;

const startWebWorker: Start = (onOutcome, onFailure) => {
  const url = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));
  try {
    const worker = new Worker(url);
    worker.onmessage = ({ data }: MessageEvent<Outcome>) => onOutcome(data);
    worker.onerror = (event) => (event.preventDefault(), onFailure());
    return {
      postMessage: (job) => worker.postMessage(job),
      terminate: () => (worker.terminate(), URL.revokeObjectURL(url)),
    };
  } catch (refusal) {
    URL.revokeObjectURL(url);
    throw refusal;
  }
};

const startWorker: Start = (onOutcome, onFailure) => {
  const threads = nodeModule('worker_threads');
  if (!threads) return startWebWorker(onOutcome, onFailure);
  const worker = new threads.Worker(WORKER_SOURCE, {
    eval: true,
    // The program's own options and NODE_OPTIONS (--input-type, loaders) are not for this script.
    execArgv: [],
    env: {},
    resourceLimits: { maxYoungGenerationSizeMb: 4 },
  });
  return worker.on('message', onOutcome).on('error', onFailure).on('exit', onFailure);
};

export function coreCount(): number {
  const host = globalThis as { navigator?: { hardwareConcurrency?: number } };
  return nodeModule('os')?.availableParallelism() ?? host.navigator?.hardwareConcurrency ?? 1;
}

/** A worker and the jobs that it owes, which it answers in order. */
class Thread {
  readonly waiting: ((outcome: Outcome | null) => void)[] = [];
  isLost = false;
  readonly #handle = startWorker(
    (outcome) => (this.isLost ? wipe(outcome.bytes) : this.waiting.shift()?.(outcome)),
    () => this.abandon(),
  );

  perform(job: Job): Promise<Outcome | null> {
    this.#handle.postMessage(job);
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  abandon(): void {
    this.isLost = true;
    for (const resolve of this.waiting.splice(0)) resolve(null);
  }

  async stop(): Promise<void> {
    this.abandon();
    await this.#handle.terminate();
  }
}

/** As many threads as will start, which may be none. Close it when done. */
export class Pool {
  readonly #threads: Thread[] = [];

  constructor(readonly size: number) {
    try {
      while (this.#threads.length < size) this.#threads.push(new Thread());
    } catch {
      // Those that did start will do.
    }
  }

  /** Gives a job to the least busy thread. The result is null if there is none, or it is lost. */
  async perform(job: Job): Promise<Outcome | null> {
    let best: Thread | undefined;
    for (const thread of this.#threads) {
      if (!thread.isLost && thread.waiting.length < (best?.waiting.length ?? Infinity))
        best = thread;
    }
    return best ? best.perform(job) : null;
  }

  /** Stops waiting for all jobs, whose results are null. */
  abandon(): void {
    for (const thread of this.#threads) thread.abandon();
  }

  /** Resolves once every thread is gone. */
  async close(): Promise<void> {
    await Promise.all(this.#threads.map((thread) => thread.stop()));
  }
}
