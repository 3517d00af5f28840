// The modules that site.ts makes from party.c.

/** What `modp config --functions party.wasm` prints. */
declare module 'party:functions' {
  export * from 'modp/c/functions';
}

/** What `emcc` writes. */
declare module 'party:emscripten' {
  type Functions = Record<`_${string}`, (...args: number[]) => number>;
  export default function load(): Promise<Functions & { HEAPU8: Uint8Array }>;
}
