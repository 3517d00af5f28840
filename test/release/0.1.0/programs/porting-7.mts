import {
  BN_GENCB_new,
  BN_GENCB_set,
  DH_bits,
  DH_generate_parameters_async,
  DH_GENERATOR_2,
  DH_new,
} from 'modp';

using dh = DH_new();
using cb = BN_GENCB_new();
BN_GENCB_set(cb, (event) => {
  if (event === 3) console.log('found');
  return 1; // 0, or no result, cancels
});

// 512 bits keeps this sample quick. A real group needs 2048 or more.
const signal = AbortSignal.timeout(60_000);
if (dh && (await DH_generate_parameters_async(dh, 512, DH_GENERATOR_2, cb, { signal })) === 1) {
  console.log(DH_bits(dh));
}
