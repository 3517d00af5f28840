// Buffers, and the cursors that move through them.
import { wipe } from '../../runtime/bytes.js';
import { asBytes } from '../../runtime/input.js';
import type { Ref } from '../../runtime/ref.js';
import { RESULT, type Crossing, type CType, type Expression } from '../crossing.js';
import { Loan } from '../loan.js';
import type { Raw } from '../memory.js';

export interface BufferOptions {
  length?: Expression<number>;
  /** Whether the length is only a bound, so that a buffer near the end of memory may have less. */
  isBound?: boolean;
  isConst?: boolean;
}

const MAX_DIGEST_SIZE = 64;

type Bytes = CType<Uint8Array | null>;

function lengthAt(pointer: Raw, { length, isBound }: BufferOptions, at: Crossing): number {
  const wanted = length ? at.measure(length) : 0;
  return isBound ? Math.min(wanted, at.memory.bytes.length - at.inside(pointer, 1)) : wanted;
}

/** A callback gets the program's own buffer where the library has it on loan, and else a copy. */
function forCallback(view: Uint8Array, options: BufferOptions, at: Crossing): number {
  const loan = at.loanOf(view);
  if (loan) {
    loan.flush();
    at.after(() => loan.refresh());
    return loan.address + view.byteOffset;
  }
  const room = Math.max(view.length, options.length ? at.measure(options.length) : 0);
  const address = at.scratch(room, view);
  if (!options.isConst) at.after(() => view.set(at.memory.at(address, view.length)));
  return address;
}

/** A buffer that one side lends to the other. */
export const bytes = (options: BufferOptions): Bytes => ({
  slot: 'i32',
  isLate: true,
  toJs: (raw, at) =>
    raw ? at.borrow(raw, lengthAt(raw, options, at), options.isConst ?? false).bytes : null,
  toC(value, at) {
    if (value == null) return 0;
    const view = asBytes(value);
    if (at.isCallback) return forCallback(view, options, at);
    const loan = at.loanOf(view);
    if (loan) return loan.address + view.byteOffset;
    if (at.owner && at.name !== RESULT) return at.owner.bytes(view);
    // As in C, each digest function has one static buffer for its result.
    const size = Math.max(view.length, MAX_DIGEST_SIZE);
    const address = at.link.statics.block(at.fn, size, size);
    at.memory.bytes.set(view, address);
    return address;
  },
});

/** Moves bytes that the library made to a block for the caller to free. */
function handOver(view: Uint8Array | null, { memory }: Crossing): number {
  if (!view) return 0;
  const address = memory.allocate(view.length + 1, view);
  wipe(view);
  return address;
}

/** A buffer that the caller frees. */
export const newBytes = (_options: BufferOptions): Bytes => ({
  slot: 'i32',
  toJs: () => null,
  toC: handOver,
});

/** A buffer that the call's object goes on reading. */
export const keptBytes = (options: BufferOptions): Bytes => ({
  ...bytes(options),
  toJs(raw, at) {
    if (!raw) return null;
    const length = lengthAt(raw, options, at);
    const loan = new Loan(at.memory, at.inside(raw, length), length, true);
    at.after(() => at.owner?.kept.push(loan) ?? loan.end());
    return loan.bytes;
  },
});

/** A buffer that the library frees, if the call succeeds. */
export const takenBytes = (options: BufferOptions): Bytes => ({
  ...bytes(options),
  toJs(raw, at) {
    if (!raw) return null;
    const length = lengthAt(raw, options, at);
    const address = at.inside(raw, length);
    const copy = at.memory.at(address, length).slice();
    at.after(() => ((at.result as number) > 0 ? at.memory.release(address, length) : wipe(copy)));
    return copy;
  },
});

/** A `void **` that holds the caller's buffer, or else null and then receives a new one. */
export const destination = (options: BufferOptions): CType<Ref<Uint8Array | null> | null> => ({
  ...cursor(options),
  toJs(raw, at) {
    if (!raw) return null;
    const cell = at.inside(raw, 4);
    const given = bytes(options).toJs(at.memory.word(cell), at);
    const ref = { value: given };
    at.after(() => {
      if (!given && ref.value !== null)
        at.memory.store('i32', cell, handOver(asBytes(ref.value), at));
    });
    return ref;
  },
});

/**
 * The `unsigned char **` of `d2i_` and `i2d_`. An `i2d_` is told no length, so the library is asked
 * for a new array, which then goes where the cursor points.
 */
export const cursor = (options: BufferOptions): CType<Ref<Uint8Array | null> | null> => ({
  slot: 'i32',
  isLate: true,
  toJs(raw, at) {
    if (!raw) return null;
    const cell = at.inside(raw, 4);
    const start = at.memory.word(cell);
    const given = options.length ? bytes(options).toJs(start, at) : null;
    const ref = { value: given };
    at.after(() => {
      const { value } = ref;
      if (!value) return;
      let end = start + (given ? given.length - value.length : value.length);
      if (!start) end = handOver(value, at);
      else if (!given) {
        at.memory.bytes.set(value, at.inside(start, value.length));
        wipe(value);
      }
      at.memory.store('i32', cell, end);
    });
    return ref;
  },
  toC: (_, at) => at.fault('is a cursor, which no callback takes'),
});
