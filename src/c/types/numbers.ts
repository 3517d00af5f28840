// Numbers. On wasm32, `long` and `size_t` have 32 bits.
import type { CType } from '../crossing.js';

export const int: CType<number> = { slot: 'i32', toJs: Number, toC: Number };

/** The library's has more bits. What does not fit stops at the limit, as it does in `strtol`. */
export const long: CType<number> = {
  slot: 'i32',
  toJs: Number,
  toC: (value) => Math.max(-(2 ** 31), Math.min(Number(value), 2 ** 31 - 1)),
};

export const unsigned: CType<number> = {
  slot: 'i32',
  toJs: (raw) => (raw as number) >>> 0,
  toC: Number,
};

export const double: CType<number> = { slot: 'f64', toJs: Number, toC: Number };

const narrow = (value: bigint): number | bigint =>
  Number.isSafeInteger(Number(value)) ? Number(value) : value;

export const int64: CType<number | bigint> = {
  slot: 'i64',
  toJs: (raw) => narrow(raw as bigint),
  toC: BigInt,
};

export const uint64: CType<number | bigint> = {
  slot: 'i64',
  toJs: (raw) => narrow(BigInt.asUintN(64, raw as bigint)),
  toC: BigInt,
};
