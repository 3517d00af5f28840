// EVP_PKEY_CTX_ctrl: the settings by the numbers that they had before OpenSSL 3.
import { BIGNUM } from '../../bn/bignum.js';
import { EVP_get_digestbyname } from '../../digest/lookup.js';
import { ASN1_OBJECT, knownObjects } from '../../encoding/objects.js';
import { raising } from '../../key/errors.js';
import type { CommandForm, Commands } from '../../key/key-type.js';
import {
  bytesParam,
  intParam,
  numberParam,
  textParam,
  type OSSL_PARAM,
} from '../../key/params/param.js';
import { check } from '../../runtime/arguments.js';
import { inputBytes } from '../../runtime/input.js';
import { EVP_R_INVALID_OPERATION, EVP_R_NO_OPERATION_SET } from '../../runtime/reasons/evp.js';
import type { Nullable, Ref } from '../../runtime/ref.js';
import { findType } from '../types.js';
import { applyRequired, digestArgument, doesNotApply } from './controls.js';
import * as n from './ctrl-numbers.js';
import { EVP_PKEY_CTX, type Operation } from './object.js';
import { reportOf } from './params.js';

const FN = 'EVP_PKEY_CTX_ctrl';

const OPTYPES: Record<Operation, number> = {
  paramgen: n.EVP_PKEY_OP_PARAMGEN,
  keygen: n.EVP_PKEY_OP_KEYGEN,
  fromdata: n.EVP_PKEY_OP_FROMDATA,
  sign: n.EVP_PKEY_OP_SIGN,
  verify: n.EVP_PKEY_OP_VERIFY,
  verify_recover: n.EVP_PKEY_OP_VERIFYRECOVER,
  DigestSign: n.EVP_PKEY_OP_SIGNCTX,
  DigestVerify: n.EVP_PKEY_OP_VERIFYCTX,
  encrypt: n.EVP_PKEY_OP_ENCRYPT,
  decrypt: n.EVP_PKEY_OP_DECRYPT,
  derive: n.EVP_PKEY_OP_DERIVE,
};

const COMMON: Commands = {
  [n.EVP_PKEY_CTRL_MD]: ['digest', 'EVP_MD'],
  [n.EVP_PKEY_CTRL_GET_MD]: ['digest', 'result'],
};

type ParamMaker = (key: string, p1: number, p2: unknown) => OSSL_PARAM;

const PARAM_MAKERS: Record<Exclude<CommandForm, 'result'>, ParamMaker> = {
  int: (key, p1) => intParam(key, p1),
  NID: (key, p1) => textParam(key, knownObjects().find(({ nid }) => nid === p1)?.sn ?? `${p1}`),
  bytes: (key, p1, p2) => bytesParam(key, inputBytes(FN, { p2 }, { p1 })),
  EVP_MD: (key, _, p2) => digestArgument(FN, key, p2 as null),
  BIGNUM(key, _, p2) {
    check(FN).live(BIGNUM, { p2 });
    return numberParam(key, p2 as BIGNUM);
  },
  ASN1_OBJECT(key, _, p2) {
    check(FN).live(ASN1_OBJECT, { p2 });
    return textParam(key, (p2 as ASN1_OBJECT).sn);
  },
};

function writeResult(ctx: EVP_PKEY_CTX, key: string, p2: unknown): number {
  check(FN).ref({ p2 });
  const value = reportOf(ctx, false)[key];
  if (value == null) return doesNotApply(ctx, key);
  (p2 as Ref<unknown>).value = typeof value === 'string' ? EVP_get_digestbyname(value) : value;
  return 1;
}

/**
 * Changes or reads a setting by an `EVP_PKEY_CTRL_*` command, which says what `p1` and `p2` are.
 *
 * @param keytype The type whose command it is, or -1 for that of `ctx`.
 * @param optype The `EVP_PKEY_OP_*` bits of the operations that the command is for, or -1 for any.
 * @returns 1; 0 for a bad value; -1 if `ctx` is set up for no such operation; -2 for a command that
 * does not apply.
 */
export function EVP_PKEY_CTX_ctrl(
  ctx: Nullable<EVP_PKEY_CTX>,
  keytype: number,
  optype: number,
  cmd: number,
  p1: number,
  p2?: unknown,
): number {
  check(FN).int({ keytype, optype, cmd, p1 }).optional.live(EVP_PKEY_CTX, { ctx });
  if (!ctx) return doesNotApply(ctx, `command ${cmd}`);
  if (!ctx.operation) return raising(-1, EVP_R_NO_OPERATION_SET);
  if (!(optype & OPTYPES[ctx.operation])) return raising(-1, EVP_R_INVALID_OPERATION);
  // Each type numbers its own commands from 0x1001.
  const command = COMMON[cmd] ?? (keytype === -1 ? ctx.type : findType(keytype))?.commands[cmd];
  if (!command) return doesNotApply(ctx, `command ${cmd}`);
  const [key, form] = command;
  if (form === 'result') return writeResult(ctx, key, p2);
  const param =
    typeof form === 'string'
      ? PARAM_MAKERS[form](key, p1, p2)
      : textParam(key, form[p1] ?? `${p1}`);
  return applyRequired(FN, ctx, param);
}
