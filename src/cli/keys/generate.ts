// Running a context's generation. The two searches that can take minutes run on every core.
import { BIGNUM } from '../../bn/bignum.js';
import type { BN_GENCB } from '../../bn/gencb.js';
import { expectedCandidates } from '../../bn/prime/model.js';
import { DH_generate_parameters_async } from '../../dh/generate.js';
import { DH_new } from '../../dh/lifetime.js';
import { EVP_PKEY_DH, EVP_PKEY_RSA } from '../../evp/constants.js';
import type { EVP_PKEY_CTX } from '../../evp/context/object.js';
import { DEFAULT_BITS, EVP_PKEY_generate } from '../../evp/operations/generate.js';
import { EVP_PKEY } from '../../evp/pkey/object.js';
import { RSA_F4 } from '../../rsa/constants.js';
import { RSA_generate_key_async } from '../../rsa/generate.js';
import { RSA_new } from '../../rsa/lifetime.js';
import { giveUp } from '../../runtime/error-queue.js';
import { ref } from '../../runtime/ref.js';
import { showProgress, type Verbosity } from '../progress.js';

const findsSafePrime = ({ type, operation, settings }: EVP_PKEY_CTX): boolean =>
  type === EVP_PKEY_DH && operation === 'paramgen' && !settings.group && settings.type !== 'group';

async function run(ctx: EVP_PKEY_CTX, cb: BN_GENCB | null): Promise<EVP_PKEY | null> {
  const { bits = DEFAULT_BITS, generator = 2, e = BigInt(RSA_F4) } = ctx.settings;
  if (findsSafePrime(ctx)) {
    const dh = DH_new() ?? giveUp();
    const found = await DH_generate_parameters_async(dh, bits, generator, cb);
    return found ? EVP_PKEY.wrap(ctx.type, dh) : null;
  }
  if (ctx.type === EVP_PKEY_RSA) {
    const rsa = RSA_new() ?? giveUp();
    const found = await RSA_generate_key_async(rsa, bits, BIGNUM.fromValue(e), cb);
    return found ? EVP_PKEY.wrap(ctx.type, rsa) : null;
  }
  const result = ref<EVP_PKEY>();
  ctx.progress = cb;
  EVP_PKEY_generate(ctx, result);
  return result.value;
}

/** Returns null, with the reason on the error queue, if generation fails. */
export function generate(ctx: EVP_PKEY_CTX, verbosity: Verbosity): Promise<EVP_PKEY | null> {
  const { type, operation, settings } = ctx;
  const searches = type === EVP_PKEY_RSA || (operation === 'paramgen' && !settings.group);
  const { cb, end } = showProgress(
    searches ? verbosity : 'quiet',
    findsSafePrime(ctx) ? expectedCandidates(settings.bits ?? DEFAULT_BITS) : null,
  );
  return run(ctx, cb).finally(end);
}
