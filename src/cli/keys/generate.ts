// Running a context's generation on every core.
import type { EVP_PKEY_CTX } from '../../evp/context/object.js';
import { EVP_PKEY_generate_async } from '../../evp/operations/generate.js';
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
  await EVP_PKEY_generate_async(ctx, result).finally(end);
  return result.value;
}
