/* eslint @typescript-eslint/no-non-null-assertion: off */
import { d2i_DHparams, DH_get_nid, DH_new_by_nid, i2d_DHparams, NID_ffdhe2048, ref } from 'modp';

const dh = DH_new_by_nid(NID_ffdhe2048)!;
const der = ref<Uint8Array>();
const length = i2d_DHparams(dh, der);

const p = ref(der.value);
const copy = d2i_DHparams(null, p, length);
console.log(`${length} bytes, ${p.value?.length} left, group ${DH_get_nid(copy)}`);
