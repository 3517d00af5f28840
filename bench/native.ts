// Native libcrypto, called directly: the one that MODP_LIBCRYPTO names, or else the one inside Node.
import koffi from 'koffi';
import { nativeLoops } from './native-loops.js';
import { bytesOf } from './numbers.js';

export type Pointer = bigint;
type Argument = Pointer | number | string | Uint8Array | Uint32Array | null;

export interface Native {
  version: string;
  /** Binds a C prototype, in which every object is a `void *`. */
  func<Result = number>(prototype: string): (...args: Argument[]) => Result;
  /** A new BIGNUM. */
  number(value: bigint): Pointer;
  /** Compiles a loop for each expression of loops.ts. */
  loops: typeof nativeLoops;
}

export function loadNative(): Native {
  const path = process.env.MODP_LIBCRYPTO;
  const library = path ? koffi.load(path, { deep: true }) : koffi.load(null);
  const func: Native['func'] = (prototype) => library.func(prototype);
  const fromBytes = func<Pointer>('void *BN_bin2bn(void *, int, void *)');
  return {
    version: func<string>('const char *OpenSSL_version(int)')(0),
    func,
    loops: nativeLoops,
    number(value) {
      const bytes = bytesOf(value);
      return fromBytes(bytes, bytes.length, null);
    },
  };
}
