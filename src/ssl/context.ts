// SSL_CTX: the settings that a server's connections start from.
import { createSecureContext } from 'node:tls';
import { check } from '../runtime/arguments.js';
import { raise, succeeds } from '../runtime/error-queue.js';
import { free } from '../runtime/lifetime.js';
import { randomBytes } from '../runtime/platform.js';
import { ERR_LIB_SSL } from '../runtime/reasons/common.js';
import { SSL_R_NO_CIPHER_MATCH, SSL_R_NULL_SSL_METHOD_PASSED } from '../runtime/reasons/ssl.js';
import type { Nullable } from '../runtime/ref.js';
import { listForNode } from './cipher-list.js';
import { inNode } from './node-errors.js';
import { Configured } from './settings.js';

/** TLS 1.2, the last version in which the server's own DH parameters are used. */
export const TLS1_2_VERSION = 0x303;
/** TLS 1.3, which negotiates named groups and ignores the server's DH parameters. */
export const TLS1_3_VERSION = 0x304;
/** @internal */
export const SSL3_VERSION = 0x300;

/** Has no effect: every connection gets a new DH key. */
export const SSL_OP_SINGLE_DH_USE = 0;

/** A family of protocols, for {@link SSL_CTX_new}. */
export interface SSL_METHOD {
  /** The family's name. */
  readonly name: 'TLS';
}

const TLS: SSL_METHOD = { name: 'TLS' };

/** The settings of a TLS server, made by {@link SSL_CTX_new}. */
export class SSL_CTX extends Configured {
  /** @internal Unlike the settings, this is read at each handshake and not copied by `SSL_new`. */
  cipherList = 'DEFAULT';
  readonly #ticketKeys = randomBytes(48);

  /** @internal Shared by the connections, so that a session of one can be resumed on another. */
  get ticketKeys(): Uint8Array {
    return this.#ticketKeys;
  }

  get [Symbol.toStringTag](): 'SSL_CTX' {
    return 'SSL_CTX';
  }

  /** @internal */
  protected override destroy(): void {
    this.ticketKeys.fill(0);
  }
}

/** Returns the method of a TLS server. */
export function TLS_server_method(): SSL_METHOD {
  return TLS;
}

/** The same as {@link TLS_server_method}, since only servers are offered. */
export function TLS_method(): SSL_METHOD {
  return TLS;
}

/**
 * Makes a context at security level 2, with OpenSSL's `DEFAULT` ciphers and no DH parameters.
 *
 * @returns The context, for {@link SSL_CTX_free}; or null, with an error, if `method` is null.
 */
export function SSL_CTX_new(method: Nullable<SSL_METHOD>): SSL_CTX | null {
  check('SSL_CTX_new').optional.that('an SSL_METHOD', (value) => value === TLS, { method });
  if (method) return new SSL_CTX();
  raise(ERR_LIB_SSL, SSL_R_NULL_SSL_METHOD_PASSED);
  return null;
}

/** Drops a reference. Each connection holds one of its own. Null is ignored. */
export function SSL_CTX_free(ctx: Nullable<SSL_CTX>): void {
  free('SSL_CTX_free', SSL_CTX, { ctx });
}

/**
 * Sets the suites of TLS 1.2 and before, in OpenSSL's syntax. `@SECLEVEL=n` sets the security level.
 *
 * @returns 1; or 0, with the old list kept, if `str` selects no suite.
 */
export function SSL_CTX_set_cipher_list(ctx: SSL_CTX, str: string): number {
  check('SSL_CTX_set_cipher_list').live(SSL_CTX, { ctx }).string({ str });
  const ciphers = listForNode(str);
  return succeeds(() => {
    inNode(SSL_R_NO_CIPHER_MATCH, () => createSecureContext({ ciphers }));
    ctx.cipherList = ciphers;
    for (const [, level] of ciphers.matchAll(/@SECLEVEL=(\d)/g))
      ctx.settings.securityLevel = Number(level);
  });
}

/** Adds `SSL_OP_*` bits, such as those in the `constants` of `node:crypto`, and returns all that are set. */
export function SSL_CTX_set_options(ctx: SSL_CTX, op: number): number {
  check('SSL_CTX_set_options').live(SSL_CTX, { ctx }).size({ op });
  return (ctx.settings.options = Number(BigInt(ctx.settings.options) | BigInt(op)));
}

/** Returns the `SSL_OP_*` bits that are set. */
export function SSL_CTX_get_options(ctx: SSL_CTX): number {
  check('SSL_CTX_get_options').live(SSL_CTX, { ctx });
  return ctx.settings.options;
}

function setBound(
  fn: string,
  ctx: SSL_CTX,
  bound: 'minVersion' | 'maxVersion',
  version: number,
): number {
  check(fn).live(SSL_CTX, { ctx }).int({ version });
  if (version !== 0 && (version < SSL3_VERSION || version > TLS1_3_VERSION)) return 0;
  ctx.settings[bound] = version;
  return 1;
}

/** Sets the oldest protocol version to accept, or 0 for any. Returns 1, or 0 for an unknown version. */
export function SSL_CTX_set_min_proto_version(ctx: SSL_CTX, version: number): number {
  return setBound('SSL_CTX_set_min_proto_version', ctx, 'minVersion', version);
}

/**
 * Sets the newest protocol version to accept, or 0 for any. `TLS1_2_VERSION` keeps out TLS 1.3, which
 * ignores the DH parameters. Returns 1, or 0 for an unknown version.
 */
export function SSL_CTX_set_max_proto_version(ctx: SSL_CTX, version: number): number {
  return setBound('SSL_CTX_set_max_proto_version', ctx, 'maxVersion', version);
}

/** Sets the security level. Levels 1 to 5 need DH groups of 1024, 2048, 3072, 7680 and 15360 bits. */
export function SSL_CTX_set_security_level(ctx: SSL_CTX, level: number): void {
  check('SSL_CTX_set_security_level').live(SSL_CTX, { ctx }).int({ level });
  ctx.settings.securityLevel = level;
}
