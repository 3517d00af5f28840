// The `modp` command, as `npm run build` makes it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { projectRoot, run } from './programs.js';

export const commandPath = join(projectRoot, 'build/node/bin.js');

/** Only for a command that hangs. */
const timeout = 600_000;

/** Runs the command to its end. `stdout` is a Buffer, and `text` the same as a string. */
export function modpCommand(args, options) {
  const result = run(process.execPath, [commandPath, ...args], { timeout, ...options });
  return { ...result, text: String(result.stdout) };
}

/** Starts the command. `ended` gives its status and signal, and `said` waits for words on stderr. */
export function startCommand(args) {
  const child = spawn(process.execPath, [commandPath, ...args], { timeout });
  const ended = once(child, 'close');
  let stderr = '';
  child.stderr.on('data', (data) => (stderr += data));
  child.stdin.on('error', () => {});
  async function said(pattern) {
    while (!pattern.test(stderr)) {
      if (child.stderr.readableEnded) throw new Error(`never said ${pattern}, but: ${stderr}`);
      await Promise.race([once(child.stderr, 'data'), ended]);
    }
  }
  return { child, ended, said, stderr: () => stderr };
}
