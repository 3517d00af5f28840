// The threads that all asynchronous calls share: at most one a core, started when there is work for
// them, and stopped when there has been none for a while. Each call has a share of their time.
import { wipe } from '../bytes.js';
import { nextTask, nodeModule } from '../platform.js';
import { startThread, type Answer, type Message, type Thread } from './thread.js';

/** How much work a thread is given ahead, so that it need not wait for this one. */
const AHEAD_MILLISECONDS = 8;
/** Starting a thread takes some 30 ms, which is little beside a pause of this length. */
const IDLE_MILLISECONDS = 5000;

const timers = (): Pick<typeof globalThis, 'setTimeout' | 'clearTimeout'> =>
  (nodeModule('timers') ?? globalThis) as typeof globalThis;

export function coreCount(): number {
  const host = globalThis as { navigator?: { hardwareConcurrency?: number } };
  return nodeModule('os')?.availableParallelism() ?? host.navigator?.hardwareConcurrency ?? 1;
}

interface Task<Job, Outcome> {
  readonly share: Share<Job, Outcome>;
  /** The job is made only as it is sent, so no secret waits in a queue. */
  readonly make: () => Job;
  /** Null once nobody wants the outcome. */
  settle: ((outcome: Outcome | null) => void) | null;
  /** The milliseconds that its share was charged when it was sent. */
  estimate: number;
}

/** One call's claim on the pool. */
export interface Share<Job, Outcome> {
  /** The most threads that may work for it at once. */
  limit: number;
  readonly waiting: Task<Job, Outcome>[];
  /** The thread time that it has had, in milliseconds. The share with the least goes next. */
  used: number;
  /** How long its last job took, which is the guess for its next. */
  lastCost: number;
  /** False once a thread has failed it: the next would most likely fail too. */
  mayStart: boolean;
}

interface Member<Job, Outcome> {
  readonly thread: Thread;
  /** The tasks that it has been sent, which it answers in order. */
  readonly owed: Task<Job, Outcome>[];
}

const backlog = <Job, Outcome>({ owed }: Member<Job, Outcome>): number =>
  owed.reduce((sum, task) => sum + task.estimate, 0);

const hasRoom = <Job, Outcome>(member: Member<Job, Outcome>): boolean =>
  backlog(member) < AHEAD_MILLISECONDS;

function least<T>(items: Iterable<T>, measure: (item: T) => number): T | undefined {
  let best: T | undefined;
  for (const item of items) if (!best || measure(item) < measure(best)) best = item;
  return best;
}

function abandon<Job, Outcome>(task: Task<Job, Outcome>): void {
  task.settle?.(null);
  task.settle = null;
}

export class Pool<Job extends Message, Outcome extends Message> {
  readonly #source: string;
  /** The most threads that it starts. */
  readonly size: number;
  readonly #members = new Set<Member<Job, Outcome>>();
  readonly #shares = new Set<Share<Job, Outcome>>();
  /** A start holds up this thread for some milliseconds, so each has a turn of the event loop to itself. */
  #growth: 'unplanned' | 'planned' | 'due' = 'unplanned';
  /** The most that any share had used when a job of its was sent. */
  #level = 0;
  #idleTimer: ReturnType<typeof setTimeout> | undefined;

  /** `source` is a script that calls `serveJobs`. */
  constructor(source: string, size = coreCount()) {
    this.#source = source;
    this.size = size;
  }

  /** A share that starts level with the others. End it with {@link leave}. */
  join(): Share<Job, Outcome> {
    timers().clearTimeout(this.#idleTimer);
    const share = {
      limit: 1,
      waiting: [],
      used: this.#level,
      lastCost: AHEAD_MILLISECONDS,
      mayStart: true,
    };
    this.#shares.add(share);
    return share;
  }

  /** Has a thread do the job. The outcome is null if none can, or if the job is cancelled. */
  perform(share: Share<Job, Outcome>, make: () => Job): Promise<Outcome | null> {
    return new Promise((settle) => {
      share.waiting.push({ share, make, settle, estimate: 0 });
      this.#dispatch();
    });
  }

  /** Drops all of a share's jobs. One that has begun runs on, and its outcome is wiped. */
  cancel(share: Share<Job, Outcome>): void {
    share.waiting.splice(0).forEach(abandon);
    for (const member of this.#members) {
      member.owed.filter((task) => task.share === share).forEach(abandon);
    }
    this.#holdProcess();
  }

  leave(share: Share<Job, Outcome>): void {
    this.cancel(share);
    this.#shares.delete(share);
    if (this.#shares.size > 0 || this.#members.size === 0) return;
    this.#idleTimer = timers().setTimeout(() => this.stopThreads(), IDLE_MILLISECONDS);
    (this.#idleTimer as { unref?(): void }).unref?.();
  }

  stopThreads(): void {
    for (const member of [...this.#members]) this.#dismiss(member);
  }

  get #canGrow(): boolean {
    return this.#growth !== 'planned' && this.#members.size < this.size;
  }

  get #hasRoom(): boolean {
    return this.#canGrow || [...this.#members].some(hasRoom);
  }

  /** Sends waiting jobs, the neediest share's first, for as long as a thread has room. */
  #dispatch(): void {
    const wanting = new Set([...this.#shares].filter(({ waiting }) => waiting.length > 0));
    for (let share; this.#hasRoom && (share = least(wanting, ({ used }) => used));) {
      const member = this.#memberFor(share);
      if (member) this.#send(member, share.waiting.shift() as Task<Job, Outcome>);
      else if (this.#members.size === 0 && !share.mayStart)
        share.waiting.splice(0).forEach(abandon);
      if (!member || share.waiting.length === 0) wanting.delete(share);
    }
    this.#holdProcess();
  }

  /** The least busy thread that the share may use, if it has room. A new one is less busy than any at work. */
  #memberFor(share: Share<Job, Outcome>): Member<Job, Outcome> | undefined {
    const own = [...this.#members].filter(({ owed }) => owed.some((task) => task.share === share));
    const maySpread = own.length < share.limit;
    const best = least(maySpread ? this.#members : own, backlog);
    if (maySpread && share.mayStart && best?.owed.length !== 0 && this.#canGrow) {
      try {
        if (this.#growth === 'due') return this.#start();
        void this.#planGrowth();
      } catch {
        share.mayStart = false;
      }
    }
    return best && hasRoom(best) ? best : undefined;
  }

  async #planGrowth(): Promise<void> {
    this.#growth = 'planned';
    // The first may still be in the present turn.
    await nextTask();
    await nextTask();
    // Loading this takes as long as a start.
    if (this.#members.size === 0 && nodeModule('worker_threads')) await nextTask();
    this.#growth = 'due';
    this.#dispatch();
    if (this.#growth === 'due') this.#growth = 'unplanned';
  }

  #start(): Member<Job, Outcome> {
    const thread = startThread<Outcome>(
      this.#source,
      (answer) => this.#receive(member, answer),
      () => this.#dismiss(member),
    );
    const member: Member<Job, Outcome> = { thread, owed: [] };
    this.#members.add(member);
    this.#growth = 'unplanned';
    return member;
  }

  #send(member: Member<Job, Outcome>, task: Task<Job, Outcome>): void {
    this.#level = Math.max(this.#level, task.share.used);
    task.estimate = task.share.lastCost;
    task.share.used += task.estimate;
    member.owed.push(task);
    member.thread.send(task.make());
  }

  #receive(member: Member<Job, Outcome>, { outcome, milliseconds }: Answer<Outcome>): void {
    const task = member.owed.shift();
    if (task) {
      // A browser's clock may be too coarse to see a job at all.
      task.share.lastCost = Math.max(milliseconds, 0.1);
      task.share.used += task.share.lastCost - task.estimate;
    }
    if (task?.settle) task.settle(outcome);
    else wipe(outcome.bytes);
    // After the share has heard: this outcome may be its last, and then its other jobs are waste.
    void Promise.resolve().then(() => this.#dispatch());
  }

  #dismiss(member: Member<Job, Outcome>): void {
    if (!this.#members.delete(member)) return;
    member.thread.stop();
    for (const task of member.owed.splice(0)) {
      task.share.mayStart = false;
      abandon(task);
    }
    this.#dispatch();
  }

  /** A thread keeps the process alive only while somebody waits for it. */
  #holdProcess(): void {
    const isQueued = [...this.#shares].some(({ waiting }) => waiting.length > 0);
    for (const { thread, owed } of this.#members) {
      thread.hold(owed.some((task) => isQueued || task.settle !== null));
    }
  }
}
