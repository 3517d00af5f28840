// Settings that come as text, as from the -pkeyopt flag of a command.
import { BIGNUM } from '../../bn/bignum.js';
import { groupByNid } from '../../ffc/groups.js';
import { check } from '../../runtime/arguments.js';
import { fromHex, utf8 } from '../../runtime/bytes.js';
import { attempt } from '../../runtime/error-queue.js';
import type { Nullable } from '../../runtime/ref.js';
import { EVP_PKEY_CTX } from './object.js';
import { doesNotApply } from './controls.js';
import {
  bytesParam,
  numberParam,
  refuse,
  textParam,
  type OSSL_PARAM,
} from '../../key/params/param.js';
import { apply, settable, type Setting } from './settings.js';
import { typeName } from '../types.js';

/** The names from before OpenSSL 3. Each begins with its algorithm, and applies to that alone. */
const OLD_NAMES: Record<string, string | undefined> = {
  dh_pad: 'pad',
  dh_param: 'group',
  dh_paramgen_generator: 'safeprime-generator',
  dh_paramgen_prime_len: 'pbits',
  dh_paramgen_subprime_len: 'qbits',
  dh_paramgen_type: 'type',
  dh_rfc5114: 'group',
  dsa_paramgen_bits: 'pbits',
  dsa_paramgen_md: 'digest',
  dsa_paramgen_q_bits: 'qbits',
  rsa_keygen_bits: 'bits',
  rsa_keygen_primes: 'primes',
  rsa_keygen_pubexp: 'e',
  rsa_mgf1_md: 'mgf1-digest',
  rsa_oaep_label: 'hexoaep-label',
  rsa_oaep_md: 'digest',
  rsa_padding_mode: 'pad-mode',
  rsa_pkcs1_implicit_rejection: 'implicit-rejection',
  rsa_pss_saltlen: 'saltlen',
};

/** Two of the old names take a number where the new ones take a word. */
function inWords(name: string, value: string): string {
  if (!/^[0-3]$/.test(value)) return value;
  if (name === 'dh_rfc5114') return groupByNid(Number(value))?.name ?? value;
  const types = ['generator', 'fips186_2', 'fips186_4', 'group'];
  return name === 'dh_paramgen_type' ? types[Number(value)] : value;
}

function parse(key: string, { kind }: Setting, value: string, isHex: boolean): OSSL_PARAM {
  const asText = textParam(key, value);
  if (kind === 'text') return isHex ? refuse(asText, 'cannot be given in hex') : asText;
  if (kind === 'bytes') {
    if (!isHex) return bytesParam(key, utf8(value));
    const digits = value.replaceAll(':', '');
    if (digits.length % 2 || /[^\da-f]/i.test(digits))
      refuse(asText, 'must be pairs of hex digits');
    return bytesParam(key, fromHex(digits));
  }
  const pattern = /^(-?)(\d{1,5000}|0x[\da-f]{1,5000})$/i;
  const [, sign, digits] =
    pattern.exec(isHex ? `0x${value}` : value) ??
    refuse(asText, `must be a number, not "${value}"`);
  return numberParam(key, BIGNUM.fromValue(sign ? -BigInt(digits) : BigInt(digits)));
}

/**
 * Applies one `name:value` of -pkeyopt. Returns 1; or, with the reason on the error queue, 0 for a
 * bad value and -2 for a name that the context's operation does not have.
 */
export function setOptionFromText(ctx: EVP_PKEY_CTX, name: string, value: string): number {
  const algorithm = typeName(ctx.type).toLowerCase().replace('dhx', 'dh');
  const current = (name.startsWith(`${algorithm}_`) ? OLD_NAMES[name] : null) ?? name;
  const key = current.replace(/^hex/, '');
  const table = settable(ctx);
  if (!table || !Object.hasOwn(table, key)) return doesNotApply(ctx, name);
  return attempt(0, () =>
    apply(ctx, table, [parse(key, table[key], inWords(name, value), key !== current)]),
  );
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
