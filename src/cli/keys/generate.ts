// Generating a key or parameters on every core, for genpkey, genrsa and dsaparam.
import {
  EVP_PKEY_generate_async,
  EVP_PKEY_keygen_init,
  EVP_PKEY_paramgen_init,
  type EVP_PKEY,
  type EVP_PKEY_CTX,
} from '../../evp/index.js';
import { ref } from '../../runtime/ref.js';
import { stop } from '../command.js';
import type { Arguments } from '../options.js';
import { showProgress } from '../progress.js';
import { applySettings } from './settings.js';

/** Generates in a new context, which it frees, and shows progress as the options ask. */
export async function make(
  what: 'key' | 'parameters',
  context: EVP_PKEY_CTX | null,
  settings: readonly string[],
  args: Pick<Arguments<'quiet' | 'verbose'>, 'lastOf'>,
): Promise<EVP_PKEY> {
  using ctx = context ?? stop('unknown algorithm');
  const init = what === 'key' ? EVP_PKEY_keygen_init : EVP_PKEY_paramgen_init;
  if (init(ctx) <= 0) stop('cannot start generating');
  applySettings(ctx, settings);

  const candidates = ctx.type.generation.candidates(ctx.settings, what === 'key');
  const { cb, end } = showProgress(
    candidates === 0 ? 'quiet' : args.lastOf('quiet', 'verbose'),
    candidates,
  );
  const result = ref<EVP_PKEY>();
  ctx.progress = cb;
  await EVP_PKEY_generate_async(ctx, result).finally(end);
  return result.value ?? stop(`cannot generate the ${what}`);
}
