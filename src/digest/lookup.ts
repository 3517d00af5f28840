// Finding a digest by name or number, which brings all of them into a bundle.
import { knownObjects } from '../encoding/objects.js';
import { check } from '../runtime/arguments.js';
import { raise } from '../runtime/error-queue.js';
import { ERR_LIB_EVP, ERR_R_UNSUPPORTED } from '../runtime/reasons/common.js';
import type { Nullable } from '../runtime/ref.js';
import * as algorithms from './algorithms.js';
import { EVP_MD } from './md.js';

let all: EVP_MD[] | undefined;

export const allDigests = (): readonly EVP_MD[] =>
  (all ??= Object.values(algorithms).map((get) => get()));

/** Of ASCII alone, as in C. */
const upperCase = (name: string): string =>
  name.replace(/[a-z]+/g, (letters) => letters.toUpperCase());

const isCalled = (md: EVP_MD, name: string): boolean =>
  md.names.includes(upperCase(name)) || md.oid === name;

/** A digest's own NID, or that of an RSA signature which uses it. */
function byNid(nid: number | undefined): EVP_MD | null {
  const wanted = knownObjects().find((object) => object.nid === nid)?.digest ?? nid;
  return allDigests().find((md) => md.nid === wanted) ?? null;
}

function byName(name: string): EVP_MD | null {
  const own = allDigests().find((md) => isCalled(md, name));
  if (own) return own;
  // Of this one signature, OpenSSL takes the short name alone.
  const wanted = upperCase(name).replace(/^SHA1WITHRSA$/, '');
  return byNid(
    knownObjects().find(
      ({ sn, ln, oid }) => oid === name || [sn, ln].map(upperCase).includes(wanted),
    )?.nid,
  );
}

/**
 * Returns the digest called `name`, or null. In any case, that may be its own name (`SHA256`, `sha-256`,
 * `SHA2-256`), its OID in dotted form, or an RSA signature's name or OID (`RSA-SHA256`, `sha256WithRSAEncryption`).
 */
export function EVP_get_digestbyname(name: Nullable<string>): EVP_MD | null {
  check('EVP_get_digestbyname').optional.string({ name });
  return name == null ? null : byName(name);
}

/** Returns the digest whose NID is `type`, or that an RSA signature with this NID uses; or null. */
export function EVP_get_digestbynid(type: number): EVP_MD | null {
  check('EVP_get_digestbynid').int({ type });
  return byNid(type);
}

/** Returns 1 if `name` is one of the digest's own names, or its OID; otherwise 0. */
export function EVP_MD_is_a(md: Nullable<EVP_MD>, name: Nullable<string>): number {
  check('EVP_MD_is_a').optional.live(EVP_MD, { md }).string({ name });
  return md && name != null && isCalled(md, name) ? 1 : 0;
}

/** A fetched digest is a second constant, because OpenSSL gives it another name. */
const fetched: Record<number, EVP_MD | undefined> = {};

/**
 * Finds a digest by one of its own names, or by its OID. There are no providers, so `_ctx` and
 * `_properties` are ignored.
 *
 * @returns The digest, for {@link EVP_MD_free}; or null with an error.
 */
export function EVP_MD_fetch(
  _ctx: unknown,
  algorithm: Nullable<string>,
  _properties?: Nullable<string>,
): EVP_MD | null {
  check('EVP_MD_fetch').optional.string({ algorithm });
  const md = allDigests().find((md) => isCalled(md, algorithm ?? ''));
  if (md) return (fetched[md.nid] ??= new EVP_MD(md.nid, md.noble, md.names.join(' '), md.oid));
  raise(ERR_LIB_EVP, ERR_R_UNSUPPORTED, `there is no digest called ${algorithm}`);
  return null;
}

/** Does nothing, since every digest is a constant. Null is ignored. */
export function EVP_MD_free(md: Nullable<EVP_MD>): void {
  check('EVP_MD_free').optional.live(EVP_MD, { md });
}

/** Returns a digest's name, such as `SHA256`, or `SHA2-256` if it was fetched; null for null. */
export function EVP_MD_get0_name(md: Nullable<EVP_MD>): string | null {
  check('EVP_MD_get0_name').optional.live(EVP_MD, { md });
  if (!md) return null;
  return md === fetched[md.nid] ? md.fetchedName : md.name;
}
