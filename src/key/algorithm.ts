import { perProgram } from '../runtime/program.js';
import type { ENGINE } from './engine/engine.js';
import { MethodType, type Method } from './method.js';

export type AlgorithmName = 'DH' | 'DSA' | 'RSA';

/** What all the objects of one algorithm share: the type of their methods, and the default one. */
export class Algorithm<Owner, M extends Method<Owner>> {
  readonly name: AlgorithmName;
  /** The `ERR_LIB_*` of its errors. */
  readonly library: number;
  readonly methods: MethodType<M>;
  /** Replaces the built-in method as the default, unless it is null. */
  readonly #override = perProgram((): { method: M | null } => ({ method: null }));
  readonly builtin: M;

  constructor(name: AlgorithmName, library: number, builtin: M) {
    this.name = name;
    this.library = library;
    this.methods = new MethodType(`${name}_METHOD`);
    this.builtin = builtin;
  }

  get defaultMethod(): M {
    return this.#override().method ?? this.builtin;
  }

  /** The body of `_set_default_method`. */
  setDefault(fn: string, meth: M | null | undefined): void {
    this.#override().method = meth == null ? null : this.methods.check(fn, meth);
  }

  /** The table that `engine` has for this algorithm. */
  methodOf(engine: ENGINE): M | null {
    return (engine.methods[this.name] ?? null) as M | null;
  }
}
