// What a server sees of the `_async` calls: the cost of many at once, and the event loop's delay.
// Each figure comes from a new process, so the start of the threads is part of it.
import { execFileSync } from 'node:child_process';
import { figure, verdict } from '../format.js';
import { median } from '../measure.js';
import type { Suite } from '../suite.js';

const KEYS = 40;
const ROUNDS = 7;
const TARGET = { cpu: 1.3, megabytes: 150, delay: 20 };

/** Runs the body of an async function in a new process, and gives the figures that it returns. */
function measure<Name extends string>(body: string): Record<Name, number> {
  const program = `const modp = require('modp');
    (async () => { ${body} })().then((figures) => console.log(JSON.stringify(figures)));`;
  return JSON.parse(execFileSync(process.execPath, ['-e', program], { encoding: 'utf8' }));
}

/** A search's length is random, so its CPU time is taken for each candidate. */
const generating = (name: string): Record<'cpu' | 'megabytes', number> =>
  measure(`
    let candidates = 0;
    const cb = modp.BN_GENCB_new();
    modp.BN_GENCB_set(cb, (event) => ((candidates += event === 0), 1));
    const start = process.cpuUsage();
    const generate = () => modp.${name}(modp.RSA_new(), 2048, modp.BN_from_bigint(65537n), cb);
    const results = await Promise.all(Array.from({ length: ${KEYS} }, generate));
    if (results.some((result) => result !== 1)) throw modp.ERR_to_error();
    const { user, system } = process.cpuUsage(start);
    return { cpu: (user + system) / candidates, megabytes: process.resourceUsage().maxRSS * 1024e-6 };`);

/** The least prime of 4096 bits is in no named group, and so takes all 128 rounds. */
const checking = (name: string, before = ''): Record<'delay' | 'total', number> =>
  measure(`
    ${before}
    const [dh, codes] = [modp.DH_new(), modp.ref(0)];
    modp.DH_set0_pqg(dh, modp.BN_from_bigint(2n ** 4095n + 579n), null, modp.BN_from_bigint(2n));
    const start = performance.now();
    let [last, delay] = [start, 0];
    const tick = () => ([last, delay] = [performance.now(), Math.max(delay, performance.now() - last)]);
    const timer = setInterval(tick, 1);
    await modp.${name}(dh, codes);
    tick();
    clearInterval(timer);
    if (codes.value !== modp.DH_CHECK_P_NOT_SAFE_PRIME) throw new Error('the wrong verdict');
    return { delay, total: last - start };`);

/** Loads the code, and starts the kernel and a thread. */
const EARLIER_CALL = `const small = modp.DH_new();
  modp.DH_set0_pqg(small, modp.BN_from_bigint(2n ** 521n - 1n), null, modp.BN_from_bigint(2n));
  await modp.DH_check_async(small, modp.ref(0));`;

const within = (value: number, target: number, unit: string): string =>
  `${figure(value)} ${unit} (target ${target}: ${value < target ? 'met' : 'MISSED'})`;

export default {
  report() {
    const rounds = Array.from({ length: ROUNDS }, () => {
      const [threaded, blocking] = ['RSA_generate_key_async', 'RSA_generate_key_ex'].map(
        generating,
      );
      return {
        ...threaded,
        cpu: threaded.cpu / blocking.cpu,
        ...checking('DH_check_async', EARLIER_CALL),
        first: checking('DH_check_async').delay,
      };
    });
    const column = (key: keyof (typeof rounds)[number]): number[] =>
      rounds.map((round) => round[key]);
    return [
      `${KEYS} RSA_generate_key_async calls at once, 2048 bits: CPU ${verdict(median(column('cpu')), 'the blocking calls', TARGET.cpu)}, ` +
        `and a process of at most ${within(Math.max(...column('megabytes')), TARGET.megabytes, 'MB')}`,
      `DH_check_async, 4096 bits: the event loop's longest delay is ${within(median(column('delay')), TARGET.delay, 'ms')}, ` +
        `or ${within(median(column('first')), TARGET.delay, 'ms')} if it is the process's first call; ` +
        `the check takes ${figure(median(column('total')))} ms, and DH_check ${figure(checking('DH_check').total)} ms`,
      `    the rounds: CPU ${column('cpu').map(figure).join(', ')}; delay ${column('delay').map(figure).join(', ')}; first ${column('first').map(figure).join(', ')}`,
    ];
  },
} satisfies Suite;
