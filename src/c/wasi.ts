// The system of a program that is given none.
import { ConsoleStdout, File, OpenFile, WASI } from '@bjorn3/browser_wasi_shim';
import { utf8 } from '../runtime/bytes.js';
import { nodeModule } from '../runtime/platform.js';

/** An implementation of WASI preview 1. */
export interface Wasi {
  /** The imports of `wasi_snapshot_preview1`. */
  readonly wasiImport: object;
  /** Runs a program's `main`, and returns its exit status. */
  start(instance: never): number;
  /** Starts a library. */
  initialize(instance: never): void;
}

/** Node's own WASI, without the warning that loading it prints. */
export function nodeWasi(
  args: readonly string[],
  folders?: Record<string, string>,
): Wasi | undefined {
  const host = (globalThis as { process?: NodeJS.Process }).process;
  if (!host?.versions?.node || 'Deno' in globalThis || 'Bun' in globalThis) return undefined;
  const { emitWarning } = host;
  host.emitWarning = () => {};
  try {
    const wasi = nodeModule('wasi');
    const env = folders && host.env;
    return wasi && new wasi.WASI({ version: 'preview1', args: [...args], env, preopens: folders });
  } finally {
    host.emitWarning = emitWarning;
  }
}

/** The shim takes an argument's `length` for its size in UTF-8, and would overrun the program's buffer. */
const measuredInBytes = (arg: string): string =>
  ({ length: utf8(arg).length, toString: () => arg }) as string;

export const defaultWasi = (args: readonly string[]): Wasi =>
  nodeWasi(args) ??
  new WASI(
    args.map(measuredInBytes),
    [],
    [
      new OpenFile(new File([])),
      ConsoleStdout.lineBuffered(console.log),
      ConsoleStdout.lineBuffered(console.error),
    ],
    { debug: false },
  );
