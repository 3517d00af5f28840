// Arrays of OSSL_PARAM: searching, copying and freeing them.
import { check, isBytes, misuse } from '../../runtime/arguments.js';
import { copyOf } from '../../runtime/bytes.js';
import { raise } from '../../runtime/error-queue.js';
import { ERR_LIB_CRYPTO, ERR_R_PASSED_NULL_PARAMETER } from '../../runtime/reasons/common.js';
import type { Nullable } from '../../runtime/ref.js';
import { OSSL_PARAM_construct_end } from './construct.js';
import {
  discard,
  entriesOf,
  find,
  freed,
  paramOf,
  secretData,
  type OSSL_PARAM,
  type Params,
} from './param.js';

/** For each array that the library made, the params whose data it may wipe. */
const owners = /* @__PURE__ */ new WeakMap<Params, Params>();

/** Ends an array that the library made, for {@link OSSL_PARAM_free}. */
export function handOver(params: Params): OSSL_PARAM[] {
  const array = [...params, OSSL_PARAM_construct_end()];
  owners.set(array, params);
  return array;
}

function locate(fn: string, p: Nullable<Params>, key: Nullable<string>): OSSL_PARAM | null {
  check(fn).optional.string({ key });
  const params = entriesOf(fn, { p });
  return key == null ? null : find(params, key);
}

/** Returns the first param in `p` that has this key, in the same case; or null. */
export function OSSL_PARAM_locate(
  p: Nullable<readonly OSSL_PARAM[]>,
  key: Nullable<string>,
): OSSL_PARAM | null {
  return locate('OSSL_PARAM_locate', p, key);
}

/** The same as {@link OSSL_PARAM_locate}. */
export function OSSL_PARAM_locate_const(
  p: Nullable<readonly OSSL_PARAM[]>,
  key: Nullable<string>,
): OSSL_PARAM | null {
  return locate('OSSL_PARAM_locate_const', p, key);
}

function nullParameter(): null {
  raise(ERR_LIB_CRYPTO, ERR_R_PASSED_NULL_PARAMETER);
  return null;
}

const withData = (
  { key, data_type, data_size, return_size }: OSSL_PARAM,
  data: OSSL_PARAM['data'],
): OSSL_PARAM => Object.assign(paramOf(key, data_type, data, data_size), { return_size });

function duplicate(param: OSSL_PARAM): OSSL_PARAM {
  const data = param.data ?? new Uint8Array(param.data_size);
  const copy = isBytes(data) ? copyOf(data.subarray(0, param.data_size)) : { value: data.value };
  if (secretData.has(data)) secretData.add(copy);
  return withData(param, copy);
}

/** Copies an array with its values, for {@link OSSL_PARAM_free}. Null gives null, with an error. */
export function OSSL_PARAM_dup(src: Nullable<readonly OSSL_PARAM[]>): OSSL_PARAM[] | null {
  const params = entriesOf('OSSL_PARAM_dup', { src });
  if (!src) return nullParameter();
  return handOver(params.map(duplicate));
}

/**
 * Makes an array of the params in both, sorted by key. Where a key is in both, in any case, `p2`
 * wins. The values are shared, so free `p1` and `p2` only when done with the result.
 *
 * @returns The array, for {@link OSSL_PARAM_free}; or null if there are no params at all.
 */
export function OSSL_PARAM_merge(
  p1: Nullable<readonly OSSL_PARAM[]>,
  p2: Nullable<readonly OSSL_PARAM[]>,
): OSSL_PARAM[] | null {
  const [first, second] = [
    entriesOf('OSSL_PARAM_merge', { p1 }),
    entriesOf('OSSL_PARAM_merge', { p2 }),
  ];
  const nameOf = ({ key }: OSSL_PARAM): string => key?.toLowerCase() ?? '';
  const overridden = new Set(second.map(nameOf));
  const merged = [...first.filter((param) => !overridden.has(nameOf(param))), ...second];
  if (merged.length === 0) return nullParameter();
  merged.sort((a, b) => Number(nameOf(a) > nameOf(b)) - Number(nameOf(a) < nameOf(b)));
  return [...merged.map((param) => withData(param, param.data)), OSSL_PARAM_construct_end()];
}

/**
 * Frees an array from {@link OSSL_PARAM_BLD_to_param}, {@link OSSL_PARAM_dup} or {@link EVP_PKEY_todata},
 * and wipes its values; or one from {@link OSSL_PARAM_merge}, whose values are not its own. Null is ignored.
 */
export function OSSL_PARAM_free(params: Nullable<OSSL_PARAM[]>): void {
  if (params == null) return;
  // The sources of a merged array may be freed before it is, so its values are not looked at.
  check('OSSL_PARAM_free').that('an array of OSSL_PARAM', Array.isArray, { params });
  if (freed.has(params)) misuse('OSSL_PARAM_free', 'params', 'was already freed');
  freed.add(params);
  const owned = owners.get(params) ?? [];
  discard(owned);
  for (const { data } of owned) if (data) freed.add(data);
}
