import { wipe } from './bytes.js';

/** Runs `work`, and however that ends, wipes every array that it has passed through `secret`. */
export function withSecrets<T>(work: (secret: (bytes: Uint8Array) => Uint8Array) => T): T {
  const secrets: Uint8Array[] = [];
  try {
    return work((bytes) => (secrets.push(bytes), bytes));
  } finally {
    wipe(...secrets);
  }
}
