// Registering several engines, or several algorithms, at once.
import { check } from '../../runtime/arguments.js';
import type { AlgorithmName } from '../algorithm.js';
import { ENGINE } from './engine.js';
import { ENGINE_FLAGS_NO_REGISTER_ALL, ENGINE_get_flags } from './flags.js';
import { listedEngines } from './list.js';
import { registerEngine } from './registry.js';

function registerAll(name: AlgorithmName): void {
  for (const e of listedEngines()) registerEngine(name, e);
}

/** Registers `e` for every algorithm that it has a method for: see {@link ENGINE_register_DH}. Returns 1. */
export function ENGINE_register_complete(e: ENGINE): number {
  check('ENGINE_register_complete').live(ENGINE, { e });
  for (const name of ['RSA', 'DSA', 'DH'] as const) registerEngine(name, e);
  return 1;
}

/** As {@link ENGINE_register_complete}, for each listed engine without `ENGINE_FLAGS_NO_REGISTER_ALL`. */
export function ENGINE_register_all_complete(): number {
  for (const e of listedEngines()) {
    if (!(ENGINE_get_flags(e) & ENGINE_FLAGS_NO_REGISTER_ALL)) ENGINE_register_complete(e);
  }
  return 1;
}

/** As {@link ENGINE_register_DH}, for every engine on the list, whatever its flags. */
export function ENGINE_register_all_DH(): void {
  registerAll('DH');
}

/** As {@link ENGINE_register_DSA}, for every engine on the list, whatever its flags. */
export function ENGINE_register_all_DSA(): void {
  registerAll('DSA');
}

/** As {@link ENGINE_register_RSA}, for every engine on the list, whatever its flags. */
export function ENGINE_register_all_RSA(): void {
  registerAll('RSA');
}
