/// <reference lib="esnext.disposable" preserve="true" />
// The `modp` entry point: each layer's index lists its public names.
export * from './runtime/index.js';
export * from './encoding/index.js';
export * from './bn/index.js';
export * from './key/index.js';
export * from './digest/index.js';
export * from './dh/index.js';
export * from './dsa/index.js';
export * from './rsa/index.js';
export * from './evp/index.js';
export * from './keyfiles/index.js';
