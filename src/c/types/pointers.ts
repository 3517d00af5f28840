// Pointers to variables and to arrays, and arguments whose type depends on others.
import type { Ref } from '../../runtime/ref.js';
import type { Crossing, CType, Expression } from '../crossing.js';
import { sizeOf, type Raw } from '../memory.js';

/** A C variable. It is read only if the library asks, because an output may hold anything. */
class Variable<T> implements Ref<T> {
  #read: (() => T) | null;
  #value?: T;
  isWritten = false;

  constructor(read: () => T) {
    this.#read = read;
  }

  get value(): T {
    if (this.#read) [this.#value, this.#read] = [this.#read(), null];
    return this.#value as T;
  }

  set value(value: T) {
    [this.#value, this.#read, this.isWritten] = [value, null, true];
  }
}

function variableAt<T>(address: number, type: CType<T>, at: Crossing): Variable<T> {
  const { name, memory } = at;
  const variable = new Variable(() => {
    at.name = `*${name}`;
    return type.toJs(memory.load(type.slot, address), at);
  });
  at.after(() => {
    if (variable.isWritten) memory.store(type.slot, address, type.toC(variable.value, at));
  });
  return variable;
}

/** The value that a `Ref` holds, for the table's `*length`. */
export const valueOf = (variable: Ref<number>): number => variable.value;

/** A pointer to one `type`. */
export const ref = <T>(type: CType<T>): CType<Ref<T> | null> => ({
  slot: 'i32',
  toJs: (raw, at) => (raw ? variableAt(at.inside(raw, sizeOf(type.slot)), type, at) : null),
  toC(variable, at) {
    if (variable == null) return 0;
    const address = at.scratch(sizeOf(type.slot));
    at.memory.store(type.slot, address, type.toC(variable.value, at));
    const before = at.memory.load(type.slot, address);
    at.after(() => {
      const raw = at.memory.load(type.slot, address);
      if (raw !== before) variable.value = type.toJs(raw, at);
    });
    return address;
  },
});

/** A pointer to a variable that the library goes on using, and so reads and writes in place. */
export const keptRef = <T>(type: CType<T>): CType<Ref<T> | null> => ({
  ...ref(type),
  toJs(raw, at) {
    if (!raw) return null;
    const address = at.inside(raw, sizeOf(type.slot));
    const { link, memory, name } = at;
    const now = (): Crossing => Object.assign(link.current ?? at, { name: `*${name}` });
    return {
      get value() {
        return type.toJs(memory.load(type.slot, address), now());
      },
      set value(value) {
        memory.store(type.slot, address, type.toC(value, now()));
      },
    };
  },
});

function elementsAt<T>(pointer: Raw, count: number, type: CType<T>, at: Crossing): T[] {
  const size = sizeOf(type.slot);
  const start = at.inside(pointer, count * size);
  const elements: T[] = [];
  for (let i = 0; i < count; i++) {
    const variable = variableAt(start + i * size, type, at);
    Object.defineProperty(elements, i, {
      enumerable: true,
      get: () => variable.value,
      set: (value: T) => (variable.value = value),
    });
  }
  return elements;
}

const neverPassed = (_: unknown, at: Crossing): never => at.fault('cannot be given to C');

/** An array of `type`, whose elements the library may read or set. */
export const array = <T>(type: CType<T>, length: Expression<number>): CType<T[] | null> => ({
  slot: 'i32',
  isLate: true,
  toJs: (raw, at) => (raw ? elementsAt(raw, at.measure(length), type, at) : null),
  toC: neverPassed,
});

/** The `...` of a prototype, which WebAssembly passes as a pointer to the arguments. */
export const varargs = <T>(type: CType<T>, count: Expression<number>): CType<T[]> => ({
  slot: 'i32',
  isLate: true,
  isRest: true,
  toJs: (raw, at) => (raw ? [...elementsAt(raw, at.measure(count), type, at)] : []),
  toC: neverPassed,
});

/** A `void *` whose type `choose` tells from the other arguments. */
export const cases = (choose: Expression<CType>): CType => ({
  slot: 'i32',
  isLate: true,
  toJs: (raw, at) => choose(at.args as never[], at).toJs(raw, at),
  toC: (value, at) => choose(at.args as never[], at).toC(value, at),
});
