// The programs that the system suites run. A missing one is a failure, never a reason to skip.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const projectRoot = resolve(__dirname, '../..');

/** The `openssl` command of OpenSSL 3.5: MODP_OPENSSL, or else the one on the PATH. */
export const opensslPath = process.env.MODP_OPENSSL ?? 'openssl';

/** Runs a program to its end. `stdout` is a Buffer and `stderr` a string. */
export function run(program, args, options = {}) {
  const { error, status, stdout, stderr } = spawnSync(program, args, {
    maxBuffer: 2 ** 26,
    ...options,
    // In a terminal Jest sets this for its workers, and Node would then colour what it prints to a pipe.
    env: { ...(options.env ?? process.env), FORCE_COLOR: undefined },
  });
  if (error && error.code !== 'EPIPE') throw error;
  return { status, stdout, stderr: String(stderr) };
}

export const openssl = (args, options) => run(opensslPath, args, options);

/** A new empty folder, removed when the test file ends. Call it outside any test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'modp-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
