import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** The live heap with its buffers and wasm memories, and the whole process, in MB. */
export function footprint(): { live: number; process: number } {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc') as () => void;
  // Buffers are released a collection later than their owners.
  collect();
  collect();
  const { heapUsed, external, rss } = process.memoryUsage();
  return { live: (heapUsed + external) / 1e6, process: rss / 1e6 };
}
