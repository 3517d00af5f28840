// The key derivation of X9.42, as RFC 2631, 2.1.2 has it.
import type { EVP_MD } from '../digest/md.js';
import * as der from '../encoding/der/writer.js';
import { OID } from '../encoding/oids.js';
import { concat, wipe } from '../runtime/bytes.js';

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
