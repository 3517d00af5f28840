// The installed package in Chromium, Firefox and WebKit, with no polyfills. Node and openssl judge the results.
import { generateKeyPairSync, verify } from 'node:crypto';
import { copyFileSync, mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { ERR_LIB_BIO, NID_modp_2048 } from 'modp';
import { serveFolder } from '../../scripts/serve.js';
import { createConsumer, pack, succeed, tool } from '../support/consumer.js';
import { openssl, scratchFolder } from '../support/programs.js';
import { BROWSERS } from './browsers.js';
import { expectAgreement } from './peer.js';

const scratch = scratchFolder();
const app = join(scratch, 'app');
const sites = { esbuild: join(scratch, 'esbuild'), Vite: join(scratch, 'vite'), 'a script': app };

const rsa = generateKeyPairSync('rsa', { modulusLength: 2048 });
const dsa = generateKeyPairSync('dsa', { modulusLength: 2048, divisorLength: 256 });

beforeAll(async () => {
  createConsumer(app, pack(scratch), join(__dirname, 'app'));
  await build({
    entryPoints: [join(app, 'page.js'), join(app, 'index.html')],
    loader: { '.html': 'copy' },
    outdir: sites.esbuild,
    bundle: true,
    minify: true,
    format: 'esm',
  });
  succeed(tool('.bin/vite'), ['build', '--outDir', sites.Vite], app, { NODE_ENV: 'production' });
  copyFileSync(join(app, 'plain.html'), join(app, 'index.html'));
});

function expectSoundParameters(pem) {
  const { status, stdout } = openssl(['dhparam', '-check', '-text', '-noout'], { input: pem });
  expect([status, String(stdout)]).toEqual([0, expect.stringContaining('(512 bit)')]);
}

describe.each(Object.keys(BROWSERS))('%s', (browserName) => {
  let browser;
  beforeAll(
    async () => (browser = await BROWSERS[browserName](mkdtempSync(join(scratch, 'home-')))),
  );
  afterAll(() => browser?.close());

  /** Opens a site for the enclosing `describe`, and returns a way to call its functions. */
  function visit(folder, policy) {
    let site;
    beforeAll(async () => {
      site = await serveFolder(folder, {
        headers: policy ? { 'content-security-policy': policy } : {},
      });
      await browser.visit(site.url);
    });
    afterAll(() => site?.close());
    return async (...request) => {
      const { value, error, uncaught } = JSON.parse(await browser.call(JSON.stringify(request)));
      expect(uncaught).toEqual([]);
      if (error) throw new Error(error);
      return value;
    };
  }

  describe.each(Object.keys(sites))('loaded by %s', (name) => {
    const call = visit(sites[name]);

    test('DH agrees a secret', () => expectAgreement((key) => call('exchange', key)));

    test.each([
      ['signRsa', rsa, 'pkcs1', 'des-ede3-cbc'],
      ['signDsa', dsa, 'pkcs8', 'aes-256-cbc'],
    ])('%s signs with a key from an encrypted PEM file', async (sign, keys, type, cipher) => {
      const pem = keys.privateKey.export({ type, cipher, format: 'pem', passphrase: 'sesame' });
      const signature = Buffer.from(await call(sign, pem, 'sesame', 'message'), 'hex');
      expect(verify('sha256', Buffer.from('message'), keys.publicKey, signature)).toBe(true);
    });

    test.each(['heimdal', 'dhkx', 'chilkat', 'diffieHellman'])('%s agrees a secret', (api) =>
      expectAgreement((key) => call(api, key), NID_modp_2048),
    );

    test('Web Workers generate parameters', async () => {
      const { pem, messages } = await call('generateParameters', 512);
      expect(messages).toBeGreaterThan(0);
      expectSoundParameters(pem);
    });

    test('opening a file fails with a queued error', async () => {
      expect(await call('openFile', 'dh.pem')).toEqual({ bio: null, library: ERR_LIB_BIO });
    });
  });

  describe('the product', () => {
    const call = visit(sites.esbuild);
    const expected = browserName === 'WebKit' ? 'montgomery' : 'fma';

    test(`is ${expected}, and stays so once the engine has optimised it`, async () => {
      for (let i = 0; i < 10; i++) {
        expect((await expectAgreement((key) => call('exchange', key))).product).toBe(expected);
      }
    });
  });

  describe('under a policy that blocks wasm', () => {
    const call = visit(sites.esbuild, "default-src 'self'");

    test('the error says what to allow', () =>
      expect(call('exchange', '04')).rejects.toThrow(/modp .* must allow 'wasm-unsafe-eval'/s));
  });

  describe("under a policy that adds only 'wasm-unsafe-eval'", () => {
    const call = visit(sites.esbuild, "default-src 'self' 'wasm-unsafe-eval'");

    test('DH agrees a secret', () => expectAgreement((key) => call('exchange', key)));

    test('parameters are generated without Web Workers', async () => {
      const { pem, messages } = await call('generateParameters', 512);
      expect(messages).toBe(0);
      expectSoundParameters(pem);
    });
  });

  describe('under a policy that allows workers from blob: too', () => {
    const call = visit(sites.esbuild, "default-src 'self' 'wasm-unsafe-eval'; worker-src blob:");

    test('Web Workers generate parameters', async () => {
      expect((await call('generateParameters', 512)).messages).toBeGreaterThan(0);
    });
  });
});
