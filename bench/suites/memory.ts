// Whether memory stays flat when a program frees nothing.
import * as modp from 'modp';
import { footprint } from '../footprint.js';
import { figure } from '../format.js';
import { must } from '../numbers.js';
import type { Suite } from '../suite.js';

const EXCHANGES = 100_000;
const CHECKPOINTS = 5;

function exchangeIn(dh: modp.DH): void {
  must(modp.DH_generate_key(dh));
  must(modp.DH_compute_key(new Uint8Array(modp.DH_size(dh)), must(dh.pub_key), dh));
}

function inNewModulus(): modp.DH {
  const [dh, p] = [must(modp.DH_new()), modp.BN_new()];
  modp.BN_rand(p, 1024, modp.BN_RAND_TOP_ONE, modp.BN_RAND_BOTTOM_ODD);
  modp.DH_set0_pqg(dh, p, null, modp.BN_from_bigint(2n));
  modp.DH_set_length(dh, 160);
  return dh;
}

function track(name: string, makeGroup: () => modp.DH): string {
  const points = Array.from({ length: CHECKPOINTS }, () => {
    for (let i = 0; i < EXCHANGES / CHECKPOINTS; i++) exchangeIn(makeGroup());
    return footprint();
  });
  const series = (key: 'live' | 'process'): string =>
    points.map((point) => figure(point[key])).join(', ');
  const growth = points[CHECKPOINTS - 1].live / points[0].live;
  return (
    `${EXCHANGES} exchanges that free nothing, ${name}: ends at ${figure(growth)}x the first fifth\n` +
    `    MB after each fifth: live ${series('live')}; process ${series('process')}`
  );
}

export default {
  report: () => [
    track('ffdhe2048', () => must(modp.DH_new_by_nid(modp.NID_ffdhe2048))),
    track('each on a new 1024-bit modulus', inNewModulus),
  ],
} satisfies Suite;
