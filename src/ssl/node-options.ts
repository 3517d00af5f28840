// The settings, in the terms of Node's `tls` module, which does the handshake.
import type { SecureVersion, TlsOptions } from 'node:tls';
import { check } from '../runtime/arguments.js';
import { attempt, fail } from '../runtime/error-queue.js';
import { ERR_LIB_SSL } from '../runtime/reasons/common.js';
import { SSL_R_MISSING_TMP_DH_KEY } from '../runtime/reasons/ssl.js';
import { SSL3_VERSION, SSL_CTX, TLS1_3_VERSION } from './context.js';
import { dhparamFor } from './group.js';
import type { Settings } from './settings.js';

const SSL_OP_CIPHER_SERVER_PREFERENCE = 0x400000;

/** By the version's low byte. */
const VERSIONS: SecureVersion[] = ['TLSv1', 'TLSv1', 'TLSv1.1', 'TLSv1.2', 'TLSv1.3'];

function versionRange({ minVersion, maxVersion }: Settings): TlsOptions {
  // Node has no SSL 3, so with that as the newest no version is left.
  if (maxVersion === SSL3_VERSION) return { minVersion: 'TLSv1.3', maxVersion: 'TLSv1' };
  return {
    minVersion: VERSIONS[minVersion & 0xff],
    maxVersion: VERSIONS[(maxVersion || TLS1_3_VERSION) & 0xff],
  };
}

/** A cipher list is Node's only way to set the security level. */
export const ciphersAtLevel = (list: string, level: number): string =>
  `${list}:@SECLEVEL=${Math.max(0, Math.min(level, 5))}`;

export function nodeOptions(ctx: SSL_CTX, settings: Settings, dhparam?: string): TlsOptions {
  const identities = Object.values(settings.identities).flatMap((identity) =>
    identity?.chain && identity.key ? [{ chain: identity.chain, key: identity.key }] : [],
  );
  return {
    cert: identities.map(({ chain }) => chain.join('')),
    key: identities.map(({ key }) => key.export({ type: 'pkcs8', format: 'pem' })),
    dhparam,
    // Always given, because Node's own default can leave DHE out.
    ciphers: ciphersAtLevel(ctx.cipherList, settings.securityLevel),
    honorCipherOrder: (settings.options & SSL_OP_CIPHER_SERVER_PREFERENCE) !== 0,
    secureOptions: settings.options,
    ...versionRange(settings),
  };
}

/**
 * Returns the context's settings as options for `tls.createServer` or `https.createServer`. They
 * include the private keys, and do not follow later changes to the context.
 *
 * @returns Null, with an error, if the group is too small, or would have to come from a callback.
 */
export function SSL_CTX_get_node_options(ctx: SSL_CTX): TlsOptions | null {
  const fn = 'SSL_CTX_get_node_options';
  check(fn).live(SSL_CTX, { ctx });
  const refuse = (): never =>
    fail(
      ERR_LIB_SSL,
      SSL_R_MISSING_TMP_DH_KEY,
      "Node's options cannot hold a callback: set parameters, or use SSL_accept",
    );
  return attempt(null, () => nodeOptions(ctx, ctx.settings, dhparamFor(fn, ctx.settings, refuse)));
}
