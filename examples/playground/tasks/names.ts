// The standard groups, known by their primes.
import * as modp from 'modp';
import { fail, ffdhe } from '../library.js';

type Standard = [name: string, p: modp.BIGNUM, g: bigint];

const oakley = (name: string, p: modp.BIGNUM): Standard => [name, p, 2n];

const numbersOf = (name: string, dh: modp.DH | null): Standard => [
  name,
  modp.DH_get0_p(dh ?? fail()) ?? fail(),
  modp.BN_to_bigint(modp.DH_get0_g(dh ?? fail()) ?? fail()),
];

const standards = (): Standard[] => [
  oakley('RFC 2409, group 1', modp.BN_get_rfc2409_prime_768()),
  oakley('RFC 2409, group 2', modp.BN_get_rfc2409_prime_1024()),
  oakley('RFC 3526, group 5', modp.BN_get_rfc3526_prime_1536()),
  oakley('RFC 3526, group 14', modp.BN_get_rfc3526_prime_2048()),
  oakley('RFC 3526, group 15', modp.BN_get_rfc3526_prime_3072()),
  oakley('RFC 3526, group 16', modp.BN_get_rfc3526_prime_4096()),
  oakley('RFC 3526, group 17', modp.BN_get_rfc3526_prime_6144()),
  oakley('RFC 3526, group 18', modp.BN_get_rfc3526_prime_8192()),
  numbersOf('RFC 5114, group 22', modp.DH_get_1024_160()),
  numbersOf('RFC 5114, group 23', modp.DH_get_2048_224()),
  numbersOf('RFC 5114, group 24', modp.DH_get_2048_256()),
  ...[2048, 3072, 4096, 6144, 8192].map((bits) => numbersOf(`RFC 7919, ffdhe${bits}`, ffdhe(bits))),
];

/** The name of the standard group that has the prime of `dh`, or null. */
export function standardName(dh: modp.DH): string | null {
  const [p, g] = [modp.DH_get0_p(dh) ?? fail(), modp.DH_get0_g(dh) ?? fail()];
  const [name, , generator] = standards().find(([, prime]) => modp.BN_cmp(prime, p) === 0) ?? [];
  if (!name) return null;
  return modp.BN_to_bigint(g) === generator ? name : `${name}, with another generator`;
}
