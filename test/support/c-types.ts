// How each kind of C argument crosses between modp's calling conventions and a real library.
//
// A type has `c` (koffi's type), `toC(value, call)` and `fromC(raw, call)`. A `call` holds the raw
// `args`, the `library`, and `after(fn)`, which runs `fn` once the other side has returned;
// `last(fn)` runs it after those.
// Pointers to objects are bigints, so that the same pointer is `===`, as modp's objects are.
import koffi from 'koffi';

export const scalar = (c) => ({ c, toC: (value) => Number(value ?? 0), fromC: Number });

export const none = { c: 'void', toC: () => undefined, fromC: () => undefined };
export const int = scalar('int');
export const long = scalar('long');
export const size = scalar('size_t');

/** BN_ULONG, where whatever a number cannot hold is -1. */
export const word = {
  c: 'uint64_t',
  toC: (value) => BigInt.asUintN(64, BigInt(value)),
  fromC: (raw) => (raw > Number.MAX_SAFE_INTEGER ? -1 : Number(raw)),
};

/** A 64-bit integer, which is a bigint only where a number cannot hold it. */
export const wide = (c) => ({
  c,
  toC: (value) => BigInt(value ?? 0),
  fromC: (raw) => (Number.isSafeInteger(Number(raw)) ? Number(raw) : raw),
});

/** A pointer to any object. */
export const ptr = { c: 'void *', toC: (value) => value ?? null, fromC: (raw) => raw };

/** A `BN_CTX *`, which modp lets a caller leave out and C often does not. */
export const ctx = { ...ptr, toC: (value, { library }) => value ?? library.scratchContext() };

export const str = { c: 'const char *', toC: (value) => value ?? null, fromC: (raw) => raw };

export function writeBytes(pointer, data) {
  if (data.length > 0) koffi.encode(pointer, koffi.array('uint8_t', data.length), data);
}

/** Memory that outlives the call, for what C keeps a pointer to. It is never freed. */
export function keep(data) {
  const pointer = koffi.alloc('uint8_t', data.length + 1);
  writeBytes(pointer, Uint8Array.from([...data, 0]));
  return pointer;
}

/** A `const char *` that C keeps without copying. */
export const keptStr = {
  c: 'void *',
  toC: (value) => (value == null ? null : keep(Buffer.from(value))),
  fromC: (raw) => raw && koffi.decode(raw, 'char', -1),
};

/** The buffer or the `Ref` that each piece of kept memory stands for. */
export const keptPlaces = new Map();

const keptAs = (bytesIn) => ({
  c: 'void *',
  toC(value) {
    if (value == null) return null;
    const pointer = keep(bytesIn(value));
    if (typeof value !== 'string') keptPlaces.set(pointer, value);
    return pointer;
  },
});

/** A buffer that C keeps, and a pointer to an integer that it keeps. */
export const keptBytes = keptAs((value) => Buffer.from(value));
export const keptVariable = keptAs(
  ({ value }) => new Uint8Array(BigInt64Array.of(BigInt(value)).buffer),
);

/** A buffer that the library will free, and so must have allocated. */
export const takenBytes = {
  c: 'void *',
  toC(value, { library }) {
    if (value == null) return null;
    const data = Buffer.from(value);
    const pointer = fn(ptr, [size, str, int])(library, 'CRYPTO_malloc')(data.length + 1);
    writeBytes(pointer, data);
    return pointer;
  },
};

/** A copy of `length` bytes of C's memory. */
export const readBytes = (pointer, length) =>
  length > 0 ? Uint8Array.from(koffi.decode(pointer, 'uint8_t', length)) : new Uint8Array(0);

/** The buffers of the calls in progress, by address, so that a callback is handed the same one. */
const lent = new Map();

/**
 * An `unsigned char *`, for which a string will do. When C passes one of its own to a callback, `lengthOf(args, api)` must say
 * how long it is, from that call's raw arguments.
 */
export const bytesOf = (lengthOf) => ({
  c: 'void *',
  toC(value, call) {
    if (value == null) return null;
    if (typeof value === 'string') value = Buffer.from(`${value}\0`);
    const buffer = value.length > 0 ? value : new Uint8Array(1);
    // Reading `.buffer` moves a small array out of V8's heap, which fixes its address.
    const address = buffer.buffer && koffi.address(buffer);
    if (!lent.has(address)) {
      lent.set(address, value);
      call.after(() => lent.delete(address));
    }
    return buffer;
  },
  fromC(raw, call) {
    if (raw === null) return null;
    if (lent.has(raw)) return lent.get(raw);
    const before = readBytes(raw, Number(lengthOf(call.args, call.library.api)));
    const copy = before.slice();
    call.after(() => {
      if (Buffer.compare(copy, before)) writeBytes(raw, copy);
    });
    return copy;
  },
});

export const bytes = bytesOf(() => {
  throw new Error('this buffer has no known length: declare it with bytesOf');
});

const handles = [null];

/** A `void *` of user data: any JavaScript value, passed as its index in a table. */
export const userData = {
  c: 'void *',
  toC: (value) => (value == null ? null : BigInt(handles.push(value) - 1)),
  // A pointer of the library's own is text, which is how an engine's commands get it.
  fromC: (raw) => (raw < handles.length ? handles[Number(raw)] : keptStr.fromC(raw)),
};

/** A pointer to one `type`, which is a `Ref` on the JavaScript side. */
export const refTo = (type) => ({
  c: 'void *',
  toC(ref, call) {
    if (ref == null) return null;
    const cell = koffi.alloc(type.c, 1);
    // A string that goes in would not outlive `encode`, and no function reads one.
    const initial = type === str ? null : type.toC(ref.value, call);
    koffi.encode(cell, type.c, initial);
    call.after(() => {
      const raw = koffi.decode(cell, type.c);
      if (raw !== initial) ref.value = type.fromC(raw, call);
      koffi.free(cell);
    });
    return cell;
  },
  fromC(raw, call) {
    if (raw === null) return null;
    const initial = type.fromC(koffi.decode(raw, type.c), call);
    const ref = { value: initial };
    call.after(() => ref.value !== initial && koffi.encode(raw, type.c, type.toC(ref.value, call)));
    return ref;
  },
});

/** An array of `type`, whose elements the call may replace. */
export const arrayOf = (type) => ({
  c: 'void *',
  toC(array, call) {
    if (array == null) return null;
    // An array that is to be filled may come empty.
    const length = Math.max(array.length, 16);
    const pointer = koffi.alloc(type.c, length);
    const at = (i) => pointer + BigInt(i * koffi.sizeof(type.c));
    const before = Array.from({ length }, (_, i) => type.toC(array[i], call));
    before.forEach((raw, i) => koffi.encode(at(i), type.c, raw));
    call.after(() =>
      before.forEach((old, i) => {
        const raw = koffi.decode(at(i), type.c);
        if (raw !== old) array[i] = type.fromC(raw, call);
      }),
    );
    return pointer;
  },
});

/**
 * An `unsigned char **`. Where the call points it at other memory, that has
 * `lengthOf(args, api, result)` bytes. If it `advances`, it stays in the buffer that it held.
 */
const pointerToBytes = (advances) => (lengthOf) => ({
  c: 'void *',
  toC(ref, call) {
    if (ref == null) return null;
    const buffer = bytes.toC(ref.value, call);
    const start = buffer && koffi.address(buffer);
    const cell = koffi.alloc('void *', 1);
    koffi.encode(cell, 'void *', start);
    call.last((result) => {
      const end = koffi.decode(cell, 'void *');
      koffi.free(cell);
      if (buffer && advances) ref.value = ref.value.subarray(Number(end - start));
      else if (end !== start) {
        ref.value = end && readBytes(end, lengthOf(call.args, call.library.api, result));
      }
    });
    return cell;
  },
});

export const refToBytes = pointerToBytes(false);
export const cursorOf = pointerToBytes(true);

/** The cursor of d2i and i2d. A null `value` asks i2d to allocate. */
export const cursor = cursorOf((_args, _api, result) => result);

/** The `...` of a prototype. Each argument's C type follows from its value. */
export const varargs = { c: '...' };

function variableArgument(value, call) {
  if (typeof value === 'bigint' || Number.isInteger(value)) return ['int64_t', value];
  return typeof value === 'number' ? ['double', value] : ['void *', bytes.toC(value, call)];
}

/** Runs `body(call)`, then whatever the types asked to have done afterwards. */
function crossing(library, args, body) {
  const [after, last] = [[], []];
  const result = body({
    library,
    args,
    after: (fn) => after.push(fn),
    last: (fn) => last.push(fn),
  });
  for (const fn of [...after, ...last]) fn(result);
  return result;
}

/** Wraps a raw C function so that it follows modp's conventions. */
export const callInto =
  (library, raw, result, params) =>
  (...values) =>
    crossing(library, values, (call) => {
      const args = params.flatMap((type, i) =>
        type === varargs
          ? values.slice(i).flatMap((value) => variableArgument(value, call))
          : [type.toC(values[i], call)],
      );
      return result.fromC(raw(...args), call);
    });

/** A function pointer. A function that has crossed once comes back as itself. */
export function callback(result, params) {
  const proto = koffi.proto(
    result.c,
    params.map((type) => type.c),
  );
  const pointers = new Map();
  const functions = new Map();
  const pair = (fn, pointer) => (pointers.set(fn, pointer), functions.set(pointer, fn));
  return {
    c: 'void *',
    toC(fn, { library }) {
      if (fn == null) return null;
      if (!pointers.has(fn)) {
        const entry = (...args) =>
          crossing(library, args, (call) =>
            result.toC(fn(...params.map((type, i) => type.fromC(args[i], call))), call),
          );
        pair(fn, koffi.register(entry, koffi.pointer(proto)));
      }
      return pointers.get(fn);
    },
    fromC(pointer, { library }) {
      if (pointer === null) return null;
      if (!functions.has(pointer)) {
        pair(callInto(library, koffi.decode(pointer, proto), result, params), pointer);
      }
      return functions.get(pointer);
    },
  };
}

/** The signature of a function that the library exports, under another `symbol` if one is given. */
export const fn =
  (result, params = [], symbol) =>
  (library, name) =>
    callInto(
      library,
      library.raw(
        symbol ?? name,
        result.c,
        params.map((type) => type.c),
      ),
      result,
      params,
    );

/** What C has as a macro, or what needs more than a signature: `define(api, library)` returns it. */
export const macro = (define) => (library) => define(library.api, library);
