// An engine's flags.
import { check } from '../../runtime/arguments.js';
import { ENGINE } from './engine.js';

/** The engine's control function answers the `ENGINE_CTRL_GET_*` questions itself. */
export const ENGINE_FLAGS_MANUAL_CMD_CTRL = 2;
/** {@link ENGINE_by_id} gives a new copy of the engine each time. */
export const ENGINE_FLAGS_BY_ID_COPY = 4;
/** {@link ENGINE_register_all_complete} passes over the engine. */
export const ENGINE_FLAGS_NO_REGISTER_ALL = 8;

/** Replaces the engine's `ENGINE_FLAGS_*` bits. Returns 1. */
export function ENGINE_set_flags(e: ENGINE, flags: number): number {
  check('ENGINE_set_flags').live(ENGINE, { e }).int({ flags });
  e.flags = flags;
  return 1;
}

/** Returns the engine's `ENGINE_FLAGS_*` bits. */
export function ENGINE_get_flags(e: ENGINE): number {
  check('ENGINE_get_flags').live(ENGINE, { e });
  return e.flags ?? 0;
}
