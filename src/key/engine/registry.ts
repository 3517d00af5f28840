// Which engine serves each algorithm, and the bodies of the functions that come once for each.
import { check } from '../../runtime/arguments.js';
import { quietly, raise } from '../../runtime/error-queue.js';
import { perProgram } from '../../runtime/program.js';
import { ERR_LIB_ENGINE } from '../../runtime/reasons/common.js';
import { ENGINE_R_INIT_FAILED } from '../../runtime/reasons/engine.js';
import type { Nullable } from '../../runtime/ref.js';
import type { Algorithm, AlgorithmName } from '../algorithm.js';
import { defaultEngines, ENGINE } from './engine.js';
import type { Method } from '../method.js';

/** The engines on offer for one algorithm. */
class Registry {
  /** In order of registration. No references are held, so any of these may have been freed. */
  readonly #candidates = new Set<ENGINE>();
  /** The default, to which the registry holds a functional reference. */
  #chosen: ENGINE | null = null;
  /** Whether the candidates have changed since they were last tried. */
  #isStale = false;

  register(e: ENGINE): void {
    this.#candidates.delete(e);
    this.#candidates.add(e);
    this.#isStale = true;
  }

  unregister(e: ENGINE): void {
    if (this.#candidates.delete(e)) this.#isStale = true;
    if (this.#chosen === e) this.#choose(null);
  }

  /** Makes `e` the default, unless it refuses to start. It is registered either way. */
  prefer(e: ENGINE): boolean {
    this.register(e);
    if (!e.acquire()) return false;
    this.#choose(e);
    return true;
  }

  /** Takes a functional reference to the default. If there is none, the first to start becomes it. */
  select(): ENGINE | null {
    if (!this.#chosen && this.#isStale) {
      const starts = (e: ENGINE): boolean => !e.isFreed && e.acquire();
      this.#chosen = quietly(() => [...this.#candidates].find(starts)) ?? null;
    }
    this.#isStale = false;
    return this.#chosen?.acquire() ? this.#chosen : null;
  }

  #choose(e: ENGINE | null): void {
    const previous = this.#chosen;
    this.#chosen = e;
    previous?.relinquish();
  }
}

const registries = /* @__PURE__ */ perProgram((): Partial<Record<AlgorithmName, Registry>> => ({}));

/** An algorithm's objects look for an engine only once its registry exists. */
function registryOf(name: AlgorithmName): Registry {
  const registry = (registries()[name] ??= new Registry());
  defaultEngines[name] ??= () => getDefaultEngine(name);
  return registry;
}

/** The body of `ENGINE_set_DH` and its like. */
export function setEngineMethod<Owner, M extends Method<Owner>>(
  algorithm: Algorithm<Owner, M>,
  e: ENGINE,
  meth: Nullable<M>,
): number {
  const fn = `ENGINE_set_${algorithm.name}`;
  check(fn).live(ENGINE, { e });
  e.methods[algorithm.name] = meth == null ? null : algorithm.methods.check(fn, meth);
  return 1;
}

/** The body of `ENGINE_get_DH` and its like. */
export function getEngineMethod<Owner, M extends Method<Owner>>(
  algorithm: Algorithm<Owner, M>,
  e: ENGINE,
): M | null {
  check(`ENGINE_get_${algorithm.name}`).live(ENGINE, { e });
  return algorithm.methodOf(e);
}

/** The body of `ENGINE_register_DH` and its like. */
export function registerEngine(name: AlgorithmName, e: ENGINE): number {
  check(`ENGINE_register_${name}`).live(ENGINE, { e });
  if (e.methods[name]) registryOf(name).register(e);
  return 1;
}

/** The body of `ENGINE_unregister_DH` and its like. */
export function unregisterEngine(name: AlgorithmName, e: Nullable<ENGINE>): void {
  check(`ENGINE_unregister_${name}`).optional.live(ENGINE, { e });
  if (e) registries()[name]?.unregister(e);
}

/** The body of `ENGINE_set_default_DH` and its like. */
export function setDefaultEngine(name: AlgorithmName, e: ENGINE): number {
  check(`ENGINE_set_default_${name}`).live(ENGINE, { e });
  if (!e.methods[name] || registryOf(name).prefer(e)) return 1;
  raise(ERR_LIB_ENGINE, ENGINE_R_INIT_FAILED, `id=${e.id}`);
  return 0;
}

/** The body of `ENGINE_get_default_DH` and its like. */
export const getDefaultEngine = (name: AlgorithmName): ENGINE | null =>
  registries()[name]?.select() ?? null;
