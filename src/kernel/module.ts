import { KERNEL_HEX } from '../generated/kernel.js';
import { fromHex } from '../runtime/bytes.js';

/**
 * An engine without relaxed SIMD refuses a module that so much as contains `f64x2.relaxed_madd`. For
 * it, each becomes `v128.bitselect` and `nop`, which have the same length and types. They fail the
 * probe like any other wrong answer, so the code around them never runs.
 */
export const withoutRelaxedSimd = (hex: string): string => hex.replaceAll('fd8702', 'fd5201');

const decode = (hex: string): Uint8Array<ArrayBuffer> =>
  (typeof Buffer === 'function'
    ? Buffer.from(hex, 'hex')
    : fromHex(hex)) as Uint8Array<ArrayBuffer>;

/** A module with one function, which gives its three vectors to `f64x2.relaxed_madd`. */
const RELAXED_SAMPLE = '0061736d0100000001080160037b7b7b017b030201000a0d010b00200020012002fd87020b';

/** Compiles the embedded kernel. A platform that forbids compiling at run time replaces this file. */
export function compileKernel(): WebAssembly.Module {
  const isRelaxed = WebAssembly.validate(decode(RELAXED_SAMPLE));
  return new WebAssembly.Module(decode(isRelaxed ? KERNEL_HEX : withoutRelaxedSimd(KERNEL_HEX)));
}
