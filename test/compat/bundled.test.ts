// The built package, bundled for a browser and run in a realm that has nothing of Node's.
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { projectRoot } from '../support/programs.js';
import { hex } from '../support/values.js';
import { nodePeer } from './peer.js';

async function bundle(contents, options) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: projectRoot },
    absWorkingDir: projectRoot,
    tsconfigRaw: {},
    bundle: true,
    globalName: 'bundled',
    metafile: true,
    write: false,
    logLevel: 'error',
    ...options,
  });
  const web = { crypto: globalThis.crypto, TextEncoder, TextDecoder, atob, setTimeout };
  const exports = runInNewContext(`${outputFiles[0].text}; bundled`, web);
  return { exports, inputs: Object.keys(metafile.inputs) };
}

function expectSecretWithNode(dh) {
  const peer = nodePeer(14);
  const expected = peer.computeSecret(dh.generateKeys('base64'), 'base64', 'hex');
  const secret = dh.computeSecret(peer.getPublicKey('hex'), 'hex');
  expect(hex(secret)).toBe(expected);
  return secret;
}

const alias = { 'diffie-hellman': 'modp/diffie-hellman' };

test('crypto-browserify agrees a secret with Node, with modp in place of diffie-hellman', async () => {
  const { exports, inputs } = await bundle(
    "export { default as crypto } from 'crypto-browserify'; export { Buffer } from 'buffer';",
    {
      alias: { ...alias, stream: 'stream-browserify' },
      inject: [`${__dirname}/node-globals.js`],
      define: { global: 'globalThis' },
      external: ['vm'],
    },
  );
  expect(inputs).toContain('build/bundler/diffie-hellman.js');
  expect(inputs.filter((path) => path.startsWith('node_modules/diffie-hellman/'))).toEqual([]);

  const { crypto, Buffer: Polyfill } = exports;
  const prime = crypto.createDiffieHellmanGroup('modp14').getPrime();
  for (const dh of [
    crypto.getDiffieHellman('modp14'),
    new crypto.DiffieHellmanGroup('modp14'),
    crypto.createDiffieHellman(prime),
    crypto.DiffieHellman(prime.toString('hex'), 'hex', '02', 'hex'),
  ]) {
    expect(Polyfill.isBuffer(expectSecretWithNode(dh))).toBe(true);
  }
});

test.each([
  "import { getDiffieHellman } from 'diffie-hellman'; export { getDiffieHellman };",
  "import dh from 'diffie-hellman'; export const { getDiffieHellman } = dh;",
  "export const { getDiffieHellman } = require('diffie-hellman');",
])('gives plain arrays where there is no Buffer: %s', async (program) => {
  const { exports } = await bundle(program, { alias });
  const secret = expectSecretWithNode(exports.getDiffieHellman('modp14'));
  expect(secret.constructor.name).toBe('Uint8Array');
});
