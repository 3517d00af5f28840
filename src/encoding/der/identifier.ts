// AlgorithmIdentifier: `SEQUENCE { OBJECT IDENTIFIER, parameters OPTIONAL }`.
import { DerReader } from './reader.js';
import * as der from './writer.js';

export interface Identifier {
  readonly oid: string;
  /** Over one element, or none. */
  readonly parameters: DerReader;
}

export const readIdentifier = (input: DerReader): Identifier =>
  input.sequence((fields) => ({
    oid: fields.oid(),
    parameters: new DerReader(fields.isAtEnd ? new Uint8Array(0) : fields.any()),
  }));

export const writeIdentifier = (oid: string, parameters: der.Der | null): der.Der =>
  der.sequence(der.oid(oid), parameters);
