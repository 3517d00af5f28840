import {
  BN_from_bigint,
  DH_free,
  DH_generate_key,
  DH_new,
  DH_set0_pqg,
  DH_size,
  ERR_error_string,
  ERR_get_error,
  ERR_peek_error_data,
  ref,
} from 'modp';

const dh = DH_new();
if (!dh) throw new Error('no object');
DH_set0_pqg(dh, BN_from_bigint(2n ** 127n - 1n), null, BN_from_bigint(7n));
if (DH_generate_key(dh) !== 1) {
  const detail = ref<string>();
  ERR_peek_error_data(detail);
  console.log(ERR_error_string(ERR_get_error()));
  console.log(detail.value);
}

DH_free(dh);
try {
  DH_size(dh);
} catch (error) {
  console.log(String(error));
}
