// Parameter files, sound or not, written without modp.
import { derSequence, pem } from '../support/encoding.js';

export const parametersDer = (...numbers) => Buffer.from(derSequence(...numbers), 'hex');

/** `kind` is `DH`, `X9.42 DH` or `DSA`. */
export const parametersPem = (kind, ...numbers) =>
  pem(`${kind} PARAMETERS`, derSequence(...numbers));
