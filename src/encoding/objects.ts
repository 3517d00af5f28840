// objects.h: between an algorithm's number, its two names and its OID.
import { check } from '../runtime/arguments.js';
import { raise } from '../runtime/error-queue.js';
import { NID_undef } from '../runtime/nid.js';
import { ERR_LIB_OBJ } from '../runtime/reasons/common.js';
import { OBJ_R_UNKNOWN_NID, OBJ_R_UNKNOWN_OBJECT_NAME } from '../runtime/reasons/obj.js';
import type { Nullable } from '../runtime/ref.js';
import { Resource } from '../runtime/resource.js';
import { objectRows, type ObjectRow } from './object-names.js';

/** An algorithm or a group, as {@link OBJ_nid2obj} returns it. It is a constant, and is never freed. */
export class ASN1_OBJECT extends Resource {
  /** @internal */
  readonly nid: number;
  /** @internal */
  readonly sn: string;
  /** @internal */
  readonly ln: string;
  /** @internal In dotted form. */
  readonly oid: string | null;
  /** @internal */
  readonly digest: number | undefined;

  /** @internal */
  constructor(row: ObjectRow) {
    super();
    [this.nid, this.sn, this.ln, this.oid, this.digest] = row;
  }

  get [Symbol.toStringTag](): 'ASN1_OBJECT' {
    return 'ASN1_OBJECT';
  }

  /** @internal */
  override get isStatic(): boolean {
    return true;
  }
}

let known: ASN1_OBJECT[] | undefined;

export const knownObjects = (): readonly ASN1_OBJECT[] =>
  (known ??= objectRows().map((row) => new ASN1_OBJECT(row)));

const withField = (field: 'sn' | 'ln' | 'oid', text: string): ASN1_OBJECT | undefined =>
  knownObjects().find((object) => object[field] === text);

function withNid(fn: string, n: number): ASN1_OBJECT | null {
  check(fn).int({ n });
  const found = knownObjects().find(({ nid }) => nid === n);
  if (!found) raise(ERR_LIB_OBJ, OBJ_R_UNKNOWN_NID);
  return found ?? null;
}

/**
 * Returns the object whose NID is `n`, or null with an error. The objects are those of this library's
 * keys, groups, digests, signatures, key wraps and key files: far fewer than OpenSSL's.
 */
export function OBJ_nid2obj(n: number): ASN1_OBJECT | null {
  return withNid('OBJ_nid2obj', n);
}

/** As {@link OBJ_nid2obj}, for the object's short name, such as `RSA-SHA256`. */
export function OBJ_nid2sn(n: number): string | null {
  return withNid('OBJ_nid2sn', n)?.sn ?? null;
}

/** As {@link OBJ_nid2obj}, for the object's long name, such as `sha256WithRSAEncryption`. */
export function OBJ_nid2ln(n: number): string | null {
  return withNid('OBJ_nid2ln', n)?.ln ?? null;
}

/** Returns the NID of an object, or `NID_undef` for null. */
export function OBJ_obj2nid(o: Nullable<ASN1_OBJECT>): number {
  check('OBJ_obj2nid').optional.live(ASN1_OBJECT, { o });
  return o?.nid ?? NID_undef;
}

/** Returns the NID that has the short name `s`, in the same case; or `NID_undef`. */
export function OBJ_sn2nid(s: string): number {
  check('OBJ_sn2nid').string({ s });
  return withField('sn', s)?.nid ?? NID_undef;
}

/**
 * Returns the NID for a short name, a long name or an OID in dotted form.
 *
 * @returns `NID_undef` if there is none, with an error unless `s` is a well-formed OID.
 */
export function OBJ_txt2nid(s: string): number {
  check('OBJ_txt2nid').string({ s });
  if (/^[0-2]([. ]\d+)+$/.test(s)) {
    return withField('oid', s.replace(/[. ]0*(?=\d)/g, '.'))?.nid ?? NID_undef;
  }
  const nid = (withField('sn', s) ?? withField('ln', s))?.nid;
  if (!nid) raise(ERR_LIB_OBJ, OBJ_R_UNKNOWN_OBJECT_NAME);
  return nid ?? NID_undef;
}
