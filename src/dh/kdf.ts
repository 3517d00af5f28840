// The key derivation of X9.42, as RFC 2631, 2.1.2 has it.
import { EVP_MD } from '../digest/md.js';
import * as der from '../encoding/der/writer.js';
import { ASN1_OBJECT } from '../encoding/objects.js';
import { OID } from '../encoding/oids.js';
import { invalidValue } from '../key/errors.js';
import { check } from '../runtime/arguments.js';
import { concat, copyOf, wipe } from '../runtime/bytes.js';
import { succeeds } from '../runtime/error-queue.js';
import { inputBytes } from '../runtime/input.js';
import type { Nullable } from '../runtime/ref.js';
import { withSecrets } from '../runtime/wiping.js';

/** The key-wrap algorithm that the derived key is for. */
export interface KeyWrap {
  names: string[];
  oid: string;
  bits: number;
}

const aesWrap = (bits: 128 | 192 | 256): KeyWrap => ({
  names: [`aes-${bits}-wrap`, `aes${bits}-wrap`, `id-aes${bits}-wrap`],
  oid: OID[`aes${bits}Wrap`],
  bits,
});

export const findKeyWrap = (name: string): KeyWrap | undefined =>
  [
    aesWrap(128),
    aesWrap(192),
    aesWrap(256),
    {
      names: ['des3-wrap', 'id-smime-alg-cms3deswrap'],
      oid: OID.des3Wrap,
      bits: 192,
    },
  ].find(({ names, oid }) => oid === name || names.includes(name.toLowerCase()));

const uint32 = (n: number): der.Der =>
  der.octetString([Uint8Array.of(n >> 24, n >> 16, n >> 8, n)]);

const PARTY_A_INFO = 0xa0;
const SUPP_PUB_INFO = 0xa2;

/** Fills `key` from a secret that has its leading zeros. `ukm` is the parties' own input, if any. */
export function deriveX942(
  key: Uint8Array,
  secret: Uint8Array,
  md: EVP_MD,
  wrap: KeyWrap,
  ukm?: Uint8Array,
): void {
  for (let counter = 1, at = 0; at < key.length; counter++, at += md.size) {
    const otherInfo = der.sequence(
      der.sequence(der.oid(wrap.oid), uint32(counter)),
      ukm?.length ? der.element(PARTY_A_INFO, der.octetString([ukm])) : null,
      der.element(SUPP_PUB_INFO, uint32(wrap.bits)),
    );
    const block = md.hash(secret, concat(otherInfo));
    key.set(block.subarray(0, key.length - at), at);
    wipe(block);
  }
}

/**
 * Derives `outlen` bytes from the secret `Z`, by X9.42's KDF as RFC 2631 has it. Take `Z` from
 * {@link DH_compute_key_padded}, for its leading zeros count.
 *
 * @param key_oid What the key is for: AES or triple-DES key wrap, from {@link OBJ_nid2obj}.
 * @param ukm The parties' own input, or null.
 * @returns 1; or 0, with the reason on the error queue, for another OID or an empty `out` or `Z`.
 */
export function DH_KDF_X9_42(
  out: Uint8Array,
  outlen: number,
  Z: Uint8Array | string,
  Zlen: number,
  key_oid: Nullable<ASN1_OBJECT>,
  ukm: Nullable<Uint8Array | string>,
  ukmlen: number,
  md: EVP_MD,
): number {
  const fn = 'DH_KDF_X9_42';
  check(fn)
    .size({ outlen })
    .bytes({ out }, outlen)
    .live(EVP_MD, { md })
    .optional.live(ASN1_OBJECT, { key_oid });
  const shared = inputBytes(fn, { Z }, { Zlen });
  const info = ukm == null ? undefined : copyOf(inputBytes(fn, { ukm }, { ukmlen }));
  return succeeds(() => {
    const wrap =
      findKeyWrap(key_oid?.oid ?? '') ?? invalidValue('key_oid must be AES or triple-DES key wrap');
    if (outlen === 0 || Zlen === 0) invalidValue('neither the key nor the secret may be empty');
    // The inputs are copied, since `out` may be one of them.
    withSecrets((secret) =>
      deriveX942(out.subarray(0, outlen), secret(copyOf(shared)), md, wrap, info),
    );
  });
}
