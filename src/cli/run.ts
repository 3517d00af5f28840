// From a command line to an exit status.
import { constants } from 'node:os';
import { pendingErrors, succeedsAsync } from '../runtime/error-queue.js';
import { SYSTEM_FLAG } from '../runtime/reasons/common.js';
import { CommandError, reportErrors, say, UsageError, type Command } from './command.js';
import { helpFor, overview } from './help.js';
import { Arguments } from './options.js';
import { setUp } from './set-up.js';

async function execute(command: Command, words: readonly string[]): Promise<void> {
  const args = new Arguments(command, words);
  if (args.has('help')) return say(helpFor(command));
  await setUp(args);
  await command.run(args);
}

/** Runs the command that the first word names. As in OpenSSL, help goes to standard error. */
export async function runCommand(
  commands: readonly Command[],
  [first = 'help', ...words]: readonly string[],
): Promise<number> {
  const name = /^--?v(ersion)?$/.test(first) ? 'version' : first;
  const asksForHelp = /^(-{0,2}help|-h)$/.test(name);
  const command = commands.find((known) => known.name === (asksForHelp ? words[0] : name));
  if (!command) {
    if (!asksForHelp) say(`modp: unknown command "${name}"\n`);
    say(overview(commands));
    return asksForHelp ? 0 : 1;
  }

  let failure: Error = new CommandError('failed');
  try {
    if (await succeedsAsync(() => execute(command, asksForHelp ? ['-help'] : words))) return 0;
  } catch (thrown) {
    failure = thrown instanceof Error ? thrown : new Error(String(thrown));
  }
  // A C program whose reader has gone dies of SIGPIPE in silence. Node ignores that signal.
  if (pendingErrors().at(-1)?.code === SYSTEM_FLAG + constants.errno.EPIPE) {
    return 128 + constants.signals.SIGPIPE;
  }
  say(`modp ${command.name}: ${failure.message}`);
  if (failure instanceof UsageError) say('Use -help for a summary.');
  reportErrors(failure.message);
  return 1;
}
