// Keys from arrays of params, and back.
import { BN_FLG_CONSTTIME, type BIGNUM } from '../../bn/bignum.js';
import { DH } from '../../dh/object.js';
import { groupByName } from '../../ffc/groups.js';
import type { DSA } from '../../dsa/object.js';
import { RSA } from '../../rsa/object.js';
import { check } from '../../runtime/arguments.js';
import { copyOf } from '../../runtime/bytes.js';
import { fail, succeeds } from '../../runtime/error-queue.js';
import { adopt } from '../../runtime/lifetime.js';
import {
  ERR_LIB_EVP,
  ERR_LIB_RSA,
  ERR_R_INTERNAL_ERROR,
  ERR_R_PASSED_NULL_PARAMETER,
} from '../../runtime/reasons/common.js';
import { EVP_R_INVALID_VALUE } from '../../runtime/reasons/evp.js';
import { RSA_R_INVALID_KEYPAIR } from '../../runtime/reasons/rsa.js';
import type { Nullable, Ref } from '../../runtime/ref.js';
import { build, deliver } from './build.js';
import { SELECT_GROUP, SELECT_OTHER, SELECT_PRIVATE, SELECT_PUBLIC } from '../constants.js';
import { EVP_PKEY_CTX, isReady, noContext, noKey, refusal } from '../context/object.js';
import { handOver } from '../../key/params/arrays.js';
import {
  bytesParam,
  entriesOf,
  find,
  intParam,
  numberParam,
  readBytes,
  readInt,
  readNumber,
  readText,
  refuse,
  textParam,
  type OSSL_PARAM,
  type Params,
} from '../../key/params/param.js';
import { EVP_PKEY, keyOf, type Key } from './object.js';

/** For each field of a key that holds a number, the key of its param. */
type Fields = Record<string, string>;

const GROUP: Fields = { p: 'p', q: 'q', g: 'g' };
const COFACTOR: Fields = { j: 'j' };
const PUBLIC: Fields = { pub_key: 'pub' };
const PRIVATE: Fields = { priv_key: 'priv' };
const RSA_PUBLIC: Fields = { n: 'n', e: 'e' };
const RSA_PRIVATE: Fields = { d: 'd' };
const RSA_FACTORS: Fields = { p: 'rsa-factor1', q: 'rsa-factor2' };
const RSA_CRT: Fields = { dmp1: 'rsa-exponent1', dmq1: 'rsa-exponent2', iqmp: 'rsa-coefficient1' };

const selectsKeys = (selection: number): boolean =>
  (selection & (SELECT_PUBLIC | SELECT_PRIVATE)) !== 0;
const selectsGroup = (selection: number): boolean =>
  (selection & (SELECT_GROUP | SELECT_OTHER)) !== 0;

function requireSelection(selection: number): void {
  if (!selectsKeys(selection) && !selectsGroup(selection))
    fail(ERR_LIB_EVP, EVP_R_INVALID_VALUE, 'nothing is selected');
}

/** Gives `key` those of the numbers that are in `params`, and returns how many that was. */
function take(key: Key, params: Params, fields: Fields, flags = 0): number {
  let taken = 0;
  for (const field in fields) {
    const param = find(params, fields[field]);
    if (!param) continue;
    const owner = key as unknown as Record<string, BIGNUM | null>;
    adopt(owner, { [field]: Object.assign(readNumber(param), { flags }) });
    taken++;
  }
  return taken;
}

function importGroup(key: DH | DSA, params: Params): void {
  const [name, seed, counter, length] = ['group', 'seed', 'pcounter', 'priv_len'].map((name) =>
    find(params, name),
  );
  if (name) {
    const group =
      groupByName(readText(name)) ?? refuse(name, `names no group: "${readText(name)}"`);
    adopt(key, { ...group.numbers() });
  }
  take(key, params, GROUP);
  if (seed) key.seed = copyOf(readBytes(seed));
  if (counter) key.counter = readInt(counter);
  if (!(key instanceof DH)) return;
  take(key, params, COFACTOR);
  key.recognize();
  if (length) key.length = readInt(length);
}

function importRsa(rsa: RSA, params: Params, withPrivate: boolean): void {
  if (take(rsa, params, RSA_PUBLIC) < 2)
    fail(ERR_LIB_RSA, ERR_R_PASSED_NULL_PARAMETER, 'an RSA key needs n and e');
  if (!withPrivate || !take(rsa, params, RSA_PRIVATE, BN_FLG_CONSTTIME)) return;
  const third = find(params, 'rsa-factor3');
  if (third) refuse(third, 'is not offered: a key has two primes');
  const factors = take(rsa, params, RSA_FACTORS, BN_FLG_CONSTTIME);
  const helpers = take(rsa, params, RSA_CRT, BN_FLG_CONSTTIME);
  if (factors === 1) fail(ERR_LIB_EVP, EVP_R_INVALID_VALUE, 'one of the two factors is missing');
  if (helpers > 0 && factors + helpers < 5) {
    fail(
      ERR_LIB_RSA,
      ERR_R_INTERNAL_ERROR,
      'the CRT values come all together, and with the factors',
    );
  }
  const bits = rsa.n?.bitLength ?? 0;
  if (Object.values(rsa.parts()).some((part) => part && part !== rsa.e && part.bitLength > bits)) {
    fail(ERR_LIB_RSA, RSA_R_INVALID_KEYPAIR, 'a private number is longer than n');
  }
}

function importKey(key: Key, params: Params, selection: number): void {
  const withPrivate = (selection & SELECT_PRIVATE) !== 0;
  requireSelection(selection);
  if (key instanceof RSA) {
    if (selectsKeys(selection)) importRsa(key, params, withPrivate);
    return;
  }
  importGroup(key, params);
  if (selectsKeys(selection)) take(key, params, PUBLIC);
  if (withPrivate) take(key, params, PRIVATE, BN_FLG_CONSTTIME);
}

/** The selected values of `key`, by name. Each is copied only when its function is called. */
export function contentsOf(key: Key, selection: number): Map<string, () => OSSL_PARAM> {
  const contents = new Map<string, () => OSSL_PARAM>();
  const add = <T>(
    name: string,
    value: Nullable<T>,
    make: (name: string, value: T) => OSSL_PARAM,
  ): void => {
    if (value != null) contents.set(name, () => make(name, value));
  };
  const numbers = key.parts();
  const addNumbers = (...sets: Fields[]): void => {
    for (const fields of sets)
      for (const field in fields) add(fields[field], numbers[field], numberParam);
  };
  if (key instanceof RSA) {
    if (selectsKeys(selection)) addNumbers(RSA_PUBLIC);
    if (selection & SELECT_PRIVATE && key.d) addNumbers(RSA_PRIVATE, RSA_FACTORS, RSA_CRT);
    return contents;
  }
  if (selectsGroup(selection)) {
    addNumbers(GROUP, COFACTOR);
    add('pcounter', key.counter, intParam);
    add('seed', key.seed, bytesParam);
    if (key instanceof DH) {
      add('group', key.namedGroup?.name, textParam);
      add('priv_len', key.length > 0 ? key.length : null, intParam);
    }
  }
  if (selection & SELECT_PRIVATE) addNumbers(PRIVATE);
  if (selectsKeys(selection)) addNumbers(PUBLIC);
  return contents;
}

/** Sets a context up for {@link EVP_PKEY_fromdata}. Returns 1, or -2 if it is null. */
export function EVP_PKEY_fromdata_init(ctx: Nullable<EVP_PKEY_CTX>): number {
  check('EVP_PKEY_fromdata_init').optional.live(EVP_PKEY_CTX, { ctx });
  ctx?.begin('fromdata');
  return ctx ? 1 : noContext(-2);
}

/**
 * Makes a key from copies of the values in `params`. **The key is not validated**, and a public key is
 * not computed from a private one. A group's name stands for its p, q and g. RSA needs n and e.
 *
 * @param ppkey Holds the object to fill, or null for a new one, for {@link EVP_PKEY_free}.
 * @param selection `EVP_PKEY_KEY_PARAMETERS`, `EVP_PKEY_PUBLIC_KEY` or `EVP_PKEY_KEYPAIR`.
 * @returns 1; 0, with the reason on the error queue and `ppkey` as it was; -1 if `ppkey` is null; or
 *   -2 if the context is not initialized for this.
 */
export function EVP_PKEY_fromdata(
  ctx: Nullable<EVP_PKEY_CTX>,
  ppkey: Nullable<Ref<EVP_PKEY | null>>,
  selection: number,
  params: Nullable<readonly OSSL_PARAM[]>,
): number {
  const fn = 'EVP_PKEY_fromdata';
  check(fn)
    .int({ selection })
    .optional.ref({ ppkey })
    .live(EVP_PKEY, { 'ppkey.value': ppkey?.value });
  const entries = entriesOf(fn, { params });
  if (!isReady(fn, ctx, 'fromdata')) return -2;
  if (!ppkey) return refusal(-1, EVP_R_INVALID_VALUE, 'ppkey is null');
  const fill = (key: Key): void => importKey(key, entries, selection);
  return succeeds(() => deliver(ppkey, ctx.type, build(fn, ctx.type, ctx.engine, fill)));
}

/**
 * Copies the selected values of a key into a new array, which {@link OSSL_PARAM_free} wipes.
 *
 * @returns 1; or 0 if an argument is null, the key is empty or nothing is selected.
 */
export function EVP_PKEY_todata(
  pkey: Nullable<EVP_PKEY>,
  selection: number,
  params: Nullable<Ref<OSSL_PARAM[] | null>>,
): number {
  check('EVP_PKEY_todata').int({ selection }).optional.ref({ params });
  const key = pkey == null ? null : keyOf('EVP_PKEY_todata', { pkey });
  if (!key) return noKey();
  if (!params) return refusal(0, EVP_R_INVALID_VALUE, 'params is null');
  return succeeds(() => {
    requireSelection(selection);
    params.value = handOver(Array.from(contentsOf(key, selection).values(), (make) => make()));
  });
}
