// OSSL_PARAM, whose arrays and values live in C's memory.
import { OSSL_PARAM_free } from '../../key/params/arrays.js';
import { OSSL_PARAM_UNMODIFIED, OSSL_PARAM_UTF8_STRING } from '../../key/params/names.js';
import type { OSSL_PARAM } from '../../key/params/param.js';
import { isBytes } from '../../runtime/arguments.js';
import { utf8 } from '../../runtime/bytes.js';
import type { Crossing, CType } from '../crossing.js';
import type { Raw } from '../memory.js';

/** The offsets of the fields, and the size. */
const [KEY, DATA_TYPE, DATA, DATA_SIZE, RETURN_SIZE, SIZE] = [0, 4, 8, 12, 16, 20];
const SIZE_MAX = 2 ** 32 - 1;

/** Where C has each param that it has passed. */
const addresses = /* @__PURE__ */ new WeakMap<OSSL_PARAM, number>();

/** The size of each array that the program is to free, by its address. */
const allocated = (): Map<number, number> => new Map();

function read(pointer: Raw, at: Crossing): OSSL_PARAM {
  const address = at.inside(pointer, SIZE);
  const field = (offset: number): number => at.memory.word(address + offset);
  const key = field(KEY) ? at.string(field(KEY)) : null;
  const data_size = field(DATA_SIZE);
  const return_size = field(RETURN_SIZE) === SIZE_MAX ? OSSL_PARAM_UNMODIFIED : field(RETURN_SIZE);
  const data_type = field(DATA_TYPE);
  const place = key === null ? 0 : field(DATA);
  // OSSL_PARAM_utf8_string is often given a size of 0, and OpenSSL then reads a name up to its NUL.
  const isUnsized = place && data_type === OSSL_PARAM_UTF8_STRING && data_size === 0;
  const length = isUnsized ? at.strlen(place) : data_size;
  const data = place ? at.borrow(place, length, false).bytes : null;
  const param = { key, data_type, data, data_size, return_size };
  at.after(() => {
    if (param.return_size !== return_size) writeReturnSize(param, address, at);
  });
  addresses.set(param, address);
  return param;
}

function writeReturnSize({ return_size }: OSSL_PARAM, address: number, { memory }: Crossing): void {
  const isUnmodified = (return_size ?? OSSL_PARAM_UNMODIFIED) === OSSL_PARAM_UNMODIFIED;
  memory.store('i32', address + RETURN_SIZE, isUnmodified ? -1 : Number(return_size));
}

function readAll(pointer: Raw, at: Crossing): OSSL_PARAM[] | null {
  if (!pointer) return null;
  const { name } = at;
  const all: OSSL_PARAM[] = [];
  do {
    at.name = `${name}[${all.length}]`;
    all.push(read((pointer as number) + all.length * SIZE, at));
  } while (all.at(-1)?.key !== null);
  return all;
}

function bytesOf({ data, data_size }: OSSL_PARAM): Uint8Array | null {
  if (data === null || isBytes(data)) return data?.subarray(0, data_size) ?? null;
  return new Uint8Array(BigInt64Array.of(BigInt(data.value)).buffer, 0, data_size);
}

/** Room for `length` bytes and a NUL, which keeps what follows aligned for any number. */
const roomFor = (length: number): number => (length + 8) & ~7;

/** Lays an array out in one block, with its keys, and with the values that are not C's already. */
function writeAll(all: readonly OSSL_PARAM[], at: Crossing): { address: number; size: number } {
  const { memory } = at;
  const parts = all.map((one) => [one.key === null ? null : utf8(one.key), bytesOf(one)]);
  const head = roomFor(all.length * SIZE);
  const size = parts.flat().reduce((sum, part) => sum + (part ? roomFor(part.length) : 0), head);
  const address = memory.allocate(size);
  let free = address + head;
  const place = (part: Uint8Array | null): number => {
    const original = part ? at.loanOf(part)?.addressOf(part) : 0;
    if (!part || original) return original ?? 0;
    memory.bytes.set(part, free);
    free += roomFor(part.length);
    return free - roomFor(part.length);
  };
  all.forEach((one, i) => {
    const entry = address + i * SIZE;
    const fields = [place(parts[i][0]), one.data_type, place(parts[i][1]), one.data_size];
    fields.forEach((value, n) => memory.store('i32', entry + 4 * n, value));
    if (one.key !== null) writeReturnSize(one, entry, at);
  });
  return { address, size };
}

/** One param. The library returns only those that it was given. */
export const param: CType<OSSL_PARAM | null> = {
  slot: 'i32',
  toJs: (raw, at) => (raw ? read(raw, at) : null),
  toC: (value) => (value && addresses.get(value)) ?? 0,
};

/** An array that is lent. Those that the library lends are constants. */
export const params: CType<OSSL_PARAM[] | null> = {
  slot: 'i32',
  toJs: readAll,
  toC: (all, at) => (all ? at.link.state(() => writeAll(all, at).address, JSON.stringify(all)) : 0),
};

/** An array that the caller frees. C's copy takes the place of the library's. */
export const newParams: CType<OSSL_PARAM[] | null> = {
  slot: 'i32',
  toJs: () => null,
  toC(all, at) {
    if (!all) return 0;
    const { address, size } = writeAll(all, at);
    at.link.state(allocated).set(address, size);
    OSSL_PARAM_free(all);
    // A builder has done with the buffers that were pushed to it.
    at.handles.at(0)?.belongings?.returnKept();
    return address;
  },
};

/** The argument of `OSSL_PARAM_free`, which leaves that nothing to do. */
export const takenParams: CType<null> = {
  slot: 'i32',
  toJs(raw, at) {
    if (!raw) return null;
    const address = (raw as number) >>> 0;
    const sizes = at.link.state(allocated);
    const size = sizes.get(address) ?? at.fault('was already freed, or is not from the library');
    sizes.delete(address);
    at.memory.release(address, size);
    return null;
  },
  toC: () => 0,
};
