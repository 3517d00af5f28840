import { BN_from_bigint, DH_new, DH_set0_pqg, DH_set_length, type DH } from 'modp';

export function get_dh512(): DH | null {
  const p = BigInt(
    '0x' +
      'bee6f9bfcc3941b9b68809253b2f59fb575b150b2b6fcad0ec9ed993dc4ee754' +
      '2df655450e87514f12db4ac7ac059899ffc98b62047ad96ef03295adb117b9f7',
  );
  const g = 0x02n;
  const dh = DH_new();
  if (!dh) return null;
  DH_set0_pqg(dh, BN_from_bigint(p), null, BN_from_bigint(g));
  DH_set_length(dh, 200);
  return dh;
}
