/// <reference lib="esnext.disposable" preserve="true" />
// The `modp/heimdal` entry point: the DH of Heimdal's hcrypto.
export { DH_CHECK_PUBKEY_TOO_LARGE, DH_CHECK_PUBKEY_TOO_SMALL } from '../../dh/constants.js';
export type { DH, DH_METHOD } from '../../dh/object.js';
export { i2d_DHparams } from '../../dh/encoding.js';
export { DH_free, DH_set_method } from '../../dh/index.js';
export type { ENGINE } from '../../key/engine/engine.js';
export { ref, type Ref } from '../../runtime/ref.js';
export { DH_check_pubkey } from './check.js';
export { DH_ltm_method, DH_null_method } from './methods.js';
export * from './numbers.js';
export * from './object.js';
export * from './operations.js';
