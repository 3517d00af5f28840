// New parameters.
import { expectedCandidates } from '../../bn/prime/model.js';
import { coreCount } from '../../bn/prime/threads.js';
import type { DH } from '../../dh/object.js';
import { DH_generate_parameters_async } from '../../dh/generate.js';
import { DH_new } from '../../dh/lifetime.js';
import { DSA_generate_parameters_ex, DSA_new } from '../../dsa/index.js';
import { generateParameters } from '../../dsa/generate.js';
import { giveUp, succeeds } from '../../runtime/error-queue.js';
import { say, stop } from '../command.js';
import { showProgress, type Verbosity } from '../progress.js';
import { fromDsa } from './read.js';

export interface Search {
  readonly bits: number;
  readonly generator: number;
  readonly threads: number | undefined;
  readonly verbosity: Verbosity;
}

/** The size of q that OpenSSL's command uses, whatever the size of p. */
const DSA_Q_BITS = 224;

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
  const request = { bits, qBits: DSA_Q_BITS, isLegacy: bits < 2048 };
  const generated = dsa.meth.dsa_paramgen
    ? DSA_generate_parameters_ex(dsa, bits, null, 0, null, null, cb)
    : succeeds(() => generateParameters(dsa, request, cb));
  end();
  return generated ? fromDsa(dsa) : stop('cannot generate the parameters');
}
