// The `-engine` option.
import { pathToFileURL } from 'node:url';
import { ENGINE_METHOD_ALL, ENGINE_set_default } from '../key/engine/defaults.js';
import type { ENGINE } from '../key/engine/engine.js';
import { ENGINE_get_first, ENGINE_get_next } from '../key/engine/list.js';
import { say } from './command.js';
import { requireExactPath } from './paths.js';
import { reportErrors } from './run.js';

export const ENGINE_OPTION = {
  value: 'module',
  help: 'Use the engine that this JavaScript module adds',
};

/** The engines on the list, which keeps them alive. */
function listed(): ENGINE[] {
  const engines: ENGINE[] = [];
  for (let e = ENGINE_get_first(); e; e = ENGINE_get_next(e)) engines.push(e);
  return engines;
}

async function load(path: string): Promise<ENGINE> {
  const before = listed();
  await import(pathToFileURL(requireExactPath(path)).href);
  const engine = listed().findLast((e) => !before.includes(e));
  if (!engine) throw new Error('the module did not call ENGINE_add in this copy of modp');
  if (!ENGINE_set_default(engine, ENGINE_METHOD_ALL)) throw new Error('the engine did not start');
  return engine;
}

/**
 * Imports the module at `path`, and makes the engine that it adds the default for all algorithms.
 * As in OpenSSL, an engine that cannot be loaded is reported, and the command goes on without it.
 */
export async function useEngine(path: string): Promise<void> {
  try {
    say(`Engine "${(await load(path)).id}" set.`);
  } catch (thrown) {
    say(`Invalid engine "${path}": ${thrown instanceof Error ? thrown.message : String(thrown)}`);
    reportErrors();
  }
}
