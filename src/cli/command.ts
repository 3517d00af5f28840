// What a subcommand is, and how it speaks to its user.
import { stderr } from '../encoding/io/file.js';
import { utf8 } from '../runtime/bytes.js';
import { pendingErrors, quietly } from '../runtime/error-queue.js';
import { errorLine } from '../runtime/error-strings.js';
import type { Arguments, Options } from './options.js';

export interface Command<Name extends string = string> {
  readonly name: string;
  /** One line, for the list of commands. */
  readonly summary: string;
  readonly options: Options<Name>;
  /** The optional arguments that may follow the options. A last name that ends in `...` repeats. */
  readonly operands?: readonly { readonly name: string; readonly help: string }[];
  /** To fail, it throws a {@link CommandError} or gives up. The error queue is reported either way. */
  run(args: Arguments<Name>): void | Promise<void>;
}

/** Ends the command with status 1. */
export class CommandError extends Error {}

/** The same, with a pointer to `-help`. */
export class UsageError extends CommandError {}

/** Throws a {@link CommandError}, as an expression: `read(bio) ?? stop('cannot read the key')`. */
export function stop(message: string): never {
  throw new CommandError(message);
}

/**
 * Returns text from the system, unless it has the U+FFFD that Node puts for bytes that are not UTF-8.
 * They cannot be recovered, since a launcher such as `npx` has replaced them before we start.
 */
export function requireUtf8(text: string, what: string, remedy: string): string {
  return text.includes('\ufffd') ? stop(`${what} is not UTF-8, or holds U+FFFD: ${remedy}`) : text;
}

/** Writes to standard error, which is where all but the command's product goes. */
export function say(text: string, end = '\n'): void {
  quietly(() => stderr.stream.write(utf8(text + end)));
}

/** Empties the error queue onto standard error. A detail that the `headline` ends with is not repeated. */
export function reportErrors(headline = ''): void {
  for (const { code, data } of pendingErrors().splice(0)) {
    say(`  ${errorLine(code)}${headline.endsWith(data) ? '' : `: ${data}`}`);
  }
}
