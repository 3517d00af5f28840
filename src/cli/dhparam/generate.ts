// New parameters.
import { expectedCandidates } from '../../bn/prime/model.js';
import { runBlocking, succeeding } from '../../bn/prime/task.js';
import { DH_generate_parameters_async } from '../../dh/generate.js';
import { DH_new } from '../../dh/lifetime.js';
import type { DH } from '../../dh/object.js';
import { DSA_new } from '../../dsa/index.js';
import { dsaKeyType } from '../../dsa/key-type.js';
import { giveUp } from '../../runtime/error-queue.js';
import { coreCount } from '../../runtime/threads/pool.js';
import { say, stop } from '../command.js';
import { showProgress, type Verbosity } from '../progress.js';
import { fromDsa } from './read.js';

export interface Search {
  readonly bits: number;
  readonly generator: number;
  readonly threads: number | undefined;
  readonly verbosity: Verbosity;
}

export async function generateSafePrime(search: Search): Promise<DH> {
  const { bits, generator, threads = coreCount(), verbosity } = search;
  const dh = DH_new() ?? giveUp();
  if (verbosity !== 'quiet') say(`Generating DH parameters, ${bits} bit long safe prime`);
  // Nothing is known of how long an engine's own search takes.
  const progress = showProgress(
    verbosity,
    dh.meth.generate_params ? null : expectedCandidates(bits),
  );
  const generated = await DH_generate_parameters_async(dh, bits, generator, progress.cb, {
    threads,
  }).finally(progress.end);
  return generated ? dh : stop('cannot generate the parameters');
}

export function generateDsaStyle({ bits, verbosity }: Search): DH {
  const dsa = DSA_new() ?? giveUp();
  if (verbosity !== 'quiet') say(`Generating DSA parameters, ${bits} bit long prime`);
  const { cb, end } = showProgress(verbosity, null);
  const settings = { ...dsaKeyType.generation.initial(null), bits };
  const task = dsaKeyType.generation.run(dsa, { isKey: false, template: null, settings, cb });
  const generated = runBlocking(succeeding(task));
  end();
  return generated ? fromDsa(dsa) : stop('cannot generate the parameters');
}
