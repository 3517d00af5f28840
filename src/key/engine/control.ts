// An engine's control commands: by number, by name, and with their argument as text.
import { check } from '../../runtime/arguments.js';
import { utf8 } from '../../runtime/bytes.js';
import { afterCallback, returnsStatus } from '../../runtime/callback.js';
import { attempt, fail, giveUp, pendingErrors, succeeds } from '../../runtime/error-queue.js';
import { dataOf } from '../../runtime/input.js';
import { fromUtf8 } from '../../runtime/platform.js';
import { ERR_LIB_ENGINE } from '../../runtime/reasons/common.js';
import * as reasons from '../../runtime/reasons/engine.js';
import type { Flag, Nullable } from '../../runtime/ref.js';
import { ENGINE, type ENGINE_CMD_DEFN, type ENGINE_CTRL_FUNC_PTR } from './engine.js';
import { ENGINE_FLAGS_MANUAL_CMD_CTRL } from './flags.js';
import { isGiven } from './null-parameter.js';

/** The first number for an engine's own commands. */
export const ENGINE_CMD_BASE = 200;
/** The command takes a number, in `i`. */
export const ENGINE_CMD_FLAG_NUMERIC = 1;
/** The command takes a string, in `p`. */
export const ENGINE_CMD_FLAG_STRING = 2;
/** The command takes nothing. */
export const ENGINE_CMD_FLAG_NO_INPUT = 4;
/** The command takes something else, so {@link ENGINE_ctrl_cmd_string} cannot run it. */
export const ENGINE_CMD_FLAG_INTERNAL = 8;

/** Asks whether the engine has a control function. */
export const ENGINE_CTRL_HAS_CTRL_FUNCTION = 10;
/** Asks for the number of the first command, or 0. */
export const ENGINE_CTRL_GET_FIRST_CMD_TYPE = 11;
/** Asks for the number of the command after `i`, or 0. */
export const ENGINE_CTRL_GET_NEXT_CMD_TYPE = 12;
/** Asks for the number of the command that `p` names. */
export const ENGINE_CTRL_GET_CMD_FROM_NAME = 13;
/** Asks for the length of the name of command `i`. */
export const ENGINE_CTRL_GET_NAME_LEN_FROM_CMD = 14;
/** Writes the name of command `i` and a NUL to the bytes `p`, and gives its length. */
export const ENGINE_CTRL_GET_NAME_FROM_CMD = 15;
/** Asks for the length of the description of command `i`. */
export const ENGINE_CTRL_GET_DESC_LEN_FROM_CMD = 16;
/** Writes the description of command `i` and a NUL to the bytes `p`, and gives its length. */
export const ENGINE_CTRL_GET_DESC_FROM_CMD = 17;
/** Asks for the `ENGINE_CMD_FLAG_*` bits of command `i`. */
export const ENGINE_CTRL_GET_CMD_FLAGS = 18;

type Callback = Nullable<() => void>;

function failWith(reason: number, detail?: string): never {
  fail(ERR_LIB_ENGINE, reason, detail);
}

/** The commands before the entry that ends the array. */
function commandsOf({ commands }: ENGINE): readonly ENGINE_CMD_DEFN[] {
  const end = commands?.findIndex(({ cmd_num, cmd_name }) => !cmd_num || cmd_name == null) ?? 0;
  return commands?.slice(0, end < 0 ? undefined : end) ?? [];
}

function writeText(p: unknown, text: Uint8Array): number {
  check('ENGINE_ctrl').bytes({ p }, text.length + 1);
  (p as Uint8Array).set([...text, 0]);
  return text.length;
}

/** Answers a question about the engine's commands from their definitions. */
function describeCommands(e: ENGINE, question: number, i: number, p: unknown): number {
  const commands = commandsOf(e);
  if (question === ENGINE_CTRL_GET_FIRST_CMD_TYPE) return commands.at(0)?.cmd_num ?? 0;
  const writes = [ENGINE_CTRL_GET_NAME_FROM_CMD, ENGINE_CTRL_GET_DESC_FROM_CMD].includes(question);
  if ((writes || question === ENGINE_CTRL_GET_CMD_FROM_NAME) && !isGiven(p, 'p')) giveUp();
  if (question === ENGINE_CTRL_GET_CMD_FROM_NAME) {
    const name = fromUtf8(dataOf('ENGINE_ctrl', { p }, -1));
    const named = commands.find(({ cmd_name }) => cmd_name === name);
    return named?.cmd_num ?? failWith(reasons.ENGINE_R_INVALID_CMD_NAME, name);
  }

  // As in OpenSSL, the search counts on the numbers' rising order.
  const index = commands.findIndex(({ cmd_num }) => cmd_num >= i);
  const command = commands[index];
  if (index < 0 || command.cmd_num !== i) failWith(reasons.ENGINE_R_INVALID_CMD_NUMBER);
  if (question === ENGINE_CTRL_GET_NEXT_CMD_TYPE) return commands.at(index + 1)?.cmd_num ?? 0;
  if (question === ENGINE_CTRL_GET_CMD_FLAGS) return command.cmd_flags;
  const isName = question <= ENGINE_CTRL_GET_NAME_FROM_CMD;
  const text = utf8((isName ? command.cmd_name : command.cmd_desc) ?? '');
  return writes ? writeText(p, text) : text.length;
}

function control(fn: string, e: ENGINE, cmd: number, i: number, p: unknown, f?: Callback): number {
  if (cmd === ENGINE_CTRL_HAS_CTRL_FUNCTION) return e.ctrl ? 1 : 0;
  const isQuestion = cmd >= ENGINE_CTRL_GET_FIRST_CMD_TYPE && cmd <= ENGINE_CTRL_GET_CMD_FLAGS;
  return attempt(isQuestion ? -1 : 0, () => {
    const ctrl = e.ctrl ?? failWith(reasons.ENGINE_R_NO_CONTROL_FUNCTION);
    const isManual = (e.flags ?? 0) & ENGINE_FLAGS_MANUAL_CMD_CTRL;
    if (isQuestion && !isManual) return describeCommands(e, cmd, i, p);
    return afterCallback(fn, 'ctrl_f', returnsStatus, ctrl(e, cmd, i, p ?? null, f ?? null), [e]);
  });
}

/** Finds a command's number and gives it to `run`, whose result must be positive. */
function runNamed(
  fn: string,
  e: Nullable<ENGINE>,
  cmd_name: Nullable<string>,
  cmd_optional: Flag,
  run: (e: ENGINE, cmd: number) => number,
): number {
  check(fn).flag({ cmd_optional }).optional.string({ cmd_name });
  return succeeds(() => {
    if (!isGiven(e, 'e') || !isGiven(cmd_name, 'cmd_name')) giveUp();
    const cmd = e.ctrl ? control(fn, e, ENGINE_CTRL_GET_CMD_FROM_NAME, 0, cmd_name) : 0;
    if (cmd > 0) return run(e, cmd) > 0 || giveUp();
    if (!cmd_optional) failWith(reasons.ENGINE_R_INVALID_CMD_NAME, cmd_name);
    return pendingErrors().splice(0);
  });
}

/** What `strtol` makes of the whole text, within the integers that a number holds. */
function numberIn(text: string): number {
  if (!/^[ \t-\r]*[-+]?\d+$/.test(text)) failWith(reasons.ENGINE_R_ARGUMENT_IS_NOT_A_NUMBER, text);
  return Math.max(Number.MIN_SAFE_INTEGER, Math.min(Number(text), Number.MAX_SAFE_INTEGER)) || 0;
}

/** Sets the function that runs the engine's commands. Returns 1. */
export function ENGINE_set_ctrl_function(
  e: ENGINE,
  ctrl_f: Nullable<ENGINE_CTRL_FUNC_PTR>,
): number {
  check('ENGINE_set_ctrl_function').live(ENGINE, { e }).optional.callback({ ctrl_f });
  e.ctrl = ctrl_f;
  return 1;
}

const isDefinition = (value: unknown): boolean =>
  Number.isInteger((value as Nullable<ENGINE_CMD_DEFN>)?.cmd_num);

/**
 * Describes the engine's commands, in the rising order of their numbers. The array is not copied, and
 * ends early at an entry with no number or no name.
 *
 * @returns 1.
 */
export function ENGINE_set_cmd_defns(
  e: ENGINE,
  defns: Nullable<readonly ENGINE_CMD_DEFN[]>,
): number {
  const isArray = (value: unknown): boolean => Array.isArray(value) && value.every(isDefinition);
  check('ENGINE_set_cmd_defns')
    .live(ENGINE, { e })
    .optional.that('an array of ENGINE_CMD_DEFN', isArray, { defns });
  e.commands = defns;
  return 1;
}

/**
 * Passes a command and its arguments to the engine's control function. The `ENGINE_CTRL_GET_*`
 * questions are answered from {@link ENGINE_set_cmd_defns} instead.
 *
 * @returns That function's result. A failure here is 0 with an error, or -1 for a question.
 */
export function ENGINE_ctrl(
  e: Nullable<ENGINE>,
  cmd: number,
  i: number,
  p?: unknown,
  f?: Nullable<() => void>,
): number {
  check('ENGINE_ctrl').optional.live(ENGINE, { e }).callback({ f });
  check('ENGINE_ctrl').int({ cmd, i });
  return isGiven(e, 'e') ? control('ENGINE_ctrl', e, cmd, i, p, f) : 0;
}

/**
 * As {@link ENGINE_ctrl}, for the command called `cmd_name`.
 *
 * @param cmd_optional Makes an unknown name a success, which also **empties the error queue**.
 * @returns 1 if the command's result is positive, and otherwise 0.
 */
export function ENGINE_ctrl_cmd(
  e: Nullable<ENGINE>,
  cmd_name: Nullable<string>,
  i: number,
  p: unknown,
  f: Nullable<() => void>,
  cmd_optional: Flag,
): number {
  const fn = 'ENGINE_ctrl_cmd';
  check(fn).optional.live(ENGINE, { e }).callback({ f });
  check(fn).int({ i });
  return runNamed(fn, e, cmd_name, cmd_optional, (e, cmd) => control(fn, e, cmd, i, p, f));
}

/**
 * As {@link ENGINE_ctrl_cmd}, with the argument as text, which must suit the command's flags: null for
 * no input, and decimal digits for a number.
 */
export function ENGINE_ctrl_cmd_string(
  e: Nullable<ENGINE>,
  cmd_name: Nullable<string>,
  arg: Nullable<string>,
  cmd_optional: Flag,
): number {
  const fn = 'ENGINE_ctrl_cmd_string';
  check(fn).optional.live(ENGINE, { e }).string({ arg });
  return runNamed(fn, e, cmd_name, cmd_optional, (e, cmd) => {
    const flagsOf = (): number => control(fn, e, ENGINE_CTRL_GET_CMD_FLAGS, cmd, null);
    // OpenSSL asks twice, as an engine that answers for itself can tell.
    let flags = flagsOf();
    if (flags < 0) failWith(reasons.ENGINE_R_INVALID_CMD_NUMBER);
    if (!(flags & (ENGINE_CMD_FLAG_NO_INPUT | ENGINE_CMD_FLAG_STRING | ENGINE_CMD_FLAG_NUMERIC))) {
      failWith(reasons.ENGINE_R_CMD_NOT_EXECUTABLE);
    }
    flags = flagsOf();
    if (flags & ENGINE_CMD_FLAG_NO_INPUT) {
      if (arg != null) failWith(reasons.ENGINE_R_COMMAND_TAKES_NO_INPUT);
      return control(fn, e, cmd, 0, null);
    }
    if (arg == null) failWith(reasons.ENGINE_R_COMMAND_TAKES_INPUT);
    if (flags & ENGINE_CMD_FLAG_STRING) return control(fn, e, cmd, 0, arg);
    return control(fn, e, cmd, numberIn(arg), null);
  });
}
