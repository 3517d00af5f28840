// Triple DES, with which old keys are encrypted. None is written with it.
import { CBC, EDE } from 'des.js';
import { OID } from '../../encoding/oids.js';
import { concat, wipe } from '../../runtime/bytes.js';
import type { CbcCipher } from './cipher.js';

function decrypt(shortKey: Uint8Array, iv: Uint8Array, ciphertext: Uint8Array): Uint8Array {
  // With two keys, the first serves again as the third.
  const key = concat([shortKey, shortKey.subarray(0, 24 - shortKey.length)]);
  const decipher = CBC.instantiate(EDE).create({ type: 'decrypt', key, iv, padding: false });
  const pieces = [decipher.update(ciphertext), decipher.final()];
  const plaintext = concat(pieces);
  wipe(key);
  for (const { options, _desState } of decipher._edeState.ciphers) {
    wipe(options.key);
    pieces.push(_desState.keys);
  }
  for (const piece of pieces) piece.fill(0);
  return plaintext;
}

export const threeKeyDes: CbcCipher = {
  name: 'DES-EDE3-CBC',
  oid: OID.desEde3Cbc,
  keyLength: 24,
  blockLength: 8,
  decrypt,
};

export const twoKeyDes: CbcCipher = {
  name: 'DES-EDE-CBC',
  oid: null,
  keyLength: 16,
  blockLength: 8,
  decrypt,
};
