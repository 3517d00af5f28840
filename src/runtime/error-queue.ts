// The queue behind ERR_get_error, and the one way in which a failure becomes C's return code.
import type { Mask } from './constant-time.js';
import { BN_R_BIGNUM_TOO_LONG } from './reasons/bn.js';
import {
  ERR_LIB_BN,
  ERR_LIB_SYS,
  LIBRARY_SHIFT,
  REASON_MASK,
  SYSTEM_FLAG,
} from './reasons/common.js';

export interface QueuedError {
  readonly code: number;
  /** The detail that the code lacks, or an empty string. */
  data: string;
  /** The place that the program gave for an error of its own. */
  file?: string;
  line?: number;
  /** Zero if the entry only stands in for an error that did not happen: see {@link raiseIf}. */
  readonly happened: Mask;
  marks: number;
  /** Whether an asynchronous call left it, and nobody read it in time. The next error evicts it. */
  isExpired?: boolean;
}

/** As many as OpenSSL keeps. One more pushes the oldest out. */
const CAPACITY = 15;

let queue: QueuedError[] = [];

/** The pending errors, oldest first. Callers may remove entries. */
export function pendingErrors(): QueuedError[] {
  for (let i = queue.length - 1; i >= 0; i--) if (!queue[i].happened) queue.splice(i, 1);
  return queue;
}

export const packError = (library: number, reason: number): number =>
  ((library & 0xff) << LIBRARY_SHIFT) | (reason & REASON_MASK);

/** Queues errors that are made already, such as those that were set aside. */
export function raiseAgain(errors: readonly QueuedError[]): void {
  while (queue[0]?.isExpired) queue.shift();
  for (const error of errors) if (queue.push(error) > CAPACITY) queue.shift();
}

/**
 * Queues an error if a secret condition holds. The entry is written either way, and is dropped only
 * when somebody reads the queue, so the call itself takes the same time for both outcomes.
 */
export function raiseIf(happened: Mask, library: number, reason: number, data = ''): void {
  const code = library === ERR_LIB_SYS ? SYSTEM_FLAG + reason : packError(library, reason);
  raiseAgain([{ code, data, happened, marks: 0 }]);
}

/** Queues an error and carries on. */
export function raise(library: number, reason: number, data?: string): void {
  raiseIf(-1, library, reason, data);
}

/** Unwinds to the nearest {@link attempt}. It never reaches a user. */
class Failure extends Error {}

/** Gives up on the current call, whose errors, if it has any, are on the queue already. */
export function giveUp(): never {
  throw new Failure();
}

/** Queues an error and gives up on the current call. */
export function fail(library: number, reason: number, data?: string): never {
  raise(library, reason, data);
  giveUp();
}

/**
 * Whether `thrown` is a call giving up. So is the engine's refusal to make a bigint, which is queued
 * here: SpiderMonkey's and most of JavaScriptCore's end at 2^20 bits, well short of a BIGNUM.
 */
function isFailure(thrown: unknown): boolean {
  if (thrown instanceof Failure) return true;
  if (!(
    thrown instanceof RangeError && /BigInt.* (too big|too large|exceeded)/.test(thrown.message)
  ))
    return false;
  raise(ERR_LIB_BN, BN_R_BIGNUM_TOO_LONG, "it is past this JavaScript engine's limit for a bigint");
  return true;
}

/** Returns what `work` returns, or `failureCode` if it gives up. Other exceptions pass through. */
export function attempt<T, Code>(failureCode: Code, work: () => T): T | Code {
  try {
    return work();
  } catch (thrown) {
    if (isFailure(thrown)) return failureCode;
    throw thrown;
  }
}

/** C's commonest convention: 1 if `work` completes, and 0 if it gives up. */
export function succeeds(work: () => unknown): number {
  return attempt(0, () => (work(), 1));
}

/** The same for work that awaits. */
export async function succeedsAsync(work: () => Promise<unknown>): Promise<number> {
  try {
    await work();
    return 1;
  } catch (thrown) {
    if (isFailure(thrown)) return 0;
    throw thrown;
  }
}

/** Runs `work`, and if it gives up, queues this error after its own and gives up too. */
export function blaming<T>(library: number, reason: number, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    if (isFailure(thrown)) fail(library, reason);
    throw thrown;
  }
}

/** Runs `work` with `errors` in place of the queue. */
export function collectErrors<T>(errors: QueuedError[], work: () => T): T {
  const outer = queue;
  queue = errors;
  try {
    return work();
  } finally {
    queue = outer;
  }
}

/** Makes these the only errors on the queue. */
export function replaceErrors(errors: readonly QueuedError[]): void {
  queue = [...errors];
}

/** Runs `work` and leaves the queue as it was. Returns its result, or null, and the errors it raised. */
export function setAside<T>(work: () => T): { result: T | null; errors: QueuedError[] } {
  return collectErrors([], () => ({ result: attempt(null, work), errors: pendingErrors() }));
}

/** Runs `work` and leaves the queue as it was. If it gives up, the result is null. */
export const quietly = <T>(work: () => T): T | null => setAside(work).result;
