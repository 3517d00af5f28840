// Whose errors are on the queue after an `await`. An asynchronous call collects its errors apart,
// and they reach the queue only as the code that awaits the call resumes.
import { replaceErrors, type QueuedError } from './error-queue.js';
import { nextTask } from './platform.js';

/** More promise jobs than any chain of wrappers puts between a call and the code that awaits it. */
const RESUMPTION_JOBS = 64;

/** Errors that are still unread by then must not be blamed on the next failure. */
async function expire(errors: readonly QueuedError[]): Promise<void> {
  for (let job = 0; job < RESUMPTION_JOBS; job++) await null;
  for (const error of errors) error.isExpired = true;
}

/** `await` calls the `then` of a subclass, which so learns when it is awaited, even long after it settled. */
class Delivery<T> extends Promise<T> {
  #errors: readonly QueuedError[] = [];

  static override get [Symbol.species](): PromiseConstructor {
    return Promise;
  }

  static of<T>(result: Promise<T>, errors: readonly QueuedError[]): Promise<T> {
    const delivery = new Delivery<T>((resolve) => resolve(result));
    delivery.#errors = errors;
    return delivery;
  }

  override then<A = T, B = never>(
    onResult?: ((result: T) => A | PromiseLike<A>) | null,
    onRejection?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    // A `catch` passes the result on, and so the errors too, for whoever awaits it.
    if (!onResult) return Delivery.of(super.then(onResult, onRejection), this.#errors);
    return super.then(async (result) => {
      // In a task of its own, nobody else's code runs between this and the awaiting code.
      await nextTask();
      const errors = this.#errors.map((error) => ({ ...error }));
      replaceErrors(errors);
      if (errors.length > 0) void expire(errors);
      return onResult(result);
    }, onRejection);
  }
}

/**
 * The promise for an export to return as it is: an `async` function around it would take the errors
 * for itself. `work` is given the list for `collectErrors`, inside which it must do all its raising.
 */
export function withOwnErrors<T>(work: (errors: QueuedError[]) => Promise<T>): Promise<T> {
  const errors: QueuedError[] = [];
  return Delivery.of(work(errors), errors);
}
