/* eslint @typescript-eslint/no-non-null-assertion: off */
import {
  DH_bits,
  DH_generate_key,
  DH_new_by_nid,
  DH_OpenSSL,
  DH_set_method,
  NID_ffdhe2048,
  type DH_METHOD,
} from 'modp';

const logging: DH_METHOD = {
  ...DH_OpenSSL(),
  generate_key(dh) {
    console.log(`a key of ${DH_bits(dh)} bits`);
    return DH_OpenSSL().generate_key!(dh);
  },
};

const dh = DH_new_by_nid(NID_ffdhe2048)!;
DH_set_method(dh, logging);
console.log(DH_generate_key(dh));
