// The one instance of the kernel, and the way bytes get into and out of its memory.

import type { IntegerExports } from './integers.js';
import { compileKernel } from './module.js';

/** An address in the kernel's memory. */
export type Address = number;

/** A residue, an exponent, and the exponent's length in bits. */
export type Term = [base: Address, exponent: Address, bits: number];

/** The set of both lanes, which is also that of a single modulus. */
export const BOTH_LANES = 3;

/** The exports of assembly/index.ts, which gives the order of calls. */
export interface Kernel extends IntegerExports {
  readonly memory: { readonly buffer: ArrayBuffer };
  readonly TABLES_START: { readonly value: Address };
  readonly TABLES_END: { readonly value: Address };
  allocate(size: number): Address;
  release(): void;
  reverseBytes(bytes: Address, length: number): void;
  open(isFma: boolean, bits: number, secondBits: number): Address;
  prepare(first: Address, second: Address): number;
  hasAlwaysFused(): number;
  toResidue(bytes: Address, length: number): Address;
  fromResidue(x: Address, factor: Address, lane: number): Address;
  add(result: Address, x: Address, y: Address, sign: 1 | -1, lanes: number): void;
  multiply(result: Address, a: Address, b: Address): void;
  areCongruent(x: Address, y: Address): number;
  power(base: Address, first: Address, second: Address, low: number, high: number): Address;
  powerOfTwo(first: Address, second: Address, low: number, high: number): Address;
  doublePowerVarTime(...terms: [...Term, ...Term]): Address;
  combSize(bits: number): number;
  buildComb(tables: Address, base: Address, bits: number): void;
  combPower(tables: Address, exponent: Address, bits: number): Address;
  millerRabin(first: Address, second: Address, base: Address, isPublic: boolean): number;
  sieve(
    start: Address,
    startLength: number,
    step: Address,
    stepLength: number,
    count: number,
    bound: number,
    safe: boolean,
    from: number,
  ): Address;
  smallFactor(n: Address, length: number, bound: number): number;
  jacobiVarTime(a: Address, b: Address, limbs: number): number;
}

let instance: Kernel | undefined;
let view: Uint8Array | undefined;
/** A view costs more than a short call, and in a loop the next result is where the last one was. */
let lastResult: Uint8Array | undefined;
/** Its `byteOffset`, which is slow to read from the view. */
let lastAddress: Address = 0;

/** Whether the engine accepts a module that declares a function with a vector parameter. */
function hasSimd(): boolean {
  return WebAssembly.validate(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 1, 123, 0));
}

/** Why the kernel did not start. Each engine has its own type and words for these failures. */
function explain(cause: unknown): string {
  if (!hasSimd())
    return 'modp needs WebAssembly SIMD, which this JavaScript engine or processor lacks';
  const failure = `modp could not start its WebAssembly kernel (${String(cause)})`;
  if (/memory/i.test(String(cause))) {
    return (
      `${failure}. The process lacks address space, of which WebAssembly reserves up to 10 GB: ` +
      'raise "ulimit -v", or on Node set NODE_OPTIONS=--disable-wasm-trap-handler'
    );
  }
  return /CSP|Content.Security|unsafe-eval|disallowed/i.test(String(cause))
    ? `${failure}. A Content-Security-Policy must allow 'wasm-unsafe-eval' in script-src`
    : failure;
}

function instantiate(): Kernel {
  if (typeof WebAssembly !== 'object') {
    throw new Error('modp needs WebAssembly, which this JavaScript engine lacks or has turned off');
  }
  try {
    return new WebAssembly.Instance(compileKernel()).exports as unknown as Kernel;
  } catch (cause) {
    throw new Error(explain(cause), { cause });
  }
}

export function kernel(): Kernel {
  return (instance ??= instantiate());
}

/** The kernel's memory. The view is good until the next call that allocates. */
export function memory(): Uint8Array {
  // Growing the memory empties every earlier view.
  if (!view?.length) view = new Uint8Array(kernel().memory.buffer);
  return view;
}

/** Runs one operation, and wipes the scratch memory that it used. Operations do not nest. */
export function withKernel<T>(operation: (kernel: Kernel) => T): T {
  const wasm = kernel();
  try {
    return operation(wasm);
  } finally {
    wasm.release();
  }
}

/** Copies bytes in as they are, to the start of `size` new ones. */
export function copyIn(bytes: Uint8Array, size: number = bytes.length): Address {
  const address = kernel().allocate(size);
  memory().set(bytes, address);
  return address;
}

/** Fills `into` with the bytes at `address`, as they are. */
export function copyOut(address: Address, into: Uint8Array): Uint8Array {
  // A view that the memory's growth has emptied would pass for one of no bytes, and throw when read.
  if (into.length === 0) return into;
  if (lastAddress !== address || lastResult?.length !== into.length) {
    lastAddress = address;
    lastResult = memory().subarray(address, address + into.length);
  }
  into.set(lastResult);
  return into;
}

/** Copies a big-endian number in as `length` little-endian bytes, cut or padded at the top. */
export function write(bytes: Uint8Array, length: number = bytes.length): Address {
  const low = bytes.length > length ? bytes.subarray(bytes.length - length) : bytes;
  const address = copyIn(low, length);
  kernel().reverseBytes(address, low.length);
  return address;
}

/** Copies `length` little-endian bytes out as a big-endian number, to a new array by default. */
export function read(address: Address, length: number, into?: Uint8Array): Uint8Array {
  kernel().reverseBytes(address, length);
  return into ? copyOut(address, into) : memory().slice(address, address + length);
}
