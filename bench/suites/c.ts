// Compiled C: what the link costs in time, in bytes on a page, and in memory.
import { mkdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import * as modp from 'modp';
import { link, type Program } from 'modp/c';
import * as functions from 'modp/c/functions';
import { exchange, type PartyFunctions } from '../../examples/c-library/exchange.js';
import { buildSite, COMPILERS, TOOLCHAINS } from '../../examples/c-library/site.js';
import { footprint } from '../footprint.js';
import { figure } from '../format.js';
import { must } from '../numbers.js';
import type { Suite } from '../suite.js';

const FOLDER = '.cache/bench/c';
const PAGE_TARGET = 70_000;
const EXCHANGES = 100_000;
const CHECKPOINTS = 5;

function loadParty(): Promise<Program<PartyFunctions>> {
  mkdirSync(FOLDER, { recursive: true });
  COMPILERS.clang(FOLDER);
  return link(readFileSync(`${FOLDER}/party.wasm`), functions);
}

/** party.c, line by line. */
function handshakeInTypeScript(): void {
  const keys = [0, 1].map(() => new Uint8Array(256));
  const parties = keys.map((key) => {
    const dh = must(modp.DH_new_by_nid(modp.NID_ffdhe2048));
    must(modp.DH_generate_key(dh));
    must(modp.BN_bn2binpad(must(modp.DH_get0_pub_key(dh)), key, 256));
    return dh;
  });
  parties.forEach((dh, i) => {
    const peer = must(modp.BN_bin2bn(keys[1 - i], 256, null));
    must(modp.DH_check_pub_key_ex(dh, peer));
    must(modp.DH_compute_key_padded(new Uint8Array(256), peer, dh));
    modp.BN_free(peer);
    modp.DH_free(dh);
  });
}

const handshakeIn = ({ exports, memory }: Program<PartyFunctions>): unknown =>
  exchange(exports, () => new Uint8Array(memory.buffer));

async function pageSize(toolchain: (typeof TOOLCHAINS)[number]): Promise<string> {
  const files = await buildSite(toolchain, `${FOLDER}/${toolchain}`);
  const sizes = files.map((file) => gzipSync(readFileSync(file)).length);
  const total = sizes.reduce((a, b) => a + b);
  const parts = files.map((file, i) => `${file.split('/').at(-1)} ${figure(sizes[i] / 1000)}`);
  return (
    `a page with one exchange, by ${toolchain}: ${figure(total / 1000)} KB gzipped ` +
    `(target ${PAGE_TARGET / 1000} KB: ${total <= PAGE_TARGET ? 'met' : 'MISSED'}): ${parts.join(', ')}`
  );
}

function memoryOf(program: Program<PartyFunctions>): string {
  const points = Array.from({ length: CHECKPOINTS }, () => {
    // A handshake is an exchange for each of its two sides.
    for (let i = 0; i < EXCHANGES / CHECKPOINTS; i += 2) handshakeIn(program);
    return { live: footprint().live, heap: program.memory.buffer.byteLength / 1e6 };
  });
  const series = (key: 'live' | 'heap'): string =>
    points.map((point) => figure(point[key])).join(', ');
  const growth = points[CHECKPOINTS - 1].live / points[0].live;
  return (
    `${EXCHANGES} exchanges from C that free what they make: ends at ${figure(growth)}x the first fifth\n` +
    `    MB after each fifth: live ${series('live')}; the program's memory ${series('heap')}`
  );
}

export default {
  async rows() {
    const program = await loadParty();
    return [
      {
        name: 'ffdhe2048 handshake from C, both sides',
        modp: () => handshakeIn(program),
        baseline: handshakeInTypeScript,
        baselineName: 'TypeScript',
        target: 1.1,
      },
    ];
  },
  report: async () => [
    await pageSize('clang'),
    await pageSize('emcc'),
    memoryOf(await loadParty()),
  ],
} satisfies Suite;
