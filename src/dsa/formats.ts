// OpenSSL's own DER structures for DSA.
import { fromDerInteger, toDerIntegers } from '../bn/convert/der.js';
import type { DerReader } from '../encoding/der/reader.js';
import { int32, sequence } from '../encoding/der/writer.js';
import type { PemFormat } from '../encoding/format.js';
import type { FieldOf } from '../key/fields.js';
import { giveUp } from '../runtime/error-queue.js';
import { newDSA } from './method/builtin.js';
import { DSA, requireDSA } from './object.js';

/** A SEQUENCE of INTEGERs. One that holds a private key starts with a version. */
function formatOf(name: string, label: string, fields: readonly FieldOf<DSA>[]): PemFormat<DSA> {
  const hasVersion = fields.includes('priv_key');
  const read = (der: DerReader): [version: number | null, integers: Uint8Array[]] => [
    hasVersion ? der.int32() : null,
    fields.map(() => der.integer()),
  ];
  return {
    type: DSA,
    label,
    reuses: true,
    decode(der, reused) {
      const [version, integers] = der.sequence(read);
      const dsa = requireDSA(`d2i_${name}`, reused ?? newDSA(`d2i_${name}`) ?? giveUp());
      dsa.version = version ?? dsa.version;
      fields.forEach((field, i) => (dsa[field] = fromDerInteger(integers[i], dsa[field])));
      return dsa.guardSecrets();
    },
    encode(dsa) {
      requireDSA(`i2d_${name}`, dsa);
      const numbers = Object.fromEntries(fields.map((field) => [field, dsa[field]]));
      return sequence(hasVersion ? int32(dsa.version) : null, toDerIntegers(numbers));
    },
  };
}

/** Dss-Parms of RFC 3279. */
export const dsaParametersFormat = /* @__PURE__ */ formatOf('DSAparams', 'DSA PARAMETERS', [
  'p',
  'q',
  'g',
]);

export const dsaPublicKeyFormat = /* @__PURE__ */ formatOf('DSAPublicKey', 'DSA PUBLIC KEY', [
  'pub_key',
  'p',
  'q',
  'g',
]);

/** The "traditional" private key. */
export const dsaPrivateKeyFormat = /* @__PURE__ */ formatOf('DSAPrivateKey', 'DSA PRIVATE KEY', [
  'p',
  'q',
  'g',
  'pub_key',
  'priv_key',
]);
