// Running a context's generation on every core.
import { runThreaded } from '../../bn/prime/threaded.js';
import { GENERATION } from '../../evp/context/controls.js';
import type { EVP_PKEY_CTX } from '../../evp/context/object.js';
import { generate } from '../../evp/operations/generate.js';
import type { EVP_PKEY } from '../../evp/pkey/object.js';
import { ref } from '../../runtime/ref.js';
import { showProgress, type Verbosity } from '../progress.js';

/** Returns null, with the reason on the error queue, if generation fails. */
export async function runGeneration(
  ctx: EVP_PKEY_CTX,
  verbosity: Verbosity,
): Promise<EVP_PKEY | null> {
  const candidates = ctx.type.generation.candidates(ctx.settings, ctx.operation === 'keygen');
  const { cb, end } = showProgress(candidates === 0 ? 'quiet' : verbosity, candidates);
  const result = ref<EVP_PKEY>();
  ctx.progress = cb;
  await runThreaded('modp', generate('modp', ctx, result, ...GENERATION)).finally(end);
  return result.value;
}
