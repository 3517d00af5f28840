// RSA keys from OSSL_PARAMs.
import type { BIGNUM } from '../../bn/bignum.js';
import { isAboveOne } from '../../bn/range.js';
import { selectsKeys, selectsPrivate, takeNumbers } from '../../key/data.js';
import { invalidValue } from '../../key/errors.js';
import { find, readInt, type Params } from '../../key/params/param.js';
import { fail } from '../../runtime/error-queue.js';
import { BN_R_NO_INVERSE } from '../../runtime/reasons/bn.js';
import {
  ERR_LIB_BN,
  ERR_LIB_RSA,
  ERR_R_INTERNAL_ERROR,
  ERR_R_PASSED_NULL_PARAMETER,
} from '../../runtime/reasons/common.js';
import { RSA_R_INVALID_KEYPAIR } from '../../runtime/reasons/rsa.js';
import { withSecrets } from '../../runtime/wiping.js';
import { crtValues, overwrite } from '../derive.js';
import { limitLength, MAX_HELD_PRIMES } from '../limits.js';
import type { RSA } from '../object.js';

export const bitsOf = ({ n }: RSA): number => n?.bitLength ?? 0;

/** Gives a key that has d those of its primes and CRT values that are in `params`. */
function takeFactors(rsa: RSA, params: Params, derives: boolean): void {
  let count = 2;
  while (count < MAX_HELD_PRIMES && find(params, `rsa-factor${count + 1}`)) count++;
  const rows = rsa.setPrimeCount(count).crtFields;
  const factors = takeNumbers(
    rsa,
    params,
    rows.map(([prime]) => prime),
  );
  const helpers = takeNumbers(
    rsa,
    params,
    rows.flatMap(([, ...rest]) => rest.filter((name) => name !== null)),
  );
  if (factors > 0 && factors < count) invalidValue('one of the first two factors is missing');
  const isLonger = (name: string): boolean => (rsa.numbers[name]?.bitLength ?? 0) > bitsOf(rsa);
  const isWhole = factors === count && helpers === 2 * count - 1;
  const hasStray = params.some(
    ({ key }) =>
      /^rsa-(factor|exponent|coefficient)\d$/.test(key ?? '') &&
      !Object.values(rsa.fields).some(([name]) => name === key),
  );
  if (hasStray || (!isWhole && (helpers > 0 || (count > 2 && !derives)))) {
    fail(
      ERR_LIB_RSA,
      ERR_R_INTERNAL_ERROR,
      'the CRT values come all together, and with the factors',
    );
  }
  if (rsa.fieldsOf('private').some(isLonger))
    fail(ERR_LIB_RSA, RSA_R_INVALID_KEYPAIR, 'a private number is longer than n');
  if (derives && !isWhole) deriveCrtValues(rsa);
}

function deriveCrtValues(rsa: RSA): void {
  limitLength('n', bitsOf(rsa));
  const numbers = rsa.parts() as Record<string, BIGNUM>;
  if (!rsa.crtFields.every(([prime]) => numbers[prime].isOdd && isAboveOne(numbers[prime]))) {
    fail(ERR_LIB_BN, BN_R_NO_INVERSE, 'a factor is even, or under 3');
  }
  withSecrets((secret) => overwrite(rsa, crtValues(secret, numbers, rsa.crtFields)));
}

export function numbersFromData(rsa: RSA, params: Params, selection: number): void {
  if (!selectsKeys(selection)) return;
  if (takeNumbers(rsa, params, ['n', 'e']) < 2)
    fail(ERR_LIB_RSA, ERR_R_PASSED_NULL_PARAMETER, 'an RSA key needs n and e');
  if (!selectsPrivate(selection)) return;
  const derivation = find(params, 'rsa-derive-from-pq');
  const derives = derivation !== null && readInt(derivation) !== 0;
  if (derives && !(find(params, 'rsa-factor1') && find(params, 'rsa-factor2'))) {
    fail(
      ERR_LIB_RSA,
      ERR_R_PASSED_NULL_PARAMETER,
      'rsa-derive-from-pq needs rsa-factor1 and rsa-factor2',
    );
  }
  if (takeNumbers(rsa, params, ['d'])) takeFactors(rsa, params, derives);
}
