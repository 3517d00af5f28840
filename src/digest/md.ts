import { hmac } from '@noble/hashes/hmac.js';
import type { CHash } from '@noble/hashes/utils.js';
import { check } from '../runtime/arguments.js';
import { raise } from '../runtime/error-queue.js';
import { ERR_LIB_EVP } from '../runtime/reasons/common.js';
import { EVP_R_MESSAGE_DIGEST_IS_NULL } from '../runtime/reasons/evp.js';
import type { Nullable } from '../runtime/ref.js';
import { Resource } from '../runtime/resource.js';
import { hostState } from './host.js';

/** A digest algorithm, such as {@link EVP_sha256} returns. It is a constant, and is never freed. */
export class EVP_MD extends Resource {
  /** @internal */
  readonly nid: number;
  /** @internal The implementation, for libraries that build on it. */
  readonly noble: CHash;
  /** @internal OpenSSL's name for it, and then its aliases. */
  readonly names: readonly string[];
  /** @internal Its object identifier. MD5-SHA1 has none. */
  readonly oid: string | null;

  /** @internal */
  constructor(nid: number, noble: CHash, names: string, oid: string | null) {
    super();
    this.nid = nid;
    this.noble = noble;
    this.names = names.split(' ');
    this.oid = oid;
  }

  get [Symbol.toStringTag](): 'EVP_MD' {
    return 'EVP_MD';
  }

  /** @internal */
  override get isStatic(): boolean {
    return true;
  }

  /** @internal */
  get name(): string {
    return this.names[0];
  }

  /** @internal What OpenSSL calls it once it has been fetched. */
  get fetchedName(): string {
    return this.names.find((name) => /^(SHA2|RIPEMD)-/.test(name)) ?? this.name;
  }

  /** @internal The length of a digest, in bytes. */
  get size(): number {
    return this.noble.outputLen;
  }

  /** @internal The digest of the parts, joined. */
  hash(...parts: Uint8Array[]): Uint8Array {
    const state = hostState(this.name, parts.at(0)) ?? this.noble.create();
    for (const part of parts) state.update(part);
    return state.digest();
  }

  /** @internal The HMAC of the parts, joined. */
  hmac(key: Uint8Array, ...parts: Uint8Array[]): Uint8Array {
    const state = hmac.create(this.noble, key);
    for (const part of parts) state.update(part);
    return state.digest();
  }
}

function sizeOf(fn: string, md: Nullable<EVP_MD>): number {
  check(fn).optional.live(EVP_MD, { md });
  if (!md) raise(ERR_LIB_EVP, EVP_R_MESSAGE_DIGEST_IS_NULL);
  return md?.size ?? -1;
}

/** Returns the length of a digest in bytes, or -1 if `md` is null. */
export function EVP_MD_get_size(md: Nullable<EVP_MD>): number {
  return sizeOf('EVP_MD_get_size', md);
}

/** The old name of {@link EVP_MD_get_size}. */
export function EVP_MD_size(md: Nullable<EVP_MD>): number {
  return sizeOf('EVP_MD_size', md);
}

/** Returns the NID of a digest, as {@link RSA_sign} takes it. */
export function EVP_MD_get_type(md: EVP_MD): number {
  check('EVP_MD_get_type').live(EVP_MD, { md });
  return md.nid;
}

/** The old name of {@link EVP_MD_get_type}. */
export function EVP_MD_type(md: EVP_MD): number {
  check('EVP_MD_type').live(EVP_MD, { md });
  return md.nid;
}

/** Returns the length in bytes of the blocks that a digest takes in, or -1 with an error if `md` is null. */
export function EVP_MD_get_block_size(md: Nullable<EVP_MD>): number {
  return sizeOf('EVP_MD_get_block_size', md) && (md?.noble.blockLen ?? -1);
}
