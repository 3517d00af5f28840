import { concat } from '../../runtime/bytes.js';
import { attempt } from '../../runtime/error-queue.js';
import type { Resource } from '../../runtime/resource.js';
import { withSecrets } from '../../runtime/wiping.js';
import type { Format } from '../format.js';
import { DerReader } from './reader.js';

/** Copies an object by way of its encoding, which is wiped. Null if that fails. */
export const duplicate = <T extends Resource>(format: Format<T>, object: T): T | null =>
  attempt(null, () =>
    withSecrets((secret) =>
      format.decode(new DerReader(secret(concat(format.encode(object)))), null),
    ),
  );
