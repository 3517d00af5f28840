// A second copy of modp, in which every bigint and every array that the library makes is recorded.
import { hex, unhex } from './values.js';

let record = null;

function load() {
  const { Uint8Array: Bytes, BigInt: Integer } = globalThis;
  const noting = (kind, made) => (record?.[kind].push(made), made);
  globalThis.Uint8Array = new Proxy(Bytes, {
    construct: (_, args) => noting('arrays', new Bytes(...args)),
  });
  globalThis.BigInt = new Proxy(Integer, {
    apply: (_, __, [value]) =>
      typeof value === 'string' ? noting('bigints', Integer(value)) : Integer(value),
  });
  let api;
  try {
    jest.isolateModules(() => {
      const bytes = jest.requireActual('../../src/runtime/bytes.js');
      const toBigInt = (number) => noting('bigints', bytes.toBigInt(number));
      jest.doMock('../../src/runtime/bytes.js', () => ({ ...bytes, toBigInt }));
      api = require('modp');
    });
  } finally {
    jest.dontMock('../../src/runtime/bytes.js');
    Object.assign(globalThis, { Uint8Array: Bytes, BigInt: Integer });
  }
  return api;
}

export const watchedApi = load();

/**
 * Runs `work` on {@link watchedApi}. Returns its result, the distinct bigints of over 64 bits that
 * were made of bytes, and a test of whether part of a number is left in any array that was made.
 */
export function watch(work) {
  const made = (record = { arrays: [], bigints: [] });
  const prototype = Object.getPrototypeOf(Uint8Array.prototype);
  const { slice } = prototype;
  prototype.slice = function (...args) {
    const copy = slice.apply(this, args);
    return (made.arrays.push(copy), copy);
  };
  try {
    const result = work(watchedApi);
    const memory = made.arrays.map(hex).join(' ');
    const isLeft = (number) => {
      const middle = unhex(number.toString(16)).subarray(4, 14);
      return [middle, middle.toReversed()].some((part) => memory.includes(hex(part)));
    };
    return { result, isLeft, bigints: [...new Set(made.bigints)].filter((value) => value >> 64n) };
  } finally {
    prototype.slice = slice;
    record = null;
  }
}
