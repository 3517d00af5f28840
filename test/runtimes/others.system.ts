// The installed package agrees with node:crypto from inside each runtime.
import { join } from 'node:path';
import { build } from 'esbuild';
import { createConsumer, pack, succeed, tool } from '../support/consumer.js';
import { scratchFolder } from '../support/programs.js';
import { expectAgreement } from './peer.js';

const scratch = scratchFolder();
const app = join(scratch, 'app');

beforeAll(() => createConsumer(app, pack(scratch), join(__dirname, 'app')));

const resultOf = (program, args, env) =>
  JSON.parse(/^\{.*\}$/m.exec(succeed(tool(`.bin/${program}`), args, app, env))[0]);

async function expectExchange(product, otherSide) {
  expect((await expectAgreement(otherSide)).product).toBe(product);
}

test("Bun runs an exchange, on Montgomery's product since it does not fuse", () =>
  expectExchange('montgomery', (key) =>
    resultOf('bun', ['--no-install', 'command.js', key], { DO_NOT_TRACK: '1' }),
  ));

test('Deno runs an exchange, with no permissions', () =>
  expectExchange('fma', (key) =>
    resultOf('deno', ['run', '--no-prompt', '--cached-only', 'command.js', key], {
      DENO_NO_UPDATE_CHECK: '1',
      DENO_DIR: join(scratch, 'deno'),
    }),
  ));

test('workerd runs an exchange, without Node compatibility', async () => {
  await build({
    entryPoints: [join(app, 'worker.js')],
    outdir: join(app, 'workerd'),
    bundle: true,
    format: 'esm',
    conditions: ['workerd', 'worker', 'browser'],
    loader: { '.wasm': 'copy' },
    assetNames: '[name]',
  });
  await expectExchange('fma', (key) =>
    resultOf('workerd', ['test', 'workerd.capnp'], { PEER_KEY: key }),
  );
});
