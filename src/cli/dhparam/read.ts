// The parameters in a file. As in OpenSSL's command, a damaged block is not passed over.
import { DH_FLAG_TYPE_DHX } from '../../dh/constants.js';
import type { DH } from '../../dh/object.js';
import { DSA_dup_DH } from '../../dsa/index.js';
import type { DSA } from '../../dsa/object.js';
import { EVP_PKEY_get1_DH, EVP_PKEY_get1_DSA } from '../../evp/pkey/bridges.js';
import { extract } from '../../keyfiles/formats.js';
import { takePem } from '../../keyfiles/search.js';
import { giveUp } from '../../runtime/error-queue.js';
import type { Input } from '../input.js';
import { readParameters } from '../keys/files.js';

export const readDhParameters = (input: Input): DH =>
  extract(readParameters(input, ['DH', 'DHX'], takePem), EVP_PKEY_get1_DH) ?? giveUp();

/** X9.42 parameters with the p, q and g of `dsa`. Like OpenSSL's command, it drops the seed. */
export function fromDsa(dsa: DSA): DH {
  const dh = DSA_dup_DH(dsa) ?? giveUp();
  dh.flags |= DH_FLAG_TYPE_DHX;
  return Object.assign(dh, { seed: null, counter: -1 }).recognize();
}

export const readDsaParameters = (input: Input): DH =>
  fromDsa(extract(readParameters(input, ['DSA'], takePem), EVP_PKEY_get1_DSA) ?? giveUp());
