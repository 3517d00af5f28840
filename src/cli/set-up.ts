// The options that set the library up before a command runs.
import { delimiter } from 'node:path';
import { pathToFileURL } from 'node:url';
import { RAND_load_file } from '../encoding/index.js';
import { ENGINE_METHOD_ALL, ENGINE_set_default } from '../key/engine/defaults.js';
import type { ENGINE } from '../key/engine/engine.js';
import { ENGINE_get_first, ENGINE_get_next } from '../key/engine/list.js';
import { ENGINE_init } from '../key/engine/references.js';
import { reportErrors, say, stop } from './command.js';
import type { Arguments } from './options.js';
import { requireExactPath } from './paths.js';

export const ENGINE_OPTION = {
  value: 'module',
  help: 'Use the engine that this JavaScript module adds',
};

export const RAND_OPTION = { value: 'files', help: 'Read seed files, whose content is not needed' };

let inUse: ENGINE | undefined;

/** The last engine that `-engine` has loaded. */
export const engineInUse = (): ENGINE | undefined => inUse;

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
async function useEngine(path: string): Promise<void> {
  try {
    inUse = await load(path);
    // An engine must be running to load keys, even if it has no method to be the default.
    ENGINE_init(inUse);
    say(`Engine "${inUse.id}" set.`);
  } catch (thrown) {
    say(`Invalid engine "${path}": ${thrown instanceof Error ? thrown.message : String(thrown)}`);
    reportErrors();
  }
}

export async function setUp(args: Arguments<string>): Promise<void> {
  for (const path of args.values('engine')) await useEngine(path);
  for (const file of args.values('rand').flatMap((list) => list.split(delimiter))) {
    if (RAND_load_file(requireExactPath(file), -1) < 0) stop(`cannot read the seed file ${file}`);
  }
}
