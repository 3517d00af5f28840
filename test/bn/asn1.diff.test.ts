import { agrees, firstError } from '../support/differential.js';
import { big, hex, unhex } from '../support/values.js';
import { agreesOnRandom, integers, make } from './trials.js';

function encoded(api, integer) {
  const buffer = Buffer.alloc(api.i2d_ASN1_INTEGER(integer, null) + 1, 0xee);
  const cursor = api.ref(buffer);
  return [api.i2d_ASN1_INTEGER(integer, cursor), cursor.value.length, hex(buffer)];
}

/** Takes a number to DER and back. */
function roundTrip(api, a) {
  const integer = api.BN_to_ASN1_INTEGER(a, null);
  const [length, left, text] = encoded(api, integer);
  const read = api.d2i_ASN1_INTEGER(null, api.ref(unhex(text)), length);
  const value = big(api, api.ASN1_INTEGER_to_BN(read, null));
  for (const made of [integer, read, null]) api.ASN1_INTEGER_free(made);
  return [length, left, text, value];
}

agreesOnRandom('i2d_ASN1_INTEGER', integers(1), { call: roundTrip });

agrees('the sign takes a byte exactly where it must', (api) =>
  [0n, 1n, 127n, 128n, 129n, 255n, 256n, 32768n, 32769n].flatMap((value) =>
    [value, -value].map((signed) => roundTrip(api, make(api, signed, 'padded'))),
  ),
);

agrees('a new integer is 0, and null has no encoding', (api) => {
  const integer = api.ASN1_INTEGER_new();
  const value = big(api, api.ASN1_INTEGER_to_BN(integer, make(api, -5n)));
  return [encoded(api, integer), value, api.i2d_ASN1_INTEGER(null, null)];
});

agrees('objects that are passed in are filled and returned', (api) => {
  const [integer, r] = [api.ASN1_INTEGER_new(), make(api, -5n)];
  const same = [-300n, 7n].map((value) => [
    api.BN_to_ASN1_INTEGER(make(api, value), integer) === integer,
    api.ASN1_INTEGER_to_BN(integer, r) === r,
    big(api, r),
  ]);
  const read = api.d2i_ASN1_INTEGER(api.ref(integer), api.ref(unhex('0201fe')), 3);
  return [same, read === integer, encoded(api, integer)];
});

const INPUTS = ['020105ff', '02810105', '0200', '02020001', '0202ff80', '0202ff7f', '020201'];

agrees('reading accepts and refuses the same', (api) =>
  [...INPUTS, '0a0105', '3003020105', '2203020105', '02', '028005'].map((text) => {
    const [target, cursor] = [api.ref(api.ASN1_INTEGER_new()), api.ref(unhex(text))];
    const read = api.d2i_ASN1_INTEGER(target, cursor, text.length / 2);
    const value = read && big(api, api.ASN1_INTEGER_to_BN(read, null));
    return [text, value, target.value === read, cursor.value.length, firstError(api) !== null];
  }),
);
