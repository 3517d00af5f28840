// OSSL_PARAM between modp's conventions and a real library.
import koffi from 'koffi';
import * as modp from 'modp';
import { keep, keptPlaces, readBytes, writeBytes } from './c-types.js';

const PARAM = koffi.struct({
  key: 'void *',
  data_type: 'unsigned int',
  data: 'void *',
  data_size: 'size_t',
  return_size: 'size_t',
});
const PARAM_SIZE = koffi.sizeof(PARAM);
const SIZE_BITS = 8 * koffi.sizeof('size_t');

/** The C struct or pointer behind each param and array that has come from the library. */
const behind = new WeakMap();
const remember = (object, raw) => (behind.set(object, raw), object);

const isUnmodified = (size) => BigInt.asIntN(SIZE_BITS, BigInt(size)) === -1n;

function fromStruct(raw) {
  const param = {
    key: raw.key && koffi.decode(raw.key, 'char', -1),
    data_type: raw.data_type,
    data: raw.data && (keptPlaces.get(raw.data) ?? readBytes(raw.data, Number(raw.data_size))),
    data_size: Number(raw.data_size),
    return_size: isUnmodified(raw.return_size)
      ? modp.OSSL_PARAM_UNMODIFIED
      : Number(raw.return_size),
  };
  return remember(param, raw);
}

/** A param that the scenario wrote as a literal. */
const toStruct = ({ key, data_type, data, data_size }) => ({
  key: key && keep(Buffer.from(key)),
  data_type,
  data: data && keep(data),
  data_size,
  return_size: BigInt.asUintN(SIZE_BITS, -1n),
});

/** Gives the library the present value of a param's variable or buffer. */
function send({ data, data_size }, raw) {
  if (!data || !keptPlaces.has(raw.data)) return;
  const isVariable = 'value' in data;
  const bytes = isVariable ? new Uint8Array(BigInt64Array.of(BigInt(data.value)).buffer) : data;
  writeBytes(raw.data, isVariable ? bytes.subarray(0, data_size) : bytes);
}

/** Takes back what the library wrote to a param, if it did. */
function receive(param, raw) {
  if (isUnmodified(raw.return_size)) return;
  const { data, data_size, data_type } = param;
  behind.set(param, raw);
  param.return_size = Number(raw.return_size);
  if (!data) return;
  const bytes = readBytes(raw.data, data_size);
  if (!('value' in data)) return data.set(bytes);
  const unsigned = bytes.reduceRight((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
  const isSigned = data_type === modp.OSSL_PARAM_INTEGER;
  const value = isSigned ? BigInt.asIntN(8 * data_size, unsigned) : unsigned;
  data.value = typeof data.value === 'bigint' ? value : Number(value);
}

/** The param that each element of an array in C's memory was made from. */
const elements = new Map();

function toArray(list, call) {
  const pointer = behind.get(list) ?? koffi.alloc(PARAM, list.length);
  list.forEach((one, i) => {
    const raw = behind.get(one) ?? toStruct(one);
    const at = pointer + BigInt(i * PARAM_SIZE);
    if (!behind.has(list)) koffi.encode(at, PARAM, raw);
    send(one, raw);
    elements.set(at, one);
    call.after(() => (elements.delete(at), receive(one, koffi.decode(at, PARAM))));
  });
  return pointer;
}

export const paramValue = { c: PARAM, fromC: fromStruct };

export const param = {
  c: 'void *',
  toC: (value, call) => (value ? toArray([value], call) : null),
  fromC: (raw) => raw && (elements.get(raw) ?? fromStruct(koffi.decode(raw, PARAM))),
};

export const params = {
  c: 'void *',
  toC: (list, call) => (list ? toArray(list, call) : null),
  fromC(pointer) {
    if (!pointer) return null;
    const list = [];
    do list.push(fromStruct(koffi.decode(pointer + BigInt(list.length * PARAM_SIZE), PARAM)));
    while (list.at(-1).key !== null);
    return remember(list, pointer);
  },
};

/** An array that the call frees, and whose values may be gone already. */
export const takenParams = { c: 'void *', toC: (list) => (list ? behind.get(list) : null) };
