// Settings that come as text, as from the -pkeyopt flag of a command.
import { BIGNUM } from '../../bn/bignum.js';
import {
  bytesParam,
  numberParam,
  rejectParam,
  textParam,
  type OSSL_PARAM,
} from '../../key/params/param.js';
import type { Setting } from '../../key/settings.js';
import { check } from '../../runtime/arguments.js';
import { fromHex, utf8 } from '../../runtime/bytes.js';
import { attempt } from '../../runtime/error-queue.js';
import type { Nullable } from '../../runtime/ref.js';
import { applyKnown, doesNotApply, settingOf } from './controls.js';
import { EVP_PKEY_CTX } from './object.js';

function parse(key: string, { kind }: Setting, value: string, isHex: boolean): OSSL_PARAM {
  const asText = textParam(key, value);
  if (kind === 'text') return isHex ? rejectParam(asText, 'cannot be given in hex') : asText;
  if (kind === 'bytes') {
    if (!isHex) return bytesParam(key, utf8(value));
    const digits = value.replaceAll(':', '');
    if (digits.length % 2 || /[^\da-f]/i.test(digits))
      rejectParam(asText, 'must be pairs of hex digits');
    return bytesParam(key, fromHex(digits));
  }
  const pattern = /^(-?)(\d{1,5000}|0x[\da-f]{1,5000})$/i;
  const [, sign, digits] =
    pattern.exec(isHex ? `0x${value}` : value) ??
    rejectParam(asText, `must be a number, not "${value}"`);
  return numberParam(key, BIGNUM.fromValue(sign ? -BigInt(digits) : BigInt(digits)));
}

/**
 * Applies one `name:value` of -pkeyopt. Returns 1; or, with the reason on the error queue, 0 for a
 * bad value and -2 for a name that the context's operation does not have.
 */
export function setOptionFromText(ctx: EVP_PKEY_CTX, name: string, value: string): number {
  const oldNames = ctx.configurable?.oldNames ?? {};
  const [current, ...words] = Object.hasOwn(oldNames, name) ? oldNames[name] : [name];
  const key = current.replace(/^hex/, '');
  const setting = settingOf(ctx, key);
  if (!setting) return doesNotApply(ctx, name);
  const text = words.find((_, number) => `${number}` === value) ?? value;
  return attempt(0, () => applyKnown(ctx, [parse(key, setting, text, key !== current)]));
}

/**
 * Applies a setting that comes as text, as `openssl genpkey -pkeyopt name:value` does. The name is
 * a key of {@link EVP_PKEY_CTX_set_params}, with `hex` in front for a value in hex, or an older one
 * such as `dh_paramgen_prime_len` or `rsa_padding_mode`.
 *
 * @returns 1; 0 for a bad value; or -2 for a name that the context's operation does not have.
 */
export function EVP_PKEY_CTX_ctrl_str(
  ctx: Nullable<EVP_PKEY_CTX>,
  name: string,
  value: string,
): number {
  check('EVP_PKEY_CTX_ctrl_str').string({ name, value }).optional.live(EVP_PKEY_CTX, { ctx });
  return ctx ? setOptionFromText(ctx, name, value) : doesNotApply(ctx, name);
}
