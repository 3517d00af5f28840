// From the arguments of the two constructors to a group.
import { BIGNUM } from '../../bn/bignum.js';
import { isAboveOne } from '../../bn/range.js';
import { OPENSSL_DH_CHECK_MAX_MODULUS_BITS } from '../../dh/constants.js';
import { limitModulusSize, MIN_MODULUS_BITS } from '../../dh/limits.js';
import { generateParty, modpGroup, newParty, type Party } from '../core.js';
import { findCodec } from './encodings.js';
import { badGenerator, int32, modulusTooSmall, nodeError, orThrow, wrongType } from './errors.js';
import { readNumber } from './values.js';

const DEFAULT_GENERATOR = 2;

export const CHECK_FAILED = 'Checking DH parameters failed';

function readParameter(name: string, value: unknown, encoding: unknown): BIGNUM | number {
  return typeof value === 'number' ? int32(name, value) : readNumber(name, value, encoding);
}

function generated(bits: number, generator: BIGNUM | number): Party {
  if (bits < 2) throw modulusTooSmall();
  if (typeof generator !== 'number') {
    // Node refuses a generator in bytes here, and the diffie-hellman package has no other kind.
    if (generator.bitLength < 32) return generated(bits, Number(generator.valueVarTime()));
    return given(generated(bits, DEFAULT_GENERATOR).p, generator);
  }
  if (generator < 2) throw badGenerator();
  const search = (): Party => generateParty(bits, generator);
  return orThrow('Invalid DH parameters', search, 'ERR_INVALID_ARG_VALUE', TypeError);
}

function given(p: BIGNUM, generator: BIGNUM | number): Party {
  const g = typeof generator === 'number' ? BIGNUM.fromValue(BigInt(generator)) : generator;
  // Node takes any generator with a prime that is too small to use, and only flags the pair.
  const isTooLarge = p.bitLength >= MIN_MODULUS_BITS && g.compare(p) >= 0;
  if (!isAboveOne(g) || isTooLarge) throw badGenerator();
  orThrow(CHECK_FAILED, () => limitModulusSize(p.bitLength, OPENSSL_DH_CHECK_MAX_MODULUS_BITS));
  return newParty(p, g).recognize();
}

/** For `(sizeOrKey, [keyEncoding], [generator], [generatorEncoding])`. */
export function customGroup([sizeOrKey, ...rest]: unknown[]): Party {
  const skipsEncoding = rest[0] && rest[0] !== 'buffer' && !findCodec(rest[0]);
  const [keyEncoding, generator, generatorEncoding] = skipsEncoding ? [null, ...rest] : rest;
  const p = readParameter('sizeOrKey', sizeOrKey, keyEncoding);
  const g = readParameter('generator', generator || DEFAULT_GENERATOR, generatorEncoding);
  return typeof p === 'number' ? generated(p, g) : given(p, g);
}

export function namedGroup(name: unknown): Party {
  if (typeof name !== 'string') throw wrongType('name', 'a string', name);
  const group = /^modp/i.test(name) && modpGroup(name.slice('modp'.length));
  if (!group) throw nodeError(Error, 'ERR_CRYPTO_UNKNOWN_DH_GROUP', 'Unknown DH group');
  return newParty(group.p, group.g).recognize();
}
