// The built package's threads, however the program around them is started.
import { writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import * as modp from 'modp';
import { openInChromium } from '../../support/browser.js';
import { isSafePrime } from '../../support/primes.js';
import { openssl, projectRoot, run, scratchFolder } from '../../support/programs.js';

const folder = scratchFolder();
const built = (path) => join(projectRoot, 'build', path);

/** Finds a prime, and counts the workers of `host` that answered. If any does, it goes on until `count` have. */
async function search(library, host, count) {
  const answered = new Set();
  host.Worker = class extends host.Worker {
    constructor(...args) {
      super(...args);
      (this.on ?? this.addEventListener).call(this, 'message', () => answered.add(this));
    }
  };
  const p = library.BN_new();
  do await library.BN_generate_prime_async(p, 384, 1, null, null, null, { threads: 2 });
  while (answered.size > 0 && answered.size < count);
  return JSON.stringify({ p: library.BN_bn2dec(p), answered: answered.size });
}

function expectPrime(output, expected) {
  const { p, ...workers } = JSON.parse(output);
  expect([isSafePrime(BigInt(p)), workers]).toMatchObject([true, expected]);
}

const COUNT = Math.min(2, availableParallelism());
const BOTH = { answered: COUNT };

describe('on Node, the process ends by itself with a prime', () => {
  const main = `(${search})(modp, process.getBuiltinModule('worker_threads'), ${COUNT}).then(console.log);`;
  const esm = `import * as modp from '${pathToFileURL(built('node/index.mjs'))}'; ${main}`;
  const cjs = `const modp = require(${JSON.stringify(built('node/index.js'))}); ${main}`;
  const preload = join(folder, 'preload.cjs');
  writeFileSync(preload, "if (!require('worker_threads').isMainThread) throw new Error();");

  test.each([
    ['from CommonJS', ['-e', cjs], '', BOTH],
    ['from a module on the command line', ['--input-type=module', '-e', esm], '', BOTH],
    ['with a preload that is not for threads', ['-r', preload, '-e', cjs], '', BOTH],
    ['with the same in NODE_OPTIONS', ['-e', cjs], `-r ${JSON.stringify(preload)}`, BOTH],
    ['where eval is forbidden', ['--disallow-code-generation-from-strings', '-e', cjs], '', BOTH],
    [
      'where threads are not permitted',
      [
        process.allowedNodeEnvironmentFlags.has('--permission')
          ? '--permission'
          : '--experimental-permission',
        '--allow-fs-read=*',
        '-e',
        cjs,
      ],
      '',
      { answered: 0 },
    ],
  ])('%s', (_, args, NODE_OPTIONS, workers) => {
    const { status, stdout } = run(process.execPath, args, {
      env: { NODE_OPTIONS },
      timeout: 60_000,
    });
    expect(status).toBe(0);
    expectPrime(stdout, workers);
  });
});

test('no thread keeps a process alive, idle or at work on a job that was aborted', () => {
  const program = `const modp = require(${JSON.stringify(built('node/index.js'))});
    const { Worker } = require('worker_threads');
    Worker.prototype.terminate = () => console.log('the process waited for a thread to be stopped');
    const check = (bits, options) =>
      modp.BN_check_prime_async(modp.BN_from_bigint(2n ** bits - 1n), null, null, options);
    const controller = new AbortController();
    check(1279n).then((verdict) => {
      check(23209n, controller).catch((reason) => console.log(verdict, reason));
      setImmediate(() => controller.abort('enough'));
    });`;
  const { status, stdout } = run(process.execPath, ['-e', program], { timeout: 60_000 });
  expect([status, String(stdout)]).toEqual([0, '1 enough\n']);
});

describe('in Chromium, from a minified classic script', () => {
  beforeAll(() => {
    const entryPoints = [built('bundler/index.js')];
    buildSync({
      entryPoints,
      bundle: true,
      minify: true,
      globalName: 'modp',
      outfile: join(folder, 'modp.js'),
    });
    writeFileSync(join(folder, 'index.html'), '<!doctype html><script src="modp.js"></script>');
  });

  const POLICY = "script-src 'self' 'wasm-unsafe-eval'";

  test.each([
    ['Web Workers do the search', `${POLICY}; worker-src blob:`, BOTH],
    ['the page does it where its policy forbids them', POLICY, { answered: 0 }],
  ])('%s', async (_, policy, workers) => {
    const headers = { 'Content-Security-Policy': policy };
    const { page, errors, close } = await openInChromium(folder, { headers });
    try {
      expectPrime(await page.evaluate(`(${search})(modp, globalThis, ${COUNT})`), workers);
      expect(errors).toEqual([]);
    } finally {
      await close();
    }
  });
});

test.each([2, 3, 5])(
  'openssl dhparam -check accepts a new group for the generator %i',
  async (g) => {
    const [dh, der] = [modp.DH_new(), modp.ref(null)];
    expect(await modp.DH_generate_parameters_async(dh, 640, g)).toBe(1);
    modp.i2d_DHparams(dh, der);
    const { status, stderr } = openssl(['dhparam', '-inform', 'DER', '-check', '-noout'], {
      input: der.value,
    });
    expect([status, stderr]).toEqual([0, 'DH parameters appear to be ok.\n']);
  },
);
