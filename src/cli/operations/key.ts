// The key that an operation uses: from a file, or from the engine.
import type { EVP_PKEY } from '../../evp/index.js';
import { ENGINE_load_private_key, ENGINE_load_public_key } from '../../evp/key-loaders.js';
import { stop } from '../command.js';
import { readInput } from '../input.js';
import { readPrivateKey, readPublicKey } from '../keys/files.js';
import type { Password } from '../keys/passwords.js';
import type { Arguments } from '../options.js';
import { engineInUse } from '../set-up.js';

export const KEYFORM_OPTION = {
  value: 'PEM|DER|ENGINE',
  help: 'Accept only this encoding of the key, or ask the engine for it by name',
};

/** @param option The one that names the key. */
export function keyFor<Name extends string>(
  args: Pick<Arguments<Name | 'keyform'>, 'value' | 'encoding'>,
  option: Name,
  isPublic: boolean,
  passin: Password,
): EVP_PKEY {
  const name = args.value(option);
  if (!/^e/i.test(args.value('keyform') ?? '')) {
    return (isPublic ? readPublicKey : readPrivateKey)(
      readInput(name, args.encoding('keyform')),
      passin,
    );
  }
  const load = isPublic ? ENGINE_load_public_key : ENGINE_load_private_key;
  return (
    load(engineInUse() ?? stop('-keyform ENGINE needs -engine'), name) ??
    stop(`the engine has no key called ${name}`)
  );
}
