// Making engines, and counting the two kinds of reference to them.
import { check, misuse } from '../../runtime/arguments.js';
import { free } from '../../runtime/lifetime.js';
import type { Nullable } from '../../runtime/ref.js';
import { ENGINE } from './engine.js';
import { isListed } from './list.js';
import { isGiven } from './null-parameter.js';

/**
 * Makes an engine with no id, name or methods.
 *
 * @returns A structural reference, for {@link ENGINE_free}.
 */
export function ENGINE_new(): ENGINE {
  const e = new ENGINE();
  e.exData.notify('ENGINE_new', 'new_func');
  return e;
}

/**
 * Drops a structural reference. The last one runs the engine's destroy function. Null is ignored.
 * It throws if the only references left are the list's and functional ones.
 *
 * @returns 1.
 */
export function ENGINE_free(e: Nullable<ENGINE>): number {
  check('ENGINE_free').optional.live(ENGINE, { e });
  if (e?.references && e.references <= e.functionalReferences + Number(isListed(e))) {
    misuse('ENGINE_free', 'e', 'has no structural reference left to free');
  }
  free('ENGINE_free', ENGINE, { e });
  return 1;
}

/**
 * Adds a structural reference, for {@link ENGINE_free}.
 *
 * @returns 1, or 0 with an error if `e` is null.
 */
export function ENGINE_up_ref(e: Nullable<ENGINE>): number {
  check('ENGINE_up_ref').optional.live(ENGINE, { e });
  if (!isGiven(e, 'e')) return 0;
  e.retain();
  return 1;
}

/**
 * Takes a functional reference, for {@link ENGINE_finish}. The engine's init function runs if there
 * was none before.
 *
 * @returns 1, or 0 if the init function refuses (which queues nothing) or `e` is null.
 */
export function ENGINE_init(e: Nullable<ENGINE>): number {
  check('ENGINE_init').optional.live(ENGINE, { e });
  return Number(isGiven(e, 'e') && e.acquire());
}

/**
 * Drops a functional reference. The last one runs the engine's finish function. Null is ignored, and
 * an engine with no functional reference throws.
 *
 * @returns 1, or 0 with an error if the finish function refuses. The reference is then a structural one.
 */
export function ENGINE_finish(e: Nullable<ENGINE>): number {
  check('ENGINE_finish').optional.live(ENGINE, { e });
  if (e?.functionalReferences === 0) misuse('ENGINE_finish', 'e', 'has no functional reference');
  return e?.finish() ?? 1;
}
