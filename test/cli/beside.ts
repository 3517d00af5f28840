// Running `modp` beside `openssl`, in one folder. Output is a string with a character for each byte.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { modpCommand } from '../support/command.js';
import { openssl, scratchFolder } from '../support/programs.js';

/** Each as the maker, and then as the one who checks. */
export const BOTH_WAYS = [
  ['modp', 'openssl', modpCommand, openssl],
  ['openssl', 'modp', openssl, modpCommand],
];

/** Call it outside any test. */
export function besideOpenssl() {
  const cwd = scratchFolder();

  function run(command, line, input = '') {
    const { status, stdout } = command(line.split(' '), {
      cwd,
      input: Buffer.from(input, 'latin1'),
    });
    return { status, stdout: stdout.toString('latin1') };
  }

  /** Standard output, from a command that must succeed. */
  function must(command, line, input) {
    const { status, stdout } = run(command, line, input);
    expect([line, status]).toEqual([line, 0]);
    return stdout;
  }

  return {
    cwd,
    run,
    must,
    save: (name, content) => writeFileSync(join(cwd, name), content, 'latin1'),
    expectSame: (line, input) =>
      expect(run(modpCommand, line, input)).toEqual(run(openssl, line, input)),
    /** The same for a line that must succeed, so that two failures cannot pass for agreement. */
    expectSameOutput: (line, input) =>
      expect(must(modpCommand, line, input)).toBe(must(openssl, line, input)),
  };
}
