// The pointers that stand for objects. They lie above 2 GiB, where C that follows one is stopped.
// No two programs get the same pointer, and none is used again before 2^28 more have been.
import type { Belongings } from './belongings.js';

const FIRST = 2 ** 31;
const ALIGNMENT = 8;
/** Programs take their pointers in runs of this many bytes. */
const RUN = 2 ** 15;

let nextRun = FIRST;

export interface Handle {
  readonly pointer: number;
  readonly object: { readonly isFreed?: boolean };
  /** The name of its C type. */
  readonly type: string;
  /** Whether C has met the object only as an argument of a callback that is still running. */
  isPassing: boolean;
  belongings?: Belongings;
}

/** A map is quicker with a small integer. */
const keyOf = (pointer: number): number => (pointer - FIRST) | 0;

const tagOf = (object: object): string | undefined =>
  (object as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];

export class Handles {
  readonly #live = new Map<number, Handle>();
  readonly #byObject = new Map<object, Handle>();
  /** The handles of live objects that were dropped, so that one which comes back has the same pointer. */
  readonly #former = new WeakMap<object, Handle>();
  readonly #runs = new Set<number>();
  #next = 0;
  #sweepAt = 0;

  get size(): number {
    return this.#live.size;
  }

  get(pointer: number): Handle | undefined {
    return this.#live.get(keyOf(pointer));
  }

  holds(object: object): boolean {
    return this.#byObject.has(object);
  }

  /** Why `pointer` is not a live object of `type`, in words that follow its name; or nothing. */
  problemWith(pointer: number, type?: string): string | undefined {
    const handle = this.get(pointer);
    if (handle && !handle.object.isFreed) {
      const fits = !type || type === handle.type || handle.type === 'void';
      return fits ? undefined : `must be of type ${type}, not ${handle.type}`;
    }
    const wasIssued = pointer % ALIGNMENT === 0 && this.#runs.has(pointer - (pointer % RUN));
    if (wasIssued) return 'was already freed';
    return `is 0x${pointer.toString(16)}, which is not an object of this program`;
  }

  /** The one handle of an object. `type` is for a plain object, which does not know its own. */
  issue(object: object, type = 'void'): Handle {
    const known = this.#byObject.get(object);
    if (known) return known;
    const handle = this.#former.get(object) ?? {
      pointer: this.#newPointer(),
      object,
      type: tagOf(object) ?? type,
      isPassing: false,
      belongings: undefined,
    };
    this.#live.set(keyOf(handle.pointer), handle);
    this.#byObject.set(object, handle);
    return handle;
  }

  drop(handle: Handle): void {
    this.#live.delete(keyOf(handle.pointer));
    this.#byObject.delete(handle.object);
    if (!handle.object.isFreed) this.#former.set(handle.object, handle);
    handle.belongings?.release();
  }

  /** Drops the objects that were freed along with an owner, whenever the handles have doubled. */
  sweep(): void {
    if (this.size < this.#sweepAt) return;
    for (const handle of this.#live.values()) if (handle.object.isFreed) this.drop(handle);
    this.#sweepAt = 2 * this.size + 64;
  }

  #newPointer(): number {
    do {
      this.#next += ALIGNMENT;
      if (this.#runs.size === 0 || this.#next % RUN === 0) {
        this.#runs.add((this.#next = nextRun));
        nextRun = FIRST + ((nextRun + RUN) % FIRST);
      }
    } while (this.get(this.#next));
    return this.#next;
  }
}
