// EVP_PKEY_CTX_ctrl: the settings by the numbers that they had before OpenSSL 3.
import { BIGNUM } from '../../bn/bignum.js';
import { EVP_get_digestbyname } from '../../digest/lookup.js';
import { ASN1_OBJECT, knownObjects } from '../../encoding/objects.js';
import {
  EVP_PKEY_DH,
  EVP_PKEY_DHX,
  EVP_PKEY_DSA,
  EVP_PKEY_RSA,
  EVP_PKEY_RSA_PSS,
} from '../../key/constants.js';
import { raising } from '../../key/errors.js';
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
import { applyRequired, digestArgument, doesNotApply } from './controls.js';
import * as n from './ctrl-numbers.js';
import { EVP_PKEY_CTX, type Operation } from './object.js';
import { setOptionFromText } from './options.js';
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

type Command = (ctx: EVP_PKEY_CTX, p1: number, p2: unknown) => number;
type Commands = Record<number, Command | undefined>;

const setting =
  (paramOf: (p1: number, p2: unknown) => OSSL_PARAM): Command =>
  (ctx, p1, p2) =>
    applyRequired(FN, ctx, paramOf(p1, p2));

const integer = (key: string): Command => setting((p1) => intParam(key, p1));
const digest = (key: string): Command => setting((_, md) => digestArgument(FN, key, md as null));
const bytes = (key: string): Command =>
  setting((p1, p2) => bytesParam(key, inputBytes(FN, { p2 }, { p1 })));

/** A setting whose numbers stand for words, as they do in {@link EVP_PKEY_CTX_ctrl_str}. */
const worded =
  (oldName: string): Command =>
  (ctx, p1) =>
    setOptionFromText(ctx, oldName, String(p1));

const getting =
  (key: string): Command =>
  (ctx, _, p2) => {
    check(FN).ref({ p2 });
    const value = reportOf(ctx, false)[key];
    if (value == null) return doesNotApply(ctx, key);
    (p2 as Ref<unknown>).value = typeof value === 'string' ? EVP_get_digestbyname(value) : value;
    return 1;
  };

const rsaCommands = (): Commands => ({
  [n.EVP_PKEY_CTRL_RSA_PADDING]: integer('pad-mode'),
  [n.EVP_PKEY_CTRL_RSA_PSS_SALTLEN]: integer('saltlen'),
  [n.EVP_PKEY_CTRL_RSA_KEYGEN_BITS]: integer('bits'),
  [n.EVP_PKEY_CTRL_RSA_KEYGEN_PUBEXP]: setting((_, p2) => {
    check(FN).live(BIGNUM, { p2 });
    return numberParam('e', p2 as BIGNUM);
  }),
  [n.EVP_PKEY_CTRL_RSA_MGF1_MD]: digest('mgf1-digest'),
  [n.EVP_PKEY_CTRL_GET_RSA_PADDING]: getting('pad-mode'),
  [n.EVP_PKEY_CTRL_GET_RSA_PSS_SALTLEN]: getting('saltlen'),
  [n.EVP_PKEY_CTRL_GET_RSA_MGF1_MD]: getting('mgf1-digest'),
  [n.EVP_PKEY_CTRL_RSA_OAEP_MD]: digest('digest'),
  [n.EVP_PKEY_CTRL_RSA_OAEP_LABEL]: bytes('oaep-label'),
  [n.EVP_PKEY_CTRL_GET_RSA_OAEP_MD]: getting('digest'),
  [n.EVP_PKEY_CTRL_RSA_KEYGEN_PRIMES]: integer('primes'),
});

const dhCommands = (): Commands => ({
  [n.EVP_PKEY_CTRL_DH_PARAMGEN_PRIME_LEN]: integer('pbits'),
  [n.EVP_PKEY_CTRL_DH_PARAMGEN_GENERATOR]: integer('safeprime-generator'),
  [n.EVP_PKEY_CTRL_DH_RFC5114]: worded('dh_rfc5114'),
  [n.EVP_PKEY_CTRL_DH_PARAMGEN_SUBPRIME_LEN]: integer('qbits'),
  [n.EVP_PKEY_CTRL_DH_PARAMGEN_TYPE]: worded('dh_paramgen_type'),
  [n.EVP_PKEY_CTRL_DH_KDF_TYPE]: setting((p1) =>
    textParam('kdf-type', { 1: '', 2: 'X942KDF-ASN1' }[p1] ?? String(p1)),
  ),
  [n.EVP_PKEY_CTRL_DH_KDF_MD]: digest('kdf-digest'),
  [n.EVP_PKEY_CTRL_GET_DH_KDF_MD]: getting('kdf-digest'),
  [n.EVP_PKEY_CTRL_DH_KDF_OUTLEN]: integer('kdf-outlen'),
  [n.EVP_PKEY_CTRL_GET_DH_KDF_OUTLEN]: getting('kdf-outlen'),
  [n.EVP_PKEY_CTRL_DH_KDF_UKM]: bytes('kdf-ukm'),
  [n.EVP_PKEY_CTRL_DH_KDF_OID]: setting((_, p2) => {
    check(FN).live(ASN1_OBJECT, { p2 });
    return textParam('cekalg', (p2 as ASN1_OBJECT).sn);
  }),
  [n.EVP_PKEY_CTRL_DH_NID]: setting((p1) =>
    textParam('group', knownObjects().find(({ nid }) => nid === p1)?.sn ?? String(p1)),
  ),
  [n.EVP_PKEY_CTRL_DH_PAD]: integer('pad'),
});

const dsaCommands = (): Commands => ({
  [n.EVP_PKEY_CTRL_DSA_PARAMGEN_BITS]: integer('pbits'),
  [n.EVP_PKEY_CTRL_DSA_PARAMGEN_Q_BITS]: integer('qbits'),
  [n.EVP_PKEY_CTRL_DSA_PARAMGEN_MD]: digest('digest'),
});

/** Each algorithm numbers its own commands from 0x1001. */
function commandsOf(keytype: number): Commands {
  const own = {
    [EVP_PKEY_RSA]: rsaCommands,
    [EVP_PKEY_RSA_PSS]: rsaCommands,
    [EVP_PKEY_DH]: dhCommands,
    [EVP_PKEY_DHX]: dhCommands,
    [EVP_PKEY_DSA]: dsaCommands,
  }[keytype];
  return {
    [n.EVP_PKEY_CTRL_MD]: digest('digest'),
    [n.EVP_PKEY_CTRL_GET_MD]: getting('digest'),
    ...own?.(),
  };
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
  const command = commandsOf(keytype === -1 ? ctx.type.id : keytype)[cmd];
  return command ? command(ctx, p1, p2) : doesNotApply(ctx, `command ${cmd}`);
}
