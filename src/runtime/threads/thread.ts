// One thread, from both of its ends: worker_threads on Node, and a Web Worker elsewhere.
import { nodeModule } from '../platform.js';

/** A job or its outcome. Any secret is in `bytes`, which are moved rather than copied. */
export type Message = object & { readonly bytes?: Uint8Array };

export interface Answer<Outcome> {
  readonly outcome: Outcome;
  readonly milliseconds: number;
}

export interface Thread {
  send(job: Message): void;
  /** Says whether the process must stay for this thread. */
  hold(isNeeded: boolean): void;
  stop(): void;
}

/** Starts a thread that runs `source`, or throws where there are none or they are forbidden. */
type Start = <Outcome>(
  source: string,
  onAnswer: (answer: Answer<Outcome>) => void,
  onLoss: () => void,
) => Thread;

const movable = ({ bytes }: Message): ArrayBuffer[] => (bytes ? [bytes.buffer as ArrayBuffer] : []);

const startWebWorker: Start = (source, onAnswer, onLoss) => {
  const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  try {
    const worker = new Worker(url);
    worker.onmessage = ({ data }) => onAnswer(data);
    worker.onerror = (event) => (event.preventDefault(), onLoss());
    return {
      send: (job) => worker.postMessage(job, movable(job)),
      hold() {},
      stop: () => (worker.terminate(), URL.revokeObjectURL(url)),
    };
  } catch (refusal) {
    URL.revokeObjectURL(url);
    throw refusal;
  }
};

export const startThread: Start = (source, onAnswer, onLoss) => {
  const threads = nodeModule('worker_threads');
  if (!threads) return startWebWorker(source, onAnswer, onLoss);
  const worker = new threads.Worker(source, {
    eval: true,
    // The program's own options and NODE_OPTIONS (--input-type, loaders) are not for this script.
    execArgv: [],
    env: {},
    resourceLimits: { maxYoungGenerationSizeMb: 4 },
  });
  worker.on('message', onAnswer).on('error', onLoss).on('exit', onLoss);
  return {
    send: (job) => worker.postMessage(job, movable(job)),
    hold: (isNeeded) => (isNeeded ? worker.ref() : worker.unref()),
    stop: () => void worker.terminate(),
  };
};

interface Port<Job> {
  addEventListener(type: 'message', listener: (event: { data: Job }) => void): void;
  postMessage(answer: Answer<Message>, transfer: ArrayBuffer[]): void;
}

/** The thread's own end: answers each job in turn. `perform` must wipe the job's bytes. */
export function serveJobs<Job extends Message>(perform: (job: Job) => Message): void {
  const port = (nodeModule('worker_threads')?.parentPort ?? globalThis) as unknown as Port<Job>;
  port.addEventListener('message', ({ data }) => {
    const start = performance.now();
    const outcome = perform(data);
    port.postMessage({ outcome, milliseconds: performance.now() - start }, movable(outcome));
  });
}
