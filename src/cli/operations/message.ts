// Hashing, signing and verifying a file of any length, a piece at a time.
import * as digest from '../../digest/index.js';
import type { EVP_MD, EVP_MD_CTX } from '../../digest/index.js';
import * as evp from '../../evp/index.js';
import { giveUp, quietly } from '../../runtime/error-queue.js';
import { ref } from '../../runtime/ref.js';
import { stop, UsageError } from '../command.js';
import { readPieces } from '../input.js';
import { applySettings } from '../keys/settings.js';
import { resultOf } from './results.js';

export interface Scheme {
  readonly key: evp.EVP_PKEY;
  /** Null leaves the choice to the key. */
  readonly md: EVP_MD | null;
  readonly settings: readonly string[];
}

type Path = string | undefined;

export function digestNamed(name: string | undefined): EVP_MD | null {
  const md = quietly(() => digest.EVP_MD_fetch(null, name)) ?? digest.EVP_get_digestbyname(name);
  if (md || name === undefined) return md;
  throw new UsageError(`no digest is called "${name}"`);
}

function absorb<Context>(
  ctx: Context,
  update: (ctx: Context, piece: Uint8Array, length: number) => number,
  path: Path,
): void {
  readPieces(path, (piece) => update(ctx, piece, piece.length) || giveUp());
}

function begin(ctx: EVP_MD_CTX, init: typeof evp.EVP_DigestSignInit, scheme: Scheme): void {
  const pctx = ref<evp.EVP_PKEY_CTX>();
  if (init(ctx, pctx, scheme.md, null, scheme.key) <= 0)
    stop('this key and digest make no signatures');
  applySettings(pctx.value ?? giveUp(), scheme.settings);
}

export function hashFile(md: EVP_MD, path: Path): Uint8Array {
  using ctx = digest.EVP_MD_CTX_new();
  const hash = new Uint8Array(digest.EVP_MD_get_size(md));
  if (!digest.EVP_DigestInit_ex(ctx, md, null)) giveUp();
  absorb(ctx, digest.EVP_DigestUpdate, path);
  return digest.EVP_DigestFinal_ex(ctx, hash, null) ? hash : giveUp();
}

export function authenticateFile(md: EVP_MD, key: Uint8Array, path: Path): Uint8Array {
  using ctx = digest.HMAC_CTX_new();
  const mac = new Uint8Array(digest.EVP_MD_get_size(md));
  if (!digest.HMAC_Init_ex(ctx, key, key.length, md)) giveUp();
  absorb(ctx, digest.HMAC_Update, path);
  return digest.HMAC_Final(ctx, mac) ? mac : giveUp();
}

/** Returns the signature, and the digest that went into it. */
export function signFile(scheme: Scheme, path: Path): { signature: Uint8Array; md: EVP_MD } {
  using ctx = digest.EVP_MD_CTX_new();
  begin(ctx, evp.EVP_DigestSignInit, scheme);
  absorb(ctx, evp.EVP_DigestSignUpdate, path);
  return {
    signature: resultOf('sign the input', (out, length) =>
      evp.EVP_DigestSignFinal(ctx, out, length),
    ),
    md: scheme.md ?? digestNamed(digest.EVP_MD_CTX_get0_md(ctx)?.name) ?? giveUp(),
  };
}

/** Returns 1 for a good signature, 0 for a bad one, and less for a malformed one. */
export function verifyFile(scheme: Scheme, path: Path, signature: Uint8Array): number {
  using ctx = digest.EVP_MD_CTX_new();
  begin(ctx, evp.EVP_DigestVerifyInit, scheme);
  absorb(ctx, evp.EVP_DigestVerifyUpdate, path);
  return evp.EVP_DigestVerifyFinal(ctx, signature, signature.length);
}
