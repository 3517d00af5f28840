// The list of engines that can be found by id. It holds a structural reference to each.
import { check } from '../../runtime/arguments.js';
import { blaming, fail, giveUp, raise, succeeds } from '../../runtime/error-queue.js';
import { perProgram } from '../../runtime/program.js';
import { ERR_LIB_ENGINE } from '../../runtime/reasons/common.js';
import {
  ENGINE_R_CONFLICTING_ENGINE_ID,
  ENGINE_R_ENGINE_IS_NOT_IN_LIST,
  ENGINE_R_ID_OR_NAME_MISSING,
  ENGINE_R_INTERNAL_LIST_ERROR,
  ENGINE_R_NO_SUCH_ENGINE,
} from '../../runtime/reasons/engine.js';
import type { Nullable } from '../../runtime/ref.js';
import { ENGINE } from './engine.js';
import { ENGINE_FLAGS_BY_ID_COPY, ENGINE_get_flags } from './flags.js';
import { isGiven } from './null-parameter.js';

const list = /* @__PURE__ */ perProgram((): ENGINE[] => []);

type Step = 1 | -1;

/** Each engine's neighbours when it was removed, so that a loop may remove engines as it goes. */
const formerNeighbours = /* @__PURE__ */ new WeakMap<ENGINE, Record<Step, ENGINE | undefined>>();

export const isListed = (e: ENGINE): boolean => list().includes(e);

export const listedEngines = (): readonly ENGINE[] => list();

function neighbour(e: ENGINE, step: Step): ENGINE | undefined {
  if (isListed(e)) return list()[list().indexOf(e) + step];
  const former = formerNeighbours.get(e)?.[step];
  return former?.isFreed ? neighbour(former, step) : former;
}

function move(fn: string, e: Nullable<ENGINE>, step: Step): ENGINE | null {
  check(fn).optional.live(ENGINE, { e });
  if (!isGiven(e, 'e')) return null;
  const next = neighbour(e, step)?.retain() ?? null;
  e.release();
  return next;
}

/** A refusal by the list itself, which OpenSSL follows with a second, general error. */
const failInList = (reason: number, data?: string): never =>
  blaming(ERR_LIB_ENGINE, ENGINE_R_INTERNAL_LIST_ERROR, () => fail(ERR_LIB_ENGINE, reason, data));

/**
 * Appends `e` to the list, which takes a structural reference of its own. That makes it known to
 * {@link ENGINE_by_id}, but does not put it to use: see {@link ENGINE_set_default}.
 *
 * @returns 1, or 0 with an error if `e` is null, lacks an id or a name, or its id is taken.
 */
export function ENGINE_add(e: Nullable<ENGINE>): number {
  check('ENGINE_add').optional.live(ENGINE, { e });
  return succeeds(() => {
    if (!isGiven(e, 'e')) giveUp();
    if (e.id === null || e.name === null) fail(ERR_LIB_ENGINE, ENGINE_R_ID_OR_NAME_MISSING);
    if (list().some(({ id }) => id === e.id))
      failInList(ENGINE_R_CONFLICTING_ENGINE_ID, `id=${e.id}`);
    list().push(e.retain());
  });
}

/**
 * Takes `e` off the list, and drops the list's reference. It stays a default if it is one.
 *
 * @returns 1, or 0 with an error if `e` is null or not on the list.
 */
export function ENGINE_remove(e: Nullable<ENGINE>): number {
  check('ENGINE_remove').optional.live(ENGINE, { e });
  return succeeds(() => {
    if (!isGiven(e, 'e')) giveUp();
    if (!isListed(e)) failInList(ENGINE_R_ENGINE_IS_NOT_IN_LIST);
    formerNeighbours.set(e, { 1: neighbour(e, 1), [-1]: neighbour(e, -1) });
    list().splice(list().indexOf(e), 1);
    e.release();
  });
}

/** A new engine with everything of `e` but its references and ex_data. */
function copyOf(e: ENGINE): ENGINE {
  const copy = new ENGINE();
  copy.exData.notify('ENGINE_by_id', 'new_func');
  Object.assign(copy.methods, e.methods);
  Object.assign(copy.hooks, e.hooks);
  const { id, name, flags, ctrl, commands, loadpriv_f, loadpub_f } = e;
  return Object.assign(copy, { id, name, flags, ctrl, commands, loadpriv_f, loadpub_f });
}

/**
 * Finds an engine on the list. Unlike OpenSSL, it never tries to load one from a file.
 *
 * @returns A structural reference, for {@link ENGINE_free}, or null with an error.
 */
export function ENGINE_by_id(id: Nullable<string>): ENGINE | null {
  check('ENGINE_by_id').optional.string({ id });
  if (!isGiven(id, 'id')) return null;
  const found = list().find((e) => e.id === id);
  if (!found) raise(ERR_LIB_ENGINE, ENGINE_R_NO_SUCH_ENGINE, `id=${id}`);
  if (found && ENGINE_get_flags(found) & ENGINE_FLAGS_BY_ID_COPY) return copyOf(found);
  return found?.retain() ?? null;
}

/** Returns a structural reference to the first engine on the list, or null if it is empty. */
export function ENGINE_get_first(): ENGINE | null {
  return list().at(0)?.retain() ?? null;
}

/**
 * Trades the caller's structural reference to `e` for one to the engine after it. A loop that stops
 * early must therefore free the engine at which it stopped.
 *
 * @returns The next engine, or null at the end of the list. A null `e` also queues an error.
 */
export function ENGINE_get_next(e: Nullable<ENGINE>): ENGINE | null {
  return move('ENGINE_get_next', e, 1);
}

/** As {@link ENGINE_get_first}, for the last engine. */
export function ENGINE_get_last(): ENGINE | null {
  return list().at(-1)?.retain() ?? null;
}

/** As {@link ENGINE_get_next}, for the engine before `e`. */
export function ENGINE_get_prev(e: Nullable<ENGINE>): ENGINE | null {
  return move('ENGINE_get_prev', e, -1);
}

/** Does nothing: there are no built-in engines, so the list starts empty. */
export function ENGINE_load_builtin_engines(): void {}
