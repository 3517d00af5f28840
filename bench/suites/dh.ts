// The Diffie-Hellman exchange.
import * as modp from 'modp';
import type { Native, Pointer } from '../native.js';
import { bigintPower, bytesOf, must, randomOf } from '../numbers.js';
import { peersDoing } from '../peers.js';
import { aims, orHalfOfBigint, type Row, type Suite } from '../suite.js';

/** The calls that the rows make, so that each row is written once for modp and for libcrypto. */
interface Library<Dh, Num> {
  number(value: bigint): Num;
  DH_new(): Dh | null;
  DH_new_by_nid(nid: number): Dh | null;
  DH_set0_pqg(dh: Dh, p: Num, q: null, g: Num): number;
  DH_set0_key(dh: Dh, pub: null, priv: Num): number;
  DH_generate_key(dh: Dh): number;
  DH_compute_key(key: Uint8Array, peer: Num, dh: Dh): number;
  DH_check_pub_key_ex(dh: Dh, peer: Num): number;
  DH_free(dh: Dh): void;
}

const ours: Library<modp.DH, modp.BIGNUM> = {
  ...modp,
  number(value) {
    const bytes = bytesOf(value);
    return must(modp.BN_bin2bn(bytes, bytes.length, null));
  },
};

const theirs = ({ func, number }: Native): Library<Pointer, Pointer> => ({
  number,
  DH_new: func<Pointer>('void *DH_new()'),
  DH_new_by_nid: func<Pointer>('void *DH_new_by_nid(int)'),
  DH_set0_pqg: func('int DH_set0_pqg(void *, void *, void *, void *)'),
  DH_set0_key: func('int DH_set0_key(void *, void *, void *)'),
  DH_generate_key: func('int DH_generate_key(void *)'),
  DH_compute_key: func('int DH_compute_key(void *, void *, void *)'),
  DH_check_pub_key_ex: func('int DH_check_pub_key_ex(void *, void *)'),
  DH_free: func('void DH_free(void *)'),
});

type Work = <Dh, Num>(library: Library<Dh, Num>) => () => unknown;

const contenders = (native: Native | null, work: Work): Pick<Row, 'modp' | 'baseline'> => ({
  modp: work(ours),
  baseline: native && work(theirs(native)),
});

const secret = new Uint8Array(1024);

async function agreement(native: Native | null, prime: modp.BIGNUM): Promise<Row> {
  const bits = modp.BN_num_bits(prime);
  const power = {
    base: randomOf(bits - 1),
    exponent: randomOf(bits - 1),
    modulus: modp.BN_to_bigint(prime),
  };
  const work: Work = (library) => {
    const [dh, peer] = [must(library.DH_new()), library.number(power.base)];
    library.DH_set0_pqg(dh, library.number(power.modulus), null, library.number(2n));
    library.DH_set0_key(dh, null, library.number(power.exponent));
    return () => must(library.DH_compute_key(secret, peer, dh));
  };
  return {
    name: `DH_compute_key, ${bits} bits, full-length exponent`,
    ...contenders(native, work),
    peers: await peersDoing([power]),
    ...(bits >= 2048 && aims(1.15, 0.95, 1.8)),
  };
}

async function ffdhe2048(native: Native | null): Promise<Row[]> {
  const modulus = modp.BN_to_bigint(must(modp.DH_new_by_nid(modp.NID_ffdhe2048)?.p));
  const ownKey = { base: 2n, exponent: randomOf(225), modulus };
  const peerKey = bigintPower({ ...ownKey, exponent: randomOf(225) });

  const exchange =
    (withSecret: boolean): Work =>
    (library) => {
      const peer = library.number(peerKey);
      return () => {
        const dh = must(library.DH_new_by_nid(modp.NID_ffdhe2048));
        must(library.DH_generate_key(dh));
        if (withSecret) must(library.DH_compute_key(secret, peer, dh));
        library.DH_free(dh);
      };
    };

  const agree: Work = (library) => {
    const [dh, peer] = [must(library.DH_new_by_nid(modp.NID_ffdhe2048)), library.number(peerKey)];
    must(library.DH_generate_key(dh));
    return () => must(library.DH_compute_key(secret, peer, dh));
  };

  const checkKey: Work = (library) => {
    const [dh, peer] = [must(library.DH_new_by_nid(modp.NID_ffdhe2048)), library.number(peerKey)];
    return () => must(library.DH_check_pub_key_ex(dh, peer));
  };

  return [
    {
      name: 'New DH and DH_generate_key, ffdhe2048',
      ...contenders(native, exchange(false)),
      peers: await peersDoing([ownKey]),
      target: 0.5,
    },
    orHalfOfBigint({
      name: 'DH_compute_key, ffdhe2048, 225-bit key',
      ...contenders(native, agree),
      peers: await peersDoing([{ ...ownKey, base: peerKey }]),
    }),
    {
      name: 'Whole ffdhe2048 handshake',
      ...contenders(native, exchange(true)),
      peers: await peersDoing([ownKey, { ...ownKey, base: peerKey }]),
      ...aims(0.7, 0.5, 1.15),
    },
    {
      name: 'DH_check_pub_key, ffdhe2048',
      ...contenders(native, checkKey),
      peers: await peersDoing([{ base: peerKey, exponent: modulus >> 1n, modulus }]),
      target: 0.2,
    },
  ];
}

export default {
  inBrowser: true,
  async rows(native) {
    const primes = [
      modp.BN_get_rfc2409_prime_1024(),
      modp.BN_get_rfc3526_prime_2048(),
      modp.BN_get_rfc3526_prime_3072(),
      modp.BN_get_rfc3526_prime_4096(),
      modp.BN_get_rfc3526_prime_6144(),
      modp.BN_get_rfc3526_prime_8192(),
    ];
    const agreements = await Promise.all(primes.map((prime) => agreement(native, prime)));
    return [...agreements, ...(await ffdhe2048(native))];
  },
} satisfies Suite;
