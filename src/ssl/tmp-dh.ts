// The setters of ephemeral DH parameters. Each has a twin for one connection.
import { DH } from '../dh/object.js';
import { EVP_PKEY_set1_DH } from '../evp/pkey/bridges.js';
import { EVP_PKEY } from '../evp/pkey/object.js';
import { EVP_PKEY_get_security_bits } from '../evp/pkey/properties.js';
import { check } from '../runtime/arguments.js';
import { raise, succeeds } from '../runtime/error-queue.js';
import { ERR_LIB_SSL, ERR_R_PASSED_NULL_PARAMETER } from '../runtime/reasons/common.js';
import type { Flag, Nullable } from '../runtime/ref.js';
import { SSL } from './connection.js';
import { SSL_CTX } from './context.js';
import { refuseWeakGroup } from './group.js';
import type { Settings, TmpDhCallback } from './settings.js';

function adoptParameters(settings: Settings, pkey: Nullable<EVP_PKEY>): number {
  return succeeds(() => {
    refuseWeakGroup(pkey ? EVP_PKEY_get_security_bits(pkey) : 0, settings.securityLevel);
    settings.dhParameters?.release();
    settings.dhParameters = pkey ?? null;
  });
}

function shareParameters(settings: Settings, dh: Nullable<DH>): number {
  if (!dh) {
    raise(ERR_LIB_SSL, ERR_R_PASSED_NULL_PARAMETER, 'dh is null');
    return 0;
  }
  const pkey = new EVP_PKEY();
  const result = EVP_PKEY_set1_DH(pkey, dh) && adoptParameters(settings, pkey);
  if (!result) pkey.release();
  return result;
}

/**
 * Sets the group of the connections made from now on. The context takes a reference of its own, so
 * the caller still frees `dh`, and may do so at once.
 *
 * @returns 1; or 0, with the old group kept, if `dh` is null or too small for the security level.
 */
export function SSL_CTX_set_tmp_dh(ctx: SSL_CTX, dh: Nullable<DH>): number {
  check('SSL_CTX_set_tmp_dh').live(SSL_CTX, { ctx }).optional.live(DH, { dh });
  return shareParameters(ctx.settings, dh);
}

/** As {@link SSL_CTX_set_tmp_dh}, for one connection. */
export function SSL_set_tmp_dh(ssl: SSL, dh: Nullable<DH>): number {
  check('SSL_set_tmp_dh').live(SSL, { ssl }).optional.live(DH, { dh });
  return shareParameters(ssl.settings, dh);
}

/**
 * As {@link SSL_CTX_set_tmp_dh}, but on success the context takes over the caller's reference.
 *
 * @returns 1; or 0 if the group is too small for the security level, and `dhpkey` is still the caller's.
 */
export function SSL_CTX_set0_tmp_dh_pkey(ctx: SSL_CTX, dhpkey: Nullable<EVP_PKEY>): number {
  check('SSL_CTX_set0_tmp_dh_pkey').live(SSL_CTX, { ctx }).optional.live(EVP_PKEY, { dhpkey });
  return adoptParameters(ctx.settings, dhpkey);
}

/** As {@link SSL_CTX_set0_tmp_dh_pkey}, for one connection. */
export function SSL_set0_tmp_dh_pkey(ssl: SSL, dhpkey: Nullable<EVP_PKEY>): number {
  check('SSL_set0_tmp_dh_pkey').live(SSL, { ssl }).optional.live(EVP_PKEY, { dhpkey });
  return adoptParameters(ssl.settings, dhpkey);
}

/**
 * Sets a function that supplies the group when neither parameters nor the automatic choice are set.
 * It runs once in {@link SSL_accept}, whichever suite is then chosen, and keeps what it returns. If
 * that is null or too small, the handshake goes on without the DHE suites.
 */
export function SSL_CTX_set_tmp_dh_callback(ctx: SSL_CTX, dh: Nullable<TmpDhCallback>): void {
  check('SSL_CTX_set_tmp_dh_callback').live(SSL_CTX, { ctx }).optional.callback({ dh });
  ctx.settings.dhCallback = dh ?? null;
}

/** As {@link SSL_CTX_set_tmp_dh_callback}, for one connection. */
export function SSL_set_tmp_dh_callback(ssl: SSL, dh: Nullable<TmpDhCallback>): void {
  check('SSL_set_tmp_dh_callback').live(SSL, { ssl }).optional.callback({ dh });
  ssl.settings.dhCallback = dh ?? null;
}

/**
 * Turns on or off the automatic choice of a MODP group, which overrides the other setters. The group
 * is as strong as the certificate's key and the security level. Returns 1.
 */
export function SSL_CTX_set_dh_auto(ctx: SSL_CTX, onoff: Flag): number {
  check('SSL_CTX_set_dh_auto').live(SSL_CTX, { ctx }).flag({ onoff });
  ctx.settings.dhAuto = Number(onoff);
  return 1;
}

/** As {@link SSL_CTX_set_dh_auto}, for one connection. */
export function SSL_set_dh_auto(ssl: SSL, onoff: Flag): number {
  check('SSL_set_dh_auto').live(SSL, { ssl }).flag({ onoff });
  ssl.settings.dhAuto = Number(onoff);
  return 1;
}
