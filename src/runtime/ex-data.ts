// ex_data: the slots in which a program hangs its own values on an object.
import { check } from './arguments.js';
import { afterCallback, requireUnfreed, returnsStatus } from './callback.js';
import { raise } from './error-queue.js';
import { perProgram } from './program.js';
import { ERR_LIB_CRYPTO, ERR_R_PASSED_INVALID_ARGUMENT } from './reasons/common.js';
import { ref, type Nullable, type Ref } from './ref.js';
import type { Resource, ResourceType } from './resource.js';

/** The slots of one object. Callbacks receive it as C's do, but have no use for it. */
export type CRYPTO_EX_DATA = object;

/** Called for each index when an object is made. `ptr` is the slot's value, so far null. */
export type CRYPTO_EX_new<Parent> = (
  parent: Parent,
  ptr: unknown,
  ad: CRYPTO_EX_DATA,
  idx: number,
  argl: number,
  argp: unknown,
) => void;

/** Called for each index when an object is freed, whether or not the slot was set. */
export type CRYPTO_EX_free<Parent> = CRYPTO_EX_new<Parent>;

/** Called when an object is copied with its slots. It may replace `from_d.value`; 0 is a failure. */
export type CRYPTO_EX_dup = (
  to: CRYPTO_EX_DATA,
  from: CRYPTO_EX_DATA,
  from_d: Ref<unknown>,
  idx: number,
  argl: number,
  argp: unknown,
) => number;

interface Index<Parent> {
  argl: number;
  argp: unknown;
  new_func: Nullable<CRYPTO_EX_new<Parent>>;
  dup_func: Nullable<CRYPTO_EX_dup>;
  free_func: Nullable<CRYPTO_EX_free<Parent>>;
}

const indexesByType = /* @__PURE__ */ perProgram((): Record<string, unknown[] | undefined> => ({}));

/** The indexes handed out for one type. Entry i is index i + 1: index 0 is kept for app_data. */
export const exIndexesOf = <Parent>(type: string): Index<Parent>[] =>
  (indexesByType()[type] ??= []) as Index<Parent>[];

/** The body of every `_get_ex_new_index`. */
export function newExIndex<Parent>(
  type: string,
  index: Index<Parent>,
  fn = `${type}_get_ex_new_index`,
): number {
  const { argl, new_func, dup_func, free_func } = index;
  check(fn).int({ argl }).optional.callback({ new_func, dup_func, free_func });
  return exIndexesOf<Parent>(type).push({ ...index, argp: index.argp ?? null });
}

/** Checks the one object in `arg` and `idx`, for a `_set_ex_data` or a `_get_ex_data`, and returns its slots. */
export function slotsOf<Parent extends Resource & { exData: ExData<Parent> }>(
  fn: string,
  type: ResourceType<Parent>,
  arg: Record<string, Parent>,
  idx: number,
): ExData<Parent> {
  check(fn).live(type, arg).int({ idx });
  return Object.values(arg)[0].exData;
}

/** The slots of one object. */
export class ExData<Parent> {
  readonly #parent: Parent;
  readonly #indexes: Index<Parent>[];
  readonly #values = new Map<number, unknown>();

  constructor(parent: Parent, type: string) {
    this.#parent = parent;
    this.#indexes = exIndexesOf(type);
  }

  get(idx: number): unknown {
    return this.#values.get(idx) ?? null;
  }

  /** Returns C's 1 or 0. Any index will do, as in OpenSSL, whether or not it was handed out. */
  set(idx: number, value: unknown): number {
    if (idx < 0) {
      raise(ERR_LIB_CRYPTO, ERR_R_PASSED_INVALID_ARGUMENT, `index ${idx} is negative`);
      return 0;
    }
    this.#values.set(idx, value);
    return 1;
  }

  /** Tells the owner of each index that the object was made, or is being freed. */
  notify(fn: string, event: 'new_func' | 'free_func'): void {
    this.#indexes.forEach((index, i) => {
      index[event]?.(this.#parent, this.get(i + 1), this, i + 1, index.argl, index.argp);
      requireUnfreed(fn, event, [this.#parent]);
    });
  }

  /** Copies the slots up to the last that is set, through the `dup` callbacks. False if one fails. */
  copyTo(fn: string, target: ExData<Parent>): boolean {
    const last = Math.min(Math.max(-1, ...this.#values.keys()), this.#indexes.length);
    for (let idx = 0; idx <= last; idx++) {
      const index = idx > 0 ? this.#indexes[idx - 1] : undefined;
      const value = ref<unknown>(this.get(idx));
      if (index?.dup_func) {
        const result = index.dup_func(target, this, value, idx, index.argl, index.argp);
        if (!afterCallback(fn, 'dup_func', returnsStatus, result, [this.#parent])) return false;
      }
      target.set(idx, value.value);
    }
    return true;
  }
}
