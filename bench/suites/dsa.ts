// DSA signatures, with the 2048-bit group of RFC 5114 that has a 256-bit q.
import * as modp from 'modp';
import type { Native, Pointer } from '../native.js';
import { bytesOf, must, randomOf, type Power } from '../numbers.js';
import { peersDoing } from '../peers.js';
import { aims, type Row, type Suite } from '../suite.js';

interface Contender {
  sign(): unknown;
  verify(): unknown;
}

const digest = bytesOf(randomOf(256));

function ours(key: modp.DSA, signature: Uint8Array): Contender {
  const [out, length] = [new Uint8Array(modp.DSA_size(key)), modp.ref(0)];
  return {
    sign: () => must(modp.DSA_sign(0, digest, digest.length, out, length, key)),
    verify: () => must(modp.DSA_verify(0, digest, digest.length, signature, signature.length, key)),
  };
}

function theirs({ func, number }: Native, numbers: bigint[], signature: Uint8Array): Contender {
  const [p, q, g, y, x] = numbers.map(number);
  const key = func<Pointer>('void *DSA_new()')();
  must(func('int DSA_set0_pqg(void *, void *, void *, void *)')(key, p, q, g));
  must(func('int DSA_set0_key(void *, void *, void *)')(key, y, x));
  const sign = func('int DSA_sign(int, void *, int, void *, void *, void *)');
  const verify = func('int DSA_verify(int, void *, int, void *, int, void *)');
  const [out, length] = [new Uint8Array(128), new Uint32Array(1)];
  return {
    sign: () => must(sign(0, digest, digest.length, out, length, key)),
    verify: () => must(verify(0, digest, digest.length, signature, signature.length, key)),
  };
}

async function rows(native: Native | null): Promise<Row[]> {
  const [group, key] = [must(modp.DH_get_2048_256()), must(modp.DSA_new())];
  must(modp.DSA_set0_pqg(key, group.p, group.q, group.g));
  must(modp.DSA_generate_key(key));
  const numbers = [key.p, key.q, key.g, key.pub_key, key.priv_key].map((number) =>
    modp.BN_to_bigint(must(number)),
  );
  const [p, q, g, y] = numbers;
  const der = modp.ref<Uint8Array>();
  must(modp.i2d_DSA_SIG(must(modp.DSA_do_sign(digest, digest.length, key)), der));

  const own = ours(key, must(der.value));
  const baseline = native && theirs(native, numbers, must(der.value));
  const power = (base: bigint): Power => ({ base, exponent: randomOf(256) % q, modulus: p });
  return [
    {
      name: 'DSA-2048 sign, warm',
      modp: own.sign,
      baseline: baseline?.sign,
      peers: await peersDoing([power(g)]),
      target: 0.7,
    },
    {
      name: 'DSA-2048 verify',
      modp: own.verify,
      baseline: baseline?.verify,
      peers: await peersDoing([power(g), power(y)]),
      ...aims(1.25, 1),
    },
  ];
}

export default { rows, inBrowser: true } satisfies Suite;
