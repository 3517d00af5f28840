// The parameters in a file.
import { DH_FLAG_TYPE_DHX } from '../../dh/constants.js';
import type { DH } from '../../dh/object.js';
import { d2i_DHparams_bio, d2i_DHxparams_bio, PEM_read_bio_DHparams } from '../../dh/encoding.js';
import type { DSA } from '../../dsa/object.js';
import { d2i_DSAparams_bio, DSA_dup_DH, PEM_read_bio_DSAparams } from '../../dsa/index.js';
import { giveUp, quietly } from '../../runtime/error-queue.js';
import { cannotLoad, type Input } from '../input.js';

/** DER does not say which format it is in. As in OpenSSL, a small third integer means PKCS#3. */
export function readParameters(input: Input): DH {
  const { encoding, bio } = input;
  const dh =
    encoding === 'PEM'
      ? PEM_read_bio_DHparams(bio())
      : (quietly(() => d2i_DHparams_bio(bio())) ?? d2i_DHxparams_bio(bio()));
  return dh ?? cannotLoad('DH parameters', input);
}

/** X9.42 parameters with the p, q and g of `dsa`. Like OpenSSL's command, it drops the seed. */
export function fromDsa(dsa: DSA): DH {
  const dh = DSA_dup_DH(dsa) ?? giveUp();
  dh.flags |= DH_FLAG_TYPE_DHX;
  return Object.assign(dh, { seed: null, counter: -1 }).recognize();
}

export function readDsaParameters(input: Input): DH {
  const { encoding, bio } = input;
  const dsa = (encoding === 'PEM' ? PEM_read_bio_DSAparams : d2i_DSAparams_bio)(bio(), null);
  return fromDsa(dsa ?? cannotLoad('DSA parameters', input));
}
