import { check } from '../runtime/arguments.js';
import {
  afterCallback,
  requireUnfreed,
  returnsAnything,
  returnsStatus,
  type Returns,
} from '../runtime/callback.js';
import { attempt, fail } from '../runtime/error-queue.js';
import { ExData } from '../runtime/ex-data.js';
import { ERR_R_ENGINE_LIB, ERR_R_INIT_FAIL } from '../runtime/reasons/common.js';
import type { Nullable } from '../runtime/ref.js';
import type { Algorithm } from './algorithm.js';
import { defaultEngines, ENGINE } from './engine/engine.js';
import { Key } from './fields.js';
import type { Method } from './method.js';

type SlotArguments<Callback> = Callback extends (...args: infer Args) => unknown ? Args : never;

/** What DH, DSA and RSA objects have in common: their work goes through a method table. */
export abstract class Dispatcher<Self, M extends Method<Self>> extends Key {
  /** The method table in use. Change it with the type's `_set_method`. */
  meth: M;
  /** The engine that supplied `meth`, to which the object holds a functional reference. */
  engine: ENGINE | null = null;
  /** The type's `_FLAG_` bits. */
  flags = 0;
  /** @internal */
  readonly exData: ExData<Self>;
  readonly #algorithm: Algorithm<Self, M>;

  /** @internal */
  constructor(algorithm: Algorithm<Self, M>) {
    super();
    this.#algorithm = algorithm;
    this.meth = algorithm.defaultMethod;
    this.exData = new ExData(this.#self, algorithm.name);
  }

  get #self(): Self {
    return this as unknown as Self;
  }

  /**
   * @internal The body of `_new_method`, for an object just constructed. The method comes from
   * `engine`, or else from the default engine, or else is the default method.
   */
  open(fn: string, engine?: Nullable<ENGINE>): this | null {
    check(fn).optional.live(ENGINE, { engine });
    this.#algorithm.methods.check(fn, this.meth, 'the default method');
    let opened = false;
    try {
      opened = attempt(false, () => (this.#bind(fn, engine), true));
    } finally {
      // As in OpenSSL, `finish` runs even when `init` failed or was never reached.
      if (!opened) this.release();
    }
    return opened ? this : null;
  }

  #bind(fn: string, engine: Nullable<ENGINE>): void {
    const { name, library } = this.#algorithm;
    if (engine && !engine.acquire()) fail(library, ERR_R_ENGINE_LIB, 'the engine failed to start');
    this.engine = engine ?? defaultEngines[name]?.() ?? null;
    if (this.engine) {
      this.meth =
        this.#algorithm.methodOf(this.engine) ??
        fail(library, ERR_R_ENGINE_LIB, `the engine has no ${name} method`);
    }
    this.flags = this.inheritedFlags();
    this.exData.notify(fn, 'new_func');
    if (this.meth.init && !this.#accept(fn, 'init', returnsStatus, this.meth.init(this.#self))) {
      fail(library, ERR_R_INIT_FAIL, "the method's init failed");
    }
  }

  /** @internal */
  override sharesMethod(other: this): boolean {
    return this.meth === other.meth || this.meth === this.#algorithm.builtin;
  }

  /** @internal The flags with which the object starts. */
  protected inheritedFlags(): number {
    return this.meth.flags ?? 0;
  }

  /** @internal The body of `_set_method`. Returns C's 1, whatever the new method's `init` says. */
  setMethod(fn: string, meth: M): number {
    this.#algorithm.methods.check(fn, meth);
    this.#unbind();
    requireUnfreed(fn, "the method's finish", [this]);
    this.meth = meth;
    this.#accept(fn, 'init', returnsAnything, meth.init?.(this.#self));
    return 1;
  }

  #unbind(): void {
    this.meth.finish?.(this.#self);
    const { engine } = this;
    this.engine = null;
    engine?.finish();
  }

  /** @internal The method table, for the export `fn` to look up a slot that may be empty. */
  table(fn: string): M {
    return this.#algorithm.methods.check(
      fn,
      this.meth,
      `${this.#algorithm.name.toLowerCase()}.meth`,
    );
  }

  /** @internal A slot that C would call without looking, so that an empty one throws. */
  slot<Slot extends keyof M & string>(fn: string, slot: Slot): NonNullable<M[Slot]> {
    const callback = this.table(fn)[slot];
    // An argument with a computed name takes a microsecond, so it is made only for the complaint.
    if (typeof callback !== 'function') check(fn).callback({ [`the method's ${slot}`]: callback });
    return callback as NonNullable<M[Slot]>;
  }

  /** @internal Calls a slot for the export `fn`. Unless `returns` says otherwise, it gives a status. */
  invoke<Slot extends keyof M & string, Result = number>(
    fn: string,
    slot: Slot,
    args: SlotArguments<M[Slot]>,
    returns = returnsStatus as Returns<Result>,
  ): Result {
    this.guardSecrets();
    const result = (this.slot(fn, slot) as (...args: unknown[]) => unknown).apply(this.meth, args);
    return this.#accept(fn, slot, returns, result, args);
  }

  #accept<T>(
    fn: string,
    slot: string,
    returns: Returns<T>,
    result: unknown,
    args: unknown[] = [],
  ): T {
    return afterCallback(fn, `the method's ${slot}`, returns, result, [this, ...args]);
  }

  /** @internal */
  protected override destroy(): void {
    this.#unbind();
    this.exData.notify(`${this.#algorithm.name}_free`, 'free_func');
  }
}
