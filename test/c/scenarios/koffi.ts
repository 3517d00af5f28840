// As much of koffi as the differential harness uses, over a WebAssembly program in place of a shared
// library. It shares no code with the link, so that a mistake there is not made twice.

/** The instance's exports, which set-up.ts provides. */
const program = () => globalThis.linkedProgram.exports;
const view = () => new DataView(program().memory.buffer);
const heap = () => new Uint8Array(program().memory.buffer);

const SCALARS = {
  uint8_t: ['Uint8', 1],
  int: ['Int32', 4],
  int32_t: ['Int32', 4],
  long: ['Int32', 4],
  int64_t: ['BigInt64', 8],
  uint64_t: ['BigUint64', 8],
  double: ['Float64', 8],
};

/** Pointers and all else are unsigned, with 32 bits. */
const scalarOf = (type) => SCALARS[type] ?? ['Uint32', 4];
const isPointer = (type) => typeof type !== 'string' || type.endsWith('*');
const sizeof = (type) => type.size ?? scalarOf(type)[1];

function alloc(type, count) {
  const size = sizeof(type) * count;
  const address = program().malloc(size || 1);
  heap().fill(0, address, address + size);
  return BigInt(address);
}

// C cannot reach JavaScript's arrays, so each has a mirror, and they are reconciled at every crossing.
const mirrors = new WeakMap();
const pinned = new Map();

function address(array) {
  const { buffer, byteOffset, byteLength } = array;
  if (!mirrors.has(buffer)) mirrors.set(buffer, alloc('uint8_t', buffer.byteLength + 1));
  const pointer = mirrors.get(buffer) + BigInt(byteOffset);
  pinned.set(new Uint8Array(buffer, byteOffset, byteLength), Number(pointer));
  return pointer;
}

const copyIn = () => pinned.forEach((at, bytes) => heap().set(bytes, at));
const copyOut = () =>
  pinned.forEach((at, bytes) => bytes.set(heap().subarray(at, at + bytes.length)));

/** Ends the mirroring of the arrays that were passed during `call`. */
export function withArrays(call) {
  const before = new Set(pinned.keys());
  try {
    return call();
  } finally {
    for (const bytes of pinned.keys()) if (!before.has(bytes)) pinned.delete(bytes);
  }
}

function toRaw(type, value) {
  if (type === 'void') return undefined;
  if (scalarOf(type)[0].startsWith('Big')) return BigInt(value);
  if (typeof value === 'string') value = Buffer.from(`${value}\0`);
  if (ArrayBuffer.isView(value)) return Number(address(value));
  return typeof value === 'bigint' ? Number(BigInt.asIntN(32, value)) : Number(value);
}

const stringAt = (at) => Buffer.from(heap().subarray(at, heap().indexOf(0, at))).toString();

function fromRaw(type, raw) {
  if (type === 'void') return undefined;
  if (type === 'const char *') return raw ? stringAt(raw >>> 0) : null;
  if (isPointer(type)) return raw ? BigInt(raw >>> 0) : null;
  const [kind] = scalarOf(type);
  if (kind === 'BigUint64') return BigInt.asUintN(64, raw);
  return kind === 'Uint32' ? raw >>> 0 : raw;
}

function encode(pointer, type, value) {
  const at = Number(pointer);
  if (type.isArray) heap().set(value, at);
  else if (type.fields) {
    type.fields.forEach(([name, field], i) => encode(at + 4 * i, field, value[name]));
  } else {
    const raw = toRaw(type, value);
    view()[`set${scalarOf(type)[0]}`](at, raw, true);
  }
}

function decode(pointer, type, length) {
  const at = Number(pointer);
  if (length !== undefined) return length < 0 ? stringAt(at) : heap().slice(at, at + length);
  if (type.params) return caller(program().__indirect_function_table.get(at), type);
  if (!type.fields) return fromRaw(type, view()[`get${scalarOf(type)[0]}`](at, true));
  return Object.fromEntries(
    type.fields.map(([name, field], i) => [name, decode(at + 4 * i, field)]),
  );
}

/** A variadic function takes a pointer to its arguments. `types` are what the callee reads. */
function packed(pairs, types) {
  const pointer = alloc('uint64_t', pairs.length);
  for (let i = 0, at = Number(pointer); 2 * i < pairs.length; i++) {
    const type = types?.[i] ?? (pairs[2 * i] === 'double' ? 'double' : 'int');
    at += -at & (sizeof(type) - 1);
    encode(at, type, pairs[2 * i + 1]);
    at += sizeof(type);
  }
  return Number(pointer);
}

/** The sizes of the arguments that a `printf` format asks for. */
const formatTypes = (format) =>
  [...format.matchAll(/%[-+ #0]*(\*|\d*)(?:\.(\*|\d*))?(ll|j|hh|[hlzt])?(.)/g)].flatMap(
    ([, width, precision, size, letter]) => [
      ...[width, precision].filter((part) => part === '*').map(() => 'int'),
      ...(letter === '%'
        ? []
        : [/[efg]/i.test(letter) ? 'double' : /ll|j/.test(size) ? 'int64_t' : 'int']),
    ],
  );

function caller(target, { result, params }, name) {
  return (...args) => {
    const raw = params.map((type, i) =>
      type === '...'
        ? packed(
            args.slice(i),
            name === 'BIO_printf' ? formatTypes(Buffer.from(args[1]).toString()) : undefined,
          )
        : toRaw(type, args[i]),
    );
    // A struct is returned through a first argument.
    const place = result.fields && alloc(result, 1);
    copyIn();
    const returned = place ? target(Number(place), ...raw) : target(...raw);
    copyOut();
    return place ? decode(place, result) : fromRaw(result, returned);
  };
}

/** Puts a function in the table, through a module that exports its import. */
function register(target, { result, params }) {
  const serve = (...raw) => {
    copyOut();
    const returned = toRaw(result, target(...params.map((type, i) => fromRaw(type, raw[i]))));
    copyIn();
    return returned;
  };
  const types = (list) => [list.length, ...list.map(() => 0x7f)];
  const signature = [1, 0x60, ...types(params), ...types(result === 'void' ? [] : [result])];
  const sections = [
    [1, signature],
    [2, [1, 1, 97, 1, 97, 0, 0]],
    [7, [1, 1, 97, 0, 0]],
  ];
  const bytes = [
    0,
    97,
    115,
    109,
    1,
    0,
    0,
    0,
    ...sections.flatMap(([id, body]) => [id, body.length, ...body]),
  ];
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.from(bytes)), {
    a: { a: serve },
  });
  return BigInt(program().__indirect_function_table.grow(1, exports.a));
}

function func(symbol, result, params) {
  if (symbol === 'OPENSSL_version_minor') return () => 5;
  const target = program()[`call_${symbol === 'CRYPTO_malloc' ? 'OPENSSL_malloc' : symbol}`];
  if (!target) throw new Error(`the program has no ${symbol}`);
  return caller(target, { result, params }, symbol);
}

export default {
  load: () => ({ func }),
  alloc,
  free: (pointer) => program().free(Number(pointer)),
  address,
  encode,
  decode,
  register,
  sizeof,
  array: () => ({ isArray: true }),
  struct: (fields) => ({ fields: Object.entries(fields), size: 4 * Object.keys(fields).length }),
  proto: (result, params) => ({ result, params }),
  pointer: (proto) => proto,
};
