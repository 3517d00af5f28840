import { Printable, type Summary } from './printable.js';
import type { Nullable } from './ref.js';

// Where there is no Symbol.dispose yet, compilers that lower `using` look for this one.
const DISPOSE: typeof Symbol.dispose = /* @__PURE__ */ (() =>
  (Symbol.dispose as symbol | undefined) ?? Symbol.for('Symbol.dispose'))() as never;

/**
 * Whatever C allocates and frees. It starts with one reference and is destroyed when the last is
 * released. The memory is the garbage collector's, so a forgotten reference leaks nothing.
 */
export abstract class Resource extends Printable {
  #references = 1;
  #freed = false;

  /** @internal Whether this is one of the library's own constants, which nothing frees or changes. */
  get isStatic(): boolean {
    return false;
  }

  /** @internal True once `destroy` has returned: its callbacks may still use the object. */
  get isFreed(): boolean {
    return this.#freed;
  }

  /** @internal */
  get references(): number {
    return this.#references;
  }

  /** @internal Adds a reference. */
  retain(): this {
    this.#references++;
    return this;
  }

  /** @internal Drops a reference. */
  release(): void {
    if (this.isStatic || this.#references === 0 || --this.#references > 0) return;
    try {
      this.destroy();
    } finally {
      this.#freed = true;
      const parts = this.parts();
      for (const field in parts) parts[field]?.release();
    }
  }

  /** @internal The objects that this one owns, by field name. They are released after `destroy`. */
  parts(): Record<string, Nullable<Resource>> {
    return {};
  }

  /** @internal */
  protected override get printed(): Summary {
    return this.isFreed ? { freed: true } : this.summary();
  }

  /** @internal Runs callbacks and wipes secrets. */
  protected destroy(): void {}

  /** Drops a reference as the type's `_free` function does, unless the object is freed already. */
  [DISPOSE](): void {
    this.release();
  }
}

/** A class of resources, as {@link check} takes it. */
export interface ResourceType<T extends Resource = Resource> {
  readonly prototype: T;
  [Symbol.hasInstance](value: unknown): boolean;
}
